import type { JSX } from "preact";
import { usePlayer } from "../../../state/stepping/use-player";
import type { Page } from "../page";
import { Prediction } from "../prediction";
import { type ExerciseProps, onDrawn } from "./drawn";
import { FindPhantom } from "./find-phantom";
import { FoolPartA } from "./fool-part-a";
import { TrueYes } from "./true-yes";
import { UsefulEdge } from "./useful-edge";

function NextApplication({ formula, onDone }: ExerciseProps): JSX.Element {
  return <Prediction player={usePlayer(formula, { schedule: "worklist" })} onDone={onDone} />;
}

/** By page name. Progress is stored under these names, so they stay. */
export const EXERCISES: Record<string, Page> = {
  rows: {
    title: "Which rows go?",
    text: ["The vertex on the left is about to impose on the one on the right. Their shared columns are underlined."],
    task: "Tick the rows that the application removes.",
    Figure: onDrawn("unsteady", NextApplication),
  },
  edge: {
    title: "Find a useful edge",
    text: [
      "These vertices are not in their steady state yet. Look for one that lacks some value of the variables that it shares with a neighbour.",
    ],
    task: "Find an application that removes a row.",
    Figure: onDrawn("unsteady", UsefulEdge),
  },
  yes: {
    title: "Is this yes true?",
    text: [
      "Part A affirms this formula: nothing can be removed, and no vertex is empty. Its clauses have two variables each, so a vertex has four rows.",
    ],
    task: "Decide whether it has a model. You have one try for each seed.",
    Figure: onDrawn("affirmed", TrueYes),
  },
  phantom: {
    title: "Find the phantom",
    text: [
      "This formula is in its steady state, and it has models. Still, some admissible row is in none of them. Suppose a row, and follow what it forces.",
    ],
    task: "Point at a phantom.",
    Figure: onDrawn("haunted", FindPhantom),
  },
  fool: {
    title: "Fool Part A",
    text: [
      "Write clauses with *or* and *not*, or in any notation that the editor takes. The two that you start with say that a = b.",
    ],
    task: "Build a formula that Part A affirms although it has no model.",
    Figure: FoolPartA,
  },
};
