import { PROGRESS } from "../../../state/screen/run";
import { vertexName } from "../../../words/names";
import type { Page } from "../page";
import { OneApplication } from "./application";
import { Choosing, HUB } from "./choosing";
import { ForbiddenRow } from "./forbidden-row";
import { Guessing } from "./guessing";
import { EveryWidth, LosingParity, LosingTheRing, WinningTheRing } from "./liar";
import { Merging, Splitting } from "./moves";
import { CENTRE, Neighbours } from "./neighbours";
import { ParityTables } from "./parity";
import { Partition } from "./partition";
import { LastApplication, Refutation } from "./refutation";
import { Repairs } from "./repairs";
import { Spreading } from "./spreading";
import { Stakes } from "./stakes";
import { TheWalk } from "./the-walk";
import { RedundantEdge, SafeShape } from "./trees";
import { Triangle } from "./triangle";
import { PartAFixes, UnitsFix } from "./units";

/** By page name. Progress is stored under these names, so they stay. */
export const CHAPTERS: Record<string, Page> = {
  clause: {
    title: "A clause forbids one row",
    text: [
      "A *variable* is true (T) or false (F). A *literal* is a variable, or its opposite, written with ¬ for “not”. A *clause* joins literals with “or”, written ∨. A *formula* joins clauses with “and”, written ∧.",
      "A *model* sets the variables so that every clause is true. A formula that has one is *satisfiable*, and *SAT* is the problem of deciding this. A paper by Charles Sauerbier claimed to solve SAT quickly. You will see where it fails.",
      "Three variables can be set in eight ways, the *rows* of a table, from TTT to FFF. A clause on these three is false in exactly one row, so it excludes that row. The other rows are *admissible*.",
    ],
    questions: [{ task: "Find the row that makes this clause false.", Figure: ForbiddenRow }],
  },
  partition: {
    title: "Clauses are grouped into vertices",
    text: [
      "Clauses on the same variables exclude rows of the same table, so they form one *vertex*. Vertices are named d₁, d₂ and so on. The paper calls this grouping the *clausal partition*.",
      "A vertex is drawn as a dial, with a segment for each row. Its number and its colour say how many rows are still admissible.",
      "This is the paper’s own example, on α₁ to α₅. The paper numbers its clauses from 0, and we number them from 1.",
    ],
    questions: [{ task: "Put each clause into its vertex.", Figure: Partition }],
  },
  graph: {
    title: "Shared variables make a graph",
    text: [
      "A model picks one admissible row from every vertex. These rows must agree: two vertices that share a variable must give it the same value.",
      "Such vertices are *neighbours*, and a line called an *edge* joins them. Vertices and edges make up the formula’s graph.",
    ],
    questions: [{ task: `Tick every neighbour of ${vertexName(CENTRE)}.`, Figure: Neighbours }],
  },
  application: {
    title: "One application of ∇",
    text: [
      "Admissible rows of two neighbours are *partners* if they give the shared variables the same values. A row that has no partner in some neighbour cannot be part of a model.",
      "The paper’s *implication operator* *∇*, read “nabla”, removes such rows. The *application* d₂\u00a0∇\u00a0d₁ removes from d₁ every row that has no partner in d₂. Only d₁ changes.",
      "The rows are gathered by their shared values. Faint rows are out already.",
    ],
    questions: [
      {
        task: "Compare the blue columns. Tick each row on the right that this application removes.",
        Figure: OneApplication,
      },
    ],
  },
  sweeps: {
    title: "Sweep until nothing changes",
    text: [
      "A removed row may have been another row’s only partner, so removals spread. A *sweep* applies ∇ from every vertex to every neighbour. *Part\u00a0A* of the algorithm repeats sweeps until one removes nothing. The result is the *steady state*.",
      "A row that can be removed now can still be removed later. So every order reaches the same steady state, unless a vertex becomes empty. Textbooks call the steady state *arc consistency*.",
    ],
    questions: [
      {
        task: "d₆ makes x₁ and x₂ true, and the others have one clause each. Predict: tick every vertex that loses a row before the end.",
        Figure: Spreading,
      },
    ],
  },
  no: {
    title: "A “no” that you can trust",
    text: [
      "If a vertex loses all its rows, Part\u00a0A says “no, there is no model”: it *refutes* the formula. If it reaches the steady state instead, it says yes.",
      "Suppose that there is a model. It uses one row in each vertex. These rows are each other’s partners, so none of them can be the first to be removed. So no vertex becomes empty.",
    ],
    questions: [
      {
        task: "Part A has made several steps on a new formula. Tick each row that it removes next.",
        Figure: LastApplication,
      },
      {
        task: "Here is the graph after that step. What does it tell us?",
        Figure: Refutation,
        start: { figure: { ...PROGRESS.initial, step: Infinity } },
      },
    ],
  },
  triangle: {
    title: "A “yes” that is wrong",
    text: [
      "On the front page’s map, three countries touch each other, and must be red or blue. Here it is as a formula.",
      "Each country is a variable: T is red, and F is blue. Each border is a vertex that allows two rows, TF and FT. The three vertices form a *cycle*, a path that comes back to where it began.",
    ],
    see: ["Colour it yourself", "#view=front"],
    questions: [{ task: "Predict what Part\u00a0A says about the map.", Figure: Triangle }],
  },
  hole: {
    title: "The twisted ring",
    text: [
      "As on the map, partners can lead round a cycle and come back to a different row. This flaw is the hole, and the paper’s *addendum* reports it. A row that survives Part\u00a0A but is in no model is a *phantom*.",
      "Take three rules: x₁\u00a0=\u00a0x₂, x₂\u00a0=\u00a0x₃ and x₃\u00a0≠\u00a0x₁. Each is a vertex, drawn here with its two rows. A line joins each pair of partners. Their cycle is the *twisted ring*.",
    ],
    questions: [
      {
        task: "Start at d₁ in the twisted ring, with x₁ and x₂ true. Go round once, and predict the row at each vertex.",
        Figure: TheWalk,
      },
    ],
    wide: true,
  },
  trees: {
    title: "When a yes is safe",
    text: [
      "The hole needs a cycle, but not every cycle matters. An edge is *redundant* if another path joins its ends, and every edge of that path carries all of its variables. Remove such edges one at a time, and the *needed edges* are left.",
      "If those have no cycle, they form a *join tree*, and the formula is *acyclic*. Then partners can never lead back to a conflict, and a yes is always right. A yes is also right if every vertex has just one row left.",
    ],
    questions: [
      { task: "The paper’s example looks like a cycle. Tick each edge that is redundant.", Figure: RedundantEdge },
      {
        task: "Part A says yes to the straight ring. Can you rely on that?",
        Figure: SafeShape,
      },
    ],
  },
  parity: {
    title: "Parity, and proofs by hand",
    text: [],
    questions: [
      {
        task: "Look at the tables, and predict.",
        text: [
          "In the formula Parity, d₁ says that an odd number of its variables are true. The other three vertices each say that an even number of theirs are true. Each variable is in exactly two vertices.",
        ],
        Figure: ParityTables,
      },
      {
        task: "Prove that Parity has no model. To merge, press one vertex, then a neighbour.",
        text: [
          "To prove this yes wrong, you need a move that is not in the paper.",
          "A *merge* joins two neighbours into one vertex, with a row for each pair of partners. It drops any variable that no other vertex has. Merges make cycles shorter, until ∇ finds the conflict.",
        ],
        Figure: Merging,
      },
      {
        task: "Prove that the twisted ring has no model. Split on any variable, and let ∇ run in each case.",
        text: [
          "A second move, the *split*, tries both values of a variable, and each value is one *case*. An empty vertex in every case proves that there is no model.",
        ],
        Figure: Splitting,
      },
    ],
  },
  "part-b": {
    title: "Part B picks a model",
    text: [
      "After a yes, the paper’s *Part\u00a0B* tries to build a model. It keeps any one admissible row of a vertex (we take the first), and runs Part\u00a0A again. It continues vertex by vertex, and never undoes a choice.",
      "*Search* does the same, but when a vertex becomes empty, it undoes a choice and tries another row. So it is always right.",
    ],
    questions: [
      {
        task: `Here ${vertexName(HUB)} switches a twisted ring on with TTT, and off with FFF. Predict what happens.`,
        Figure: Choosing,
      },
    ],
  },
  units: {
    title: "Unit propagation and DPLL",
    text: [
      "Most SAT solvers use a simpler rule. If all literals of a clause but one are false, the last must be true, which fixes its variable. Repeating that is *unit propagation*.",
      "When nothing more is forced, *DPLL* guesses a value and propagates again. If a clause becomes false, it undoes the guess. It is always right.",
      "Part\u00a0A fixes a variable too, when all the rows left in some vertex give it the same value.",
    ],
    questions: [
      { task: "Predict: tick each variable that unit propagation fixes.", Figure: UnitsFix },
      {
        task: "Here is the same formula as vertices. Tick each variable that Part\u00a0A fixes.",
        Figure: PartAFixes,
      },
      {
        task: "With three countries, no clause forces a value, so DPLL guesses. Predict what happens.",
        Figure: Guessing,
      },
    ],
  },
  stakes: {
    title: "Why the claim mattered",
    text: [
      "Trying every assignment of the variables takes *exponential* time: each new variable doubles it.",
      "Part\u00a0A is quick. Long clauses are cut into clauses of three literals, so a vertex has at most 8 rows. Each row is removed at most once, and a sweep that removes nothing is the last. So its time is *polynomial*: at most a fixed power of the formula’s size.",
      "The paper also claimed that Part\u00a0A is always right. Any puzzle whose solutions are quick to check, such as a map or a Sudoku of any size, can be written as SAT. So all such puzzles would be quick to solve. That statement is *P\u00a0=\u00a0NP*, and nobody has proved or disproved it.",
    ],
    questions: [
      {
        task: "Go from 40 variables to 80, with twice as many clauses. Predict how each number grows.",
        Figure: Stakes,
      },
    ],
  },
  repairs: {
    title: "Why these repairs do not give P\u00a0=\u00a0NP",
    text: [
      "The addendum announces a repair without defining it. Our interpretation is *Rooted*: guess a row, and remove it if Part\u00a0A then says no. That is still polynomial. Splits and merges are repairs too.",
      "To test them, try to give each pigeon its own box when there is one box too few. Each box for the first pigeon leaves a smaller puzzle of the same kind, so the cases multiply.",
    ],
    questions: [
      {
        task: "Each method gets more and more pigeons. Predict: is it always quick, always right, or both?",
        Figure: Repairs,
      },
    ],
  },
  liar: {
    title: "Catch the liar",
    text: [
      "Why not compare more variables at once? In this game a *liar* claims to know a model. You ask for values and hold them. When you let a value go, the liar may change it.",
    ],
    questions: [
      {
        task: "Walk round the ring: ask for x₁ and x₂, let x₁ go, ask for x₃, and so on, back to x₁.",
        text: ["If you may hold only variables of one vertex, you can win exactly when Part\u00a0A says no."],
        Figure: LosingTheRing,
      },
      {
        task: "Now keep holding x₁, the root, while you walk round.",
        text: ["Holding any three variables is a stronger test, of *width* 3. The start of a walk is its *root*."],
        Figure: WinningTheRing,
      },
      {
        task: "Try Parity, with width 4. Hold each vertex’s variables in turn, and watch the shaded area.",
        text: [
          "Some vertex must be false, and we call it the *lie*. It can move along any edge that you do not hold, so you must trap it.",
        ],
        Figure: LosingParity,
      },
      {
        task: "Width 5 would catch Parity. Predict how this pattern continues.",
        text: [
          "Any graph gives a parity formula. The better connected it is, the more edges you need to trap the lie.",
        ],
        Figure: EveryWidth,
      },
    ],
    wide: true,
  },
};
