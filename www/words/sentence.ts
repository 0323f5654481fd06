// One plain sentence for each step: what happened, and why.
import type { Method, Schedule, Status, StepEvent, Verdict } from "../engine/stepper";
import { counted, listed } from "./english";
import { METHODS, SCHEDULE_NAMES } from "./methods";
import { type Namer, valuesText, vertexName } from "./names";
import { withoutValues } from "./values";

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

function applicationSentence(namer: Namer, event: Application, emptied: boolean): string {
  const source = vertexName(event.source);
  const target = vertexName(event.target);
  const values = event.removed.length > 0 ? event.decisive : event.forbidden;
  const [only = ""] = values;
  // One missing pair of values is shorter said as it stands.
  const isOnePair = values.length === 1 && only.length === 2;
  const claim = (): string =>
    isOnePair
      ? `${source} has no row with ${valuesText(namer, event.shared, only)}`
      : `${source} says that ${withoutValues(namer, event.shared, values)}`;
  if (event.removed.length > 0) {
    return `${claim()}, so ${target} loses ${listed(event.removed)}${emptied ? " and is empty" : ""}.`;
  }
  if (values.length > 0)
    return `${claim()}, ${isOnePair ? "and neither does" : "and so does"} ${target}, so nothing changes.`;
  const shared = listed(event.shared.map((variable) => namer.name(variable)));
  const allowed = event.shared.length === 1 ? "both values" : "all four combinations";
  return `${source} allows ${allowed} of ${shared}, so ${target} loses nothing.`;
}

export function stepSentence(namer: Namer, event: StepEvent, method: Method, emptied: boolean): string {
  if (event.kind === "application") return applicationSentence(namer, event, emptied);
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
