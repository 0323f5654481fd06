import type { Sliced } from "../../engine/slices";
import type { Halt, Marks } from "../../engine/stepper";

export interface Timeline {
  /** The steps that have been worked out. */
  length: number;
  /** Whether no step follows them. */
  complete: boolean;
  marks?: Marks | undefined;
  /** What the marks stand for. Without it the timeline does not say. */
  legend?: string | undefined;
}

/**
 * Whatever steps: a run, a walk, a proof, or two of them together. The transport, the keys and the exports know
 * nothing else. Each field is backed by a signal, so a component that reads one follows it.
 */
export interface Steppable {
  readonly position: number;
  readonly timeline: Timeline;
  readonly canGoOn: boolean;
  /** What the current step did and why. Things that stand side by side have a line each. */
  readonly sentence: string;
  /** The start of the sentence, if the rest is a result that waits for the last beat. */
  readonly reason?: string | undefined;
  /** The conclusion, once there is one. */
  readonly ending?: string | undefined;
  /** What the reader can do next. Only the page shows it, since nobody can press anything in a file. */
  readonly prompt?: string | undefined;
  /** The length of each beat of the current step's animation in milliseconds, or 0 to show only its end. */
  readonly beat: number;

  /** Goes to a step that has been worked out, with no animation. */
  seek(step: number): void;
  /** Goes forward for one time slice, towards `step` or else the next change, and animates the step it stops on. */
  advance(step: number, beat: number, toChange?: boolean): Halt;
  /** Closes a selected vertex or a "why?", which would hide the step that the reader has asked for. */
  closeDetails?(): void;
}

/** The step's sentence with its ending. */
export function wholeSentence({ sentence, ending }: Steppable): string {
  return ending ? `${sentence} ${ending}` : sentence;
}

/** Goes forward to a step, or to the end. */
export function* advancing(of: Pick<Steppable, "advance">, step: number, beat = 0): Sliced<void> {
  while (of.advance(step, beat) === "out-of-time") yield;
}
