// The reader's commands, for anything that steps. One thing moves at a time, and every command takes effect at once.
import { batch, signal } from "@preact/signals";
import type { Halt } from "../../engine/stepper";
import { speed, SPEEDS } from "./speed";
import type { Steppable } from "./steppable";

/** Play waits for the four beats, and then long enough to read the sentence. */
export const BEATS_A_STEP = 6;
/** About 30 pictures a second. More cannot be followed, and would leave a slow machine no time for input. */
const SHORTEST_PICTURE_MS = 30;

export const motion = signal<"still" | "playing" | "travelling">("still");

let nextFrame = 0;

export function pause(): void {
  cancelAnimationFrame(nextFrame);
  motion.value = "still";
}

function command(of: Steppable, act: () => void): void {
  batch(() => {
    pause();
    of.closeDetails?.();
    act();
  });
}

function continueIfOutOfTime(halt: Halt, slice: () => void): void {
  motion.value = halt === "out-of-time" ? "travelling" : "still";
  if (halt === "out-of-time") nextFrame = requestAnimationFrame(slice);
}

function travel(of: Steppable, target: number, toChange = false): void {
  const slice = (): void => {
    const halt = of.advance(target, SPEEDS[speed.peek()].beat, toChange);
    continueIfOutOfTime(halt, slice);
  };
  if (of.canGoOn) command(of, slice);
}

export function step(of: Steppable): void {
  travel(of, of.position + 1);
}

export function nextChange(of: Steppable): void {
  travel(of, Infinity, true);
}

/** Goes to the step before the next change or, if there is none, to the end. */
export function upToNextChange(of: Steppable): void {
  const slice = (): void =>
    batch(() => {
      const halt = of.advance(Infinity, 0, true);
      if (halt === "stopped") of.seek(of.position - 1);
      continueIfOutOfTime(halt, slice);
    });
  if (of.canGoOn) command(of, slice);
}

export function toEnd(of: Steppable): void {
  travel(of, Infinity);
}

export function back(of: Steppable): void {
  command(of, () => of.seek(Math.max(0, of.position - 1)));
}

export function reset(of: Steppable): void {
  command(of, () => of.seek(0));
}

/** Unlike the other commands, this leaves open what the reader is inspecting. */
export function seek(of: Steppable, target: number): void {
  pause();
  of.seek(target);
}

/** Plays to the end or, with `toChange`, to the next step that changes something. */
export function play(of: Steppable, toChange = false): void {
  let due = 0;
  const tick = (now: number): void => {
    if (now >= due) {
      const { beat, stride } = SPEEDS[speed.peek()];
      const halt = of.advance(of.position + stride, beat, toChange);
      due = now + Math.max(SHORTEST_PICTURE_MS, of.beat * BEATS_A_STEP);
      if (halt === "stopped" || !of.canGoOn) {
        pause();
        return;
      }
    }
    nextFrame = requestAnimationFrame(tick);
  };
  if (!of.canGoOn) return;
  command(of, () => {
    motion.value = "playing";
    tick(performance.now());
  });
}

export function playOrPause(of: Steppable): void {
  if (motion.peek() === "still") play(of);
  else pause();
}
