import type { Run, Status, StepEvent, Verdict } from "../../engine/stepper";

/** A step that removes nothing takes this share of the usual time. */
const IDLE_STEP_SHARE = 0.35;

/** All that the page draws of a run at one step. */
export interface Frame {
  position: number;
  status: Status;
  verdict: Verdict;
  event: StepEvent | undefined;
  rows: Uint8Array;
  emptied: number | undefined;
  choosing: boolean;
  /** The length of each beat of the step's animation in milliseconds, or 0 to show only its end. */
  beat: number;
}

/** Whether the step is an application that removes nothing. */
export function isIdle(event: StepEvent | undefined): boolean {
  return event?.kind === "application" && event.removed.length === 0;
}

export function frameOf(run: Run, beat: number): Frame {
  const { position, status, verdict, emptied, choosing } = run;
  const event = run.event();
  const share = isIdle(event) ? IDLE_STEP_SHARE : 1;
  return { position, status, verdict, emptied, choosing, event, rows: run.rows(), beat: beat * share };
}

/** The vertex that a step can remove rows from. */
export function subjectOf(event: StepEvent): number {
  return event.kind === "application" ? event.target : event.vertex;
}

/** Class and style for an element whose children animate the frame's three beats. */
export function beats(frame: Frame, name: string): { class: string; style: string } {
  return { class: frame.beat > 0 ? `${name} animated` : name, style: `--beat: ${frame.beat}ms` };
}
