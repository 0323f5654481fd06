import type { Run, Status, StepEvent, Verdict } from "../../engine/stepper";

/** A step that removes nothing plays all four of its beats in the time of one. */
const IDLE_STEP_SHARE = 0.25;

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

/** Class and style for an element whose children animate a step's beats. */
export function beats(beat: number, name: string): { class: string; style: string } {
  return { class: beat > 0 ? `${name} animated` : name, style: `--beat: ${beat}ms` };
}
