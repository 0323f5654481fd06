// One plain sentence for each step: what happened, and why.
import type { Formula } from "../engine/formula";
import { withNames } from "../engine/placeholders";
import { bitsOf } from "../engine/rows";
import type { Method, Schedule, StepEvent, Told, Verdict } from "../engine/stepper";
import { counted } from "./english";
import { METHODS, SCHEDULE_NAMES } from "./methods";
import { valuesText, vertexName } from "./names";

export type Application = Extract<StepEvent, { kind: "application" }>;

export const STEADY = "Nothing more can be removed: every row has a partner in each neighbour.";
/** Opens a sentence that holds only under the choices that are in force. */
export const SUPPOSING = "With the choices so far: ";

/** Which run a picture is of, once it has left the page and its options. */
export function runSetting({ method, schedule }: { method: Method; schedule: Schedule }): string {
  return `Method: ${METHODS[method].name}. Schedule: ${SCHEDULE_NAMES[schedule]}.`;
}

export function openingSentence(verdict: Verdict): string {
  if (verdict === "refuted") return "The clauses contradict each other before any application of ∇.";
  if (verdict === "affirmed")
    return "Part A has nothing to remove: every row that the clauses allow has a partner in each neighbour.";
  return "Each circle is a vertex. Its number counts the rows that its own clauses allow.";
}

export function openingPrompt(schedule: Schedule): string {
  return schedule === "by-hand" ? "Click an edge to apply ∇ along it." : "Press Step to compare two vertices.";
}

/** The two vertices' rows from before an application, given all `rows` from after it or, if it is still ahead, before. */
export function rowsBefore(event: Application, rows: Uint8Array): { sourceRows: number; targetRows: number } {
  return { sourceRows: rows[event.source] ?? 0, targetRows: (rows[event.target] ?? 0) | bitsOf(...event.removed) };
}

export function tell(formula: Formula, event: Application, rows: Uint8Array): Told {
  const { sourceRows, targetRows } = rowsBefore(event, rows);
  const { reason, result, message } = formula.instance.tell(event.source, event.target, sourceRows, targetRows);
  return { reason: withNames(reason, formula), result: withNames(result, formula), message };
}

/** `rows` are from after the step. */
export function stepSentence(formula: Formula, event: StepEvent, method: Method, rows: Uint8Array): string {
  if (event.kind === "application") {
    const { reason, result } = tell(formula, event, rows);
    return reason + result;
  }
  const vertex = vertexName(event.vertex);
  const values = valuesText(formula, formula.variablesOf(event.vertex), event.row);
  if (event.kind === "choice") {
    const { name, choices } = METHODS[method];
    const verb = choices === "final" ? { you: "keep", it: "keeps" } : { you: "try", it: "tries" };
    const who = event.byHand ? `You ${verb.you}` : `${name} ${verb.it}`;
    const role = choices === "trials" ? " as the root" : "";
    return `${who} ${values} at ${vertex}${role}, which sets aside ${counted(event.removed.length, "other row")}.`;
  }
  if (event.emptied === undefined) {
    return `With ${values} no vertex became empty, so that row of ${vertex} stays and the trial is undone.`;
  }
  return `${vertexName(event.emptied)} became empty with ${values}, so the choice is undone and ${vertex} loses that row.`;
}
