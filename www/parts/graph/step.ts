// What the graph shows of the current step.
import type { Formula } from "../../engine/formula";
import { withNames } from "../../engine/placeholders";
import type { StepEvent } from "../../engine/stepper";
import type { Scene } from "../../picture/scene";
import { type Spotlight, spotlightOf } from "../../picture/spotlight";
import { shortName } from "../../picture/text";
import type { Frame } from "../../state/stepping/frame";
import { tell } from "../../words/sentence";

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

/** What the source says about the shared variables. */
function messageOf(formula: Formula, event: StepEvent, rows: Uint8Array): string {
  const message = event.kind === "application" ? tell(formula, event, rows).message : undefined;
  return withNames(message ?? "", { name: (variable) => shortName(formula, variable) });
}

/** `rows` are from after the step. A step that is still ahead has none, and shows only its arrow. */
export function stepIn(formula: Formula, scene: Scene, event: StepEvent, rows?: Uint8Array): ShownStep {
  return { ...spotlightOf(formula, scene, actorsOf(event), rows ? messageOf(formula, event, rows) : ""), event };
}
