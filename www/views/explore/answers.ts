import type { Formula } from "../../engine/formula";
import type { DpllStatus, Status } from "../../engine/stepper";
import { answerGiven } from "../../words/question";

const NO_ANSWERS = {
  running: "Undecided",
  waiting: "Undecided",
  "dead-end": "Dead end",
  stuck: "Cannot tell",
  full: "Stopped",
};

/** What a run in this state says to the formula's question or, without one, to "is it satisfiable?". */
export function answerOf(formula: Formula, status: Status | DpllStatus): string {
  const isAnswer = status === "affirmed" || status === "solved" || status === "refuted";
  if (formula.awaitsChoice) return NO_ANSWERS.waiting;
  return isAnswer ? answerGiven(formula, status !== "refuted") : NO_ANSWERS[status];
}

/** Starts what tells the true answer. If a conclusion follows, that may be because the premises have no model. */
export function findTruth(formula: Formula): void {
  const truth = formula.truth.startOnce().value?.answer;
  if (truth === "UNSAT" && formula.summary.conclusion) formula.premisesHold.startOnce();
}
