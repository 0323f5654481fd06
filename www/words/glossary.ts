import type { Term } from "./terms";

export const GLOSSARY: Record<Term, string> = {
  "∇": "Read “nabla”. d₂ ∇ d₁ removes from the vertex d₁ every row that has no partner in d₂. Only d₁ changes.",
  acyclic:
    "A formula is acyclic if its graph has no cycle left once the redundant edges are dropped. Part A’s yes is then always right.",
  addendum: "The note that Sauerbier later added at the start of his paper, to say that the algorithm has a hole.",
  admissible: "A row is admissible if it is still possible: no clause excludes it, and nothing has removed it.",
  affirm: "To say yes. Part A does so when nothing more can be removed and no vertex is empty. That yes can be wrong.",
  application: "One use of ∇, from one vertex to one of its neighbours.",
  "arc consistency":
    "A textbook’s name for the state in which every option has a partner in each neighbour. With rows as the options, it is Part A’s steady state.",
  case: "One side of a split: the formula with a variable taken as true, or as false. An empty vertex closes the case.",
  "clausal partition": "The paper’s name for the grouping of clauses by their variables. Each group is a vertex.",
  clause: "Literals joined by “or”, which is written ∨. It is true if at least one of them is.",
  cycle: "A path along edges that comes back to the vertex where it began, with no edge used twice.",
  DPLL: "The classic way to solve SAT: guess a variable, run unit propagation, and undo the guess if a clause becomes false. It is always right, but takes exponential time in the worst case.",
  edge: "A line that joins two vertices which share a variable.",
  exponential:
    "Growing by a fixed factor each time the size grows by one, like 2, 4, 8, 16 … After sixty doublings it is over a billion billion. For large sizes it exceeds any polynomial.",
  formula: "Clauses joined by “and”. It is true if all of them are.",
  "implication operator": "The paper’s name for ∇, which removes the rows that have no partner.",
  "join tree":
    "What is left of the graph without its redundant edges, if that has no cycle. Rows can be picked along it, partner by partner, with no conflict.",
  literal: "A variable, such as x, or its opposite “not x”, which is written ¬x.",
  merge:
    "A move that joins two vertices into one, whose rows are their pairs of partners. It forgets the variables that no other vertex has. The rows can double with each variable kept.",
  model: "A value for every variable that makes every clause true: a solution of the formula.",
  "needed edge": "An edge that is left once redundant edges have been dropped, one at a time.",
  neighbour: "A vertex that shares at least one variable with this one.",
  "P = NP":
    "The statement that whenever a solution can be checked in polynomial time, one can be found in polynomial time too. A polynomial method for SAT that is always right would prove it. Nobody knows whether it is true.",
  "Part A":
    "The first half of Sauerbier’s algorithm. It applies ∇ until nothing more can be removed. It says no if a vertex is empty, and yes if none is. Nabla stops at the first empty vertex.",
  "Part B":
    "The second half of Sauerbier’s algorithm. After a yes it keeps any one row of each vertex in turn, to build a model. Nabla takes the first. It never undoes a choice, so it can get stuck.",
  partner: "An admissible row of a neighbour that gives the shared variables the same values as this row.",
  phantom: "A row that survives Part A although it is in no model.",
  polynomial:
    "Growing no faster than a fixed power of the size n, such as n² or n⁸. Doubling the size multiplies that bound by a fixed number. Computer science counts this as fast.",
  redundant:
    "An edge is redundant if another path joins its ends, and each edge of that path carries all of its variables. Dropping it changes nothing that Part A finds.",
  refute: "To show that a formula has no model. Part A does so by emptying a vertex, and that no is always right.",
  Rooted:
    "A repair that tries each row alone, runs Part A, and removes the row if a vertex becomes empty. It is polynomial, and can still be fooled. It is our interpretation of the repair that the addendum announces.",
  row: "One way to set a vertex’s variables. TFT makes the first true, the second false and the third true.",
  SAT: "The question whether a formula has a model. In 3SAT no clause has more than three literals.",
  satisfiable: "A formula is satisfiable if it has a model, and unsatisfiable if it has none.",
  schedule:
    "The order in which ∇ is applied. Every order ends with the same rows, unless a vertex becomes empty. Then one does in every order.",
  Search:
    "Part B with backtracking: it undoes a choice when a vertex becomes empty. It is always right, but takes exponential time in the worst case.",
  split:
    "A move that tries a variable both ways, true and false. Each way is a case, so the cases can double with each split.",
  "steady state":
    "Where Part A stops if no vertex becomes empty: every admissible row has a partner in every neighbour.",
  sweep:
    "One round of applications, from every vertex to each of its neighbours. Repeated sweeps are the paper’s schedule.",
  "unit propagation":
    "If all literals of a clause but one are false, the last must be true. Unit propagation fixes that variable, and repeats.",
  variable: "A name, such as x₁, for something that is either true (T) or false (F).",
  vertex:
    "The clauses on one set of variables, kept as a table of the rows that they allow. Vertices are named d₁, d₂ and so on.",
  worklist: "A schedule that looks again only where rows were lost, and makes only the applications that remove a row.",
  "wrong yes": "A yes from Part A for a formula that has no model.",
};
