// What a question is called, and what it asks, on screen and on paper.
import type { ExerciseTask, QuestionKind } from "../../../engine/workers/exercises";
import { counted } from "../../../words/english";
import { applicationName, vertexName } from "../../../words/names";

export const KIND_TITLES: Record<QuestionKind, string> = {
  rows: "Which rows go?",
  edge: "Find a useful edge",
  yes: "Is this yes true?",
  phantom: "Find the phantom",
  fool: "Fool Part A",
  prove: "Prove the yes wrong",
};

export const KINDS = Object.keys(KIND_TITLES) as QuestionKind[];

/** What the student is told before the task. It holds for every formula that the kind fits. */
export const PREAMBLES: Record<QuestionKind, string> = {
  rows: "∇ is about to be applied from one vertex to another.",
  edge: "These vertices are not in their steady state yet.",
  yes: "Part\u00a0A says yes to this formula. These are its tables in the steady state.",
  phantom: "This formula has models. These are its tables in the steady state.",
  fool: "Write one clause per line, such as “a or not b”.",
  prove:
    "Part\u00a0A says yes to this formula, but it has no model. A split tries a variable both ways, and a merge joins two vertices. Each counts as a move. Letting ∇ run is free, and each case needs it.",
};

export function taskText(task: ExerciseTask): string {
  switch (task.kind) {
    case "rows":
      return `Tick the rows of ${vertexName(task.target)} that ${applicationName(task.source, task.target)} removes.`;
    case "edge":
      return "Find an application of ∇ that removes a row.";
    case "lap":
      return `Start on ${task.row} at ${vertexName(task.cycle[0] ?? 0)}, and follow the partners once round. Then decide whether there is a model.`;
    case "model":
      return "Decide whether there is a model. If there is, give one.";
    case "phantom":
      return "Find an admissible row that is in no model.";
    case "fool":
      return `Write a formula on exactly ${task.variables} variables that has no model, although Part\u00a0A says yes.`;
    case "prove":
      return `Prove that there is no model, in at most ${counted(task.moves, "move")}.`;
  }
}
