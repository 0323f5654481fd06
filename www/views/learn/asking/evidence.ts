// What the engine finds on a lesson's small formulas, for marking a prediction before the figure shows it.
import type { Formula } from "../../../engine/formula";
import type { RunOptions, Status, StepEvent } from "../../../engine/stepper";
import { unfold, walkOn } from "../../../parts/ring/ring";
import { walkSentence } from "../../../parts/ring/walk-sentence";
import type { Root } from "../../../engine/workers/analysis";
import { vertexName } from "../../../words/names";
import type { Subquestion } from "./picks";

export interface WholeRun {
  events: StepEvent[];
  status: Status;
  emptied: number | undefined;
  model: Int32Array | undefined;
}

/** A run to its end, on the worklist unless told otherwise. `first` replaces the method's first choice. */
export function wholeRun({ instance }: Formula, options: RunOptions = {}, first?: Root): WholeRun {
  const run = instance.run({ schedule: "worklist", ...options });
  const events: StepEvent[] = [];
  if (first) run.choose(first.vertex, first.row);
  for (let event = run.step(); event; event = run.step()) events.push(event);
  const whole = { events, status: run.status, emptied: run.emptied, model: run.model() };
  run.free();
  return whole;
}

export function modelOf(formula: Formula): Int32Array | undefined {
  return wholeRun(formula, { method: "search" }).model;
}

/** Asks for the row at each stop of one lap, on a cycle where each row has one partner in the next vertex. */
export function lapLines(formula: Formula, cycle: number[], root: Root): Subquestion[] {
  const ring = unfold(formula, cycle);
  const walk = walkOn(formula, ring, root, 1);
  return [...cycle.slice(1), root.vertex].map((vertex, index) => ({
    asks: `${vertex === root.vertex ? "Back at" : "At"} ${vertexName(vertex)}`,
    options: formula.instance.steadyRows(vertex),
    right: walk.stops[index + 1]?.[0] ?? "",
    because: walkSentence(formula, ring, walk, index + 1),
  }));
}
