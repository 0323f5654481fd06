import type { Page } from "../page";
import { drawn, FoolPartA } from "./drawn";
import { KIND_TITLES } from "./words";

/** By page name. Progress is stored under these names, so they stay. */
export const EXERCISES: Record<string, Page> = {
  rows: {
    title: KIND_TITLES.rows,
    text: [
      "∇ is about to be applied from the vertex on the left to the one on the right. Their shared columns are blue.",
      "In every exercise, the address of the page holds your answer. To hand it in, send the link from Share. Another seed gives another formula.",
    ],
    questions: [{ task: "Tick the rows that the application removes.", Figure: drawn("rows") }],
  },
  edge: {
    title: KIND_TITLES.edge,
    text: [
      "These vertices are not in their steady state yet. Look for one that lacks some value of the variables that it shares with a neighbour.",
    ],
    questions: [{ task: "Find an application that removes a row.", Figure: drawn("edge") }],
    // A seed draws the same formula here as in the exercise before, whose application would be an answer.
    firstSeed: 101,
  },
  yes: {
    title: KIND_TITLES.yes,
    text: [
      "Part\u00a0A says yes to this formula: nothing can be removed, and no vertex is empty. Its clauses have two variables each, so a vertex has four rows, and the vertices form a cycle.",
    ],
    questions: [
      {
        task: "Decide whether there is a model, and show why: follow the partners once round from the row marked “start”.",
        Figure: drawn("yes"),
      },
    ],
  },
  phantom: {
    title: KIND_TITLES.phantom,
    text: [
      "This formula is in its steady state, and it has models. Still, some admissible row is in none of them. Suppose a row, and follow what it forces.",
    ],
    questions: [{ task: "Point at a phantom.", Figure: drawn("phantom") }],
  },
  fool: {
    title: KIND_TITLES.fool,
    text: [
      "Write clauses with *or* and *not*, or in any notation that the editor takes. The two that you start with say that a = b.",
    ],
    questions: [{ task: "Build a formula that has no model, although Part A says yes.", Figure: FoolPartA }],
  },
  prove: {
    title: KIND_TITLES.prove,
    text: [
      "Part\u00a0A says yes to this formula, but it has no model. Each split and each merge counts as a *move*. Letting ∇ run is free.",
      "Some vertices may play no part in the clash. A merge gains most where it forgets a variable that only its two vertices have.",
    ],
    questions: [{ task: "Prove that there is no model, in few moves.", Figure: drawn("prove") }],
  },
};
