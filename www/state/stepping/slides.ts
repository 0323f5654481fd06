import { batch, signal } from "@preact/signals";
import type { Halt, Marks } from "../../engine/stepper";
import type { Slot } from "../slot";
import type { Steppable, Timeline } from "./steppable";

/** Steps that are all known beforehand, such as those of a walk or a proof. Step 0 is the start. */
export interface Script {
  length: number;
  sentence: (step: number) => string;
  marks?: Marks;
  /** What the marks mean. */
  legend?: string;
}

/** Steps through a script, and keeps its position in a slot. A position beyond the end is the end. */
export class Slides implements Steppable {
  readonly timeline: Timeline;
  private readonly animated = signal({ step: 0, beat: 0 });

  constructor(
    private readonly script: Script,
    private readonly at: Slot<number>,
  ) {
    this.timeline = { length: script.length, complete: true, marks: script.marks, legend: script.legend };
  }

  get position(): number {
    return Math.min(this.at.value, this.script.length);
  }

  get canGoOn(): boolean {
    return this.position < this.script.length;
  }

  get sentence(): string {
    return this.script.sentence(this.position);
  }

  get beat(): number {
    const { step, beat } = this.animated.value;
    return step === this.position ? beat : 0;
  }

  seek(step: number): void {
    this.show(step, 0);
  }

  /** Every step is a change. */
  advance(target: number, beat: number, toChange = false): Halt {
    const wanted = toChange ? Math.min(target, this.position + 1) : target;
    const last = Math.min(wanted, this.script.length);
    this.show(last, last === wanted ? beat : 0);
    if (last < wanted) return "ended";
    return toChange ? "stopped" : "arrived";
  }

  private show(step: number, beat: number): void {
    batch(() => {
      this.at.value = step;
      this.animated.value = { step, beat };
    });
  }
}
