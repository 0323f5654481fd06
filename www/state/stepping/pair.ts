import { batch } from "@preact/signals";
import type { Halt } from "../../engine/stepper";
import { type Steppable, type Timeline, wholeSentence } from "./steppable";

/** Two things under one transport. They take their steps together, and one that has ended waits at its end. */
export class Pair implements Steppable {
  constructor(private readonly sides: [Steppable, Steppable]) {}

  get position(): number {
    return Math.max(...this.sides.map(({ position }) => position));
  }

  get timeline(): Timeline {
    const first = this.sides[0].timeline;
    const second = this.sides[1].timeline;
    return { length: Math.max(first.length, second.length), complete: first.complete && second.complete };
  }

  get canGoOn(): boolean {
    return this.sides.some(({ canGoOn }) => canGoOn);
  }

  get sentence(): string {
    return this.sides.map(wholeSentence).join("\n");
  }

  get beat(): number {
    const latest = this.sides.filter(({ position }) => position === this.position);
    return Math.max(...latest.map(({ beat }) => beat));
  }

  seek(step: number): void {
    batch(() => {
      for (const side of this.sides) {
        const lastKnown = Math.max(side.position, side.timeline.length);
        side.seek(Math.min(step, lastKnown));
      }
    });
  }

  advance(step: number, beat: number, toChange = false): Halt {
    return batch(() => {
      const moves = this.sides
        .filter(({ canGoOn }) => canGoOn)
        .map((side) => ({ side, halt: side.advance(step, beat, toChange) }))
        .sort((a, b) => a.side.position - b.side.position);
      const cutShort = moves.find(({ halt }) => halt === "stopped" || halt === "out-of-time");
      if (!cutShort) return moves.at(-1)?.halt ?? "ended";
      const reached = cutShort.side.position;
      // A change on one side counts although the other only ran out of time at that step.
      const changed = moves.some(({ side, halt }) => side.position === reached && halt === "stopped");
      for (const { side } of moves) if (side.position > reached) side.seek(reached);
      return changed ? "stopped" : "out-of-time";
    });
  }

  closeDetails(): void {
    for (const side of this.sides) side.closeDetails?.();
  }
}
