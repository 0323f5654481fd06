// What the graph shows of the current step.
import type { Formula } from "../../engine/formula";
import type { StepEvent } from "../../engine/stepper";
import type { Scene } from "../../picture/scene";
import { type Spotlight, spotlightOf } from "../../picture/spotlight";
import { shortNames } from "../../picture/text";
import type { Frame } from "../../state/stepping/frame";

export interface ShownStep extends Spotlight {
  event: StepEvent;
}

/** The source comes first, and the vertex that may lose rows last. */
export function actorsOf(event: StepEvent): number[] {
  return event.kind === "application" ? [event.source, event.target] : [event.vertex];
}

/** The step just made, or else the `next` one, which has removed nothing yet. */
export function eventToShow({ event, status, beat }: Frame, next: StepEvent | undefined): StepEvent | undefined {
  if (next?.kind === "application") return { ...next, removed: [] };
  // After a jump to the end, the state matters and the last idle application does not.
  const hasJumpedToEnd = status !== "running" && beat === 0;
  return hasJumpedToEnd && event?.removed.length === 0 ? undefined : event;
}

/** The values that the source forbids. */
function messageOf(formula: Formula, event: StepEvent): string {
  if (event.kind !== "application") return "";
  const names = shortNames(formula, event.shared);
  return event.forbidden.length > 0 ? `${names} ≠ ${event.forbidden.join(", ")}` : `${names}: any`;
}

/** A step that `isAhead` has only its arrow. */
export function stepIn(formula: Formula, scene: Scene, event: StepEvent, isAhead = false): ShownStep {
  return { ...spotlightOf(formula, scene, actorsOf(event), isAhead ? "" : messageOf(formula, event)), event };
}
