// One plain sentence for each step: what happened, and why.
import type { Formula } from "../engine/formula";
import { bitsOf } from "../engine/rows";
import type { Method, Schedule, Status, StepEvent, Verdict } from "../engine/stepper";
import { counted } from "./english";
import { METHODS, SCHEDULE_NAMES } from "./methods";
import { vertexName } from "./names";
import { withNames } from "./placeholders";

export type Application = Extract<StepEvent, { kind: "application" }>;

export const RUN_ENDINGS: Partial<Record<Status, string>> = {
  affirmed: "Nothing more can be removed.",
  refuted: "The formula is refuted.",
  solved: "That completes a model.",
  "dead-end": "This is a dead end.",
};

/** Which run a picture is of, once it has left the page and its options. */
export function runSetting({ method, schedule }: { method: Method; schedule: Schedule }): string {
  return `Method: ${METHODS[method].name}. Schedule: ${SCHEDULE_NAMES[schedule]}.`;
}

export function openingSentence(verdict: Verdict): string {
  if (verdict === "refuted") return "The clauses contradict each other before any application of ∇.";
  if (verdict === "affirmed")
    return "Part A has nothing to remove: every row that the clauses allow has a partner in each neighbour.";
  return "Each vertex starts with the rows that its own clauses allow.";
}

export function openingPrompt(schedule: Schedule): string {
  return schedule === "by-hand" ? "Click an edge to apply ∇ along it." : "Press Step to compare two vertices.";
}

/** `sourceRows` and `targetRows` are from before the application. */
export function applicationSentence(
  formula: Formula,
  { source, target }: Application,
  sourceRows: number,
  targetRows: number,
): string {
  const { reason, result } = formula.instance.tell(source, target, sourceRows, targetRows);
  return withNames(reason + result, formula);
}

/** `rows` are from after the step. */
export function stepSentence(formula: Formula, event: StepEvent, method: Method, rows: Uint8Array): string {
  if (event.kind === "application") {
    const before = (rows[event.target] ?? 0) | bitsOf(...event.removed);
    return applicationSentence(formula, event, rows[event.source] ?? 0, before);
  }
  const vertex = vertexName(event.vertex);
  if (event.kind === "choice") {
    const { name, choices } = METHODS[method];
    const verb = choices === "final" ? { you: "keep", it: "keeps" } : { you: "try", it: "tries" };
    const who = event.byHand ? `You ${verb.you}` : `${name} ${verb.it}`;
    const role = choices === "trials" ? " as the root" : "";
    return `${who} ${event.row} at ${vertex}${role}, which sets aside ${counted(event.removed.length, "other row")}.`;
  }
  if (event.emptied === undefined) {
    return `With ${event.row} at ${vertex} no vertex became empty, so that row stays and the trial is undone.`;
  }
  return `With ${event.row} at ${vertex}, ${vertexName(event.emptied)} became empty, so the choice is undone and ${vertex} loses that row.`;
}
