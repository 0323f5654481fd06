import { vertexName } from "../../../words/names";
import type { Page } from "../page";
import { OneApplication } from "./application";
import { Choosing } from "./choosing";
import { ForbiddenRow } from "./forbidden-row";
import { CENTRE, Neighbours } from "./neighbours";
import { Orders } from "./orders";
import { Partition } from "./partition";
import { Refutation } from "./refutation";
import { Repairs } from "./repairs";
import { TheWalk } from "./the-walk";

/** By page name. Progress is stored under these names, so they stay. */
export const CHAPTERS: Record<string, Page> = {
  clause: {
    title: "A clause forbids one row",
    text: [
      "Three variables can be set to true (T) or false (F) in eight ways. We call each way a *row*.",
      "A clause on those variables is false in exactly one row, and so *excludes* it. The rows that are not excluded are *admissible*.",
      "A *model* sets all of a formula’s variables so that no clause is false. The question of SAT is whether there is one.",
    ],
    task: "Find the row that makes this clause false.",
    Figure: ForbiddenRow,
  },
  partition: {
    title: "Clauses gather into vertices",
    text: [
      "Clauses on the same three variables exclude rows of the same table, so the algorithm keeps them together. Each such group is a *vertex*, and the grouping is the *clausal partition*.",
      "A vertex is drawn as a ring of its eight rows. The number and the colour say how many are still admissible.",
    ],
    task: "Put each clause into its vertex.",
    Figure: Partition,
  },
  graph: {
    title: "Shared variables make a graph",
    text: [
      "A model picks one admissible row from every vertex. The picks cannot be independent: two vertices that share a variable must give it the same value.",
      "Such vertices are *neighbours*, and an edge joins them. The result is the *instance graph*. A course on constraints calls it the *dual graph*.",
    ],
    task: `Find every neighbour of ${vertexName(CENTRE)}.`,
    Figure: Neighbours,
  },
  application: {
    title: "One application of ∇",
    text: [
      "Two rows of neighbours *agree* if they give the shared variables the same values. A row that agrees with no admissible row of a neighbour cannot be part of a model.",
      "The operator ∇, read “nabla”, acts on that. *A\u00a0∇\u00a0B* removes from B every row that has no partner in A. Only B changes.",
    ],
    task: "Compare the underlined columns. Tick each row on the right that this application removes.",
    Figure: OneApplication,
  },
  sweeps: {
    title: "Sweep until nothing changes",
    text: [
      "A lost row may have been another row’s only partner, so removals spread. A *sweep* applies ∇ from every vertex to every neighbour. *Part A* of the algorithm repeats sweeps until one removes nothing: the *steady state*.",
      "The order of applications, the *schedule*, does not matter. Rows never come back, so a row that can be removed now can still be removed later. A *worklist* saves time by applying ∇ only where it removes something.",
      "The steady state is known as *pairwise consistency*, which is *arc consistency* on the dual graph.",
    ],
    task: "Run to the end under two different schedules.",
    Figure: Orders,
  },
  no: {
    title: "A “no” that you can trust",
    text: [
      "∇ never removes a row of a model: the model’s own rows are partners for each other.",
      "So if a vertex loses all of its rows, there is no model. Part A then *refutes* the formula, and that is a proof. If no vertex runs empty, Part A *affirms* the formula. Whether that is a proof too is the subject of the next chapters.",
    ],
    task: "Go on until a vertex is empty. Then ask why.",
    Figure: Refutation,
  },
  "part-b": {
    title: "Part B picks a model",
    text: [
      "After a yes, *Part B* tries to build a model. It keeps the first admissible row of a vertex, drops the others, and applies ∇ until all is steady again. Then it goes on to the next vertex.",
      "It never takes a choice back, so it trusts that every row still admissible leads to a model.",
    ],
    task: "Press To end to see how Part B fares here. Then pick the rows yourself, and reach a model.",
    Figure: Choosing,
  },
  hole: {
    title: "The hole",
    text: [
      "Part A checks vertices two at a time. But partners can lead round a cycle of the graph and arrive at a different row from the one they left.",
      "A row that survives Part A and is in no model is a *phantom*. If every row is a phantom, Part A’s yes is wrong. The paper’s author found this hole himself.",
      "In the figure, three vertices are unfolded into their admissible rows, with a thread between partners.",
    ],
    task: "Walk once round both rings, and see where you land.",
    Figure: TheWalk,
    wide: true,
  },
  repairs: {
    title: "What repairs cost",
    text: [
      "*Rooted* tries each row as a *root*: keep it alone, apply ∇, and remove it if a vertex runs empty. This is *singleton consistency*, and our reading of the repair that the paper announces. It reruns Part A for every row, yet is still polynomial.",
      "*Search* is Part B that takes failed choices back. It is always right, but can take exponential time.",
      "The formula *Parity* says of four triples of variables whether an odd or an even number is true. It has no model, but one root fixes only one variable of each neighbour, and a parity constraint can absorb that.",
    ],
    task: "Try Rooted on both formulas. Then find the method that refutes Parity.",
    Figure: Repairs,
  },
};
