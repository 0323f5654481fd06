import { computed, signal, type Signal } from "@preact/signals";
import type { Formula } from "../../engine/formula";
import type { DpllEvent, DpllMethod, DpllRun, DpllStatus, Halt } from "../../engine/stepper";
import { DPLL_ENDINGS, dpllOpening, dpllPrompt, dpllSentence } from "../../words/dpll";
import { FRESH_RUN, type RunState } from "../screen/run";
import { LookAhead, MARKED_STRETCHES } from "./look-ahead";
import { SLICE_MS, type Steppable, type Timeline } from "./steppable";

export interface DpllFrame {
  position: number;
  status: DpllStatus;
  event: DpllEvent | undefined;
  beat: number;
}

/** Drives a run of unit propagation or DPLL, and publishes where it stands. */
export class DpllPlayer implements Steppable {
  readonly run: DpllRun;
  readonly frame: Signal<DpllFrame>;

  private readonly timelineVersion = signal(0);
  private readonly workedOut = computed(() => ({
    version: this.timelineVersion.value,
    complete: this.run.complete,
    length: this.run.length,
    legend: "Above the line: conflicts. Below: choices.",
    marks: {
      removals: [...this.run.conflictMarks(MARKED_STRETCHES)],
      choices: [...this.run.choiceMarks(MARKED_STRETCHES)],
      sweepEnds: [],
    },
  }));
  private readonly ahead: LookAhead;

  constructor(
    readonly formula: Formula,
    readonly method: DpllMethod,
  ) {
    this.run = formula.instance.dpllRun(method);
    this.frame = signal(this.frameNow(0));
    this.ahead = new LookAhead(this.run, () => this.timelineVersion.value++);
    this.ahead.topUp();
  }

  get position(): number {
    return this.frame.value.position;
  }

  get timeline(): Timeline {
    return this.workedOut.value;
  }

  get canGoOn(): boolean {
    return this.frame.value.status === "running";
  }

  get sentence(): string {
    const { event, status } = this.frame.value;
    if (!event) return dpllOpening(status);
    return dpllSentence(this.formula, event, this.formula.instance.clause(event.clause));
  }

  get ending(): string | undefined {
    const { event, status } = this.frame.value;
    return event && DPLL_ENDINGS[status];
  }

  get prompt(): string | undefined {
    return this.position === 0 && this.canGoOn ? dpllPrompt(this.method) : undefined;
  }

  get beat(): number {
    return this.frame.value.beat;
  }

  get options(): Pick<RunState, "method"> {
    return { method: this.method };
  }

  get state(): RunState {
    return { ...FRESH_RUN, ...this.options, step: this.position };
  }

  seek(step: number): void {
    this.run.seek(step);
    this.publish(0);
  }

  /** Every step is a change. */
  advance(step: number, beat: number, toChange = false): Halt {
    const halt = this.run.advance(toChange ? Math.min(step, this.run.position + 1) : step, SLICE_MS);
    this.publish(halt === "arrived" ? beat : 0);
    return toChange && halt === "arrived" ? "stopped" : halt;
  }

  /** Stops working ahead. The player can still be used afterwards. */
  rest(): void {
    this.ahead.rest();
  }

  private frameNow(beat: number): DpllFrame {
    return { position: this.run.position, status: this.run.status, event: this.run.event(), beat };
  }

  private publish(beat: number): void {
    this.frame.value = this.frameNow(beat);
    if (this.run.complete !== this.workedOut.peek().complete) this.timelineVersion.value++;
    this.ahead.topUp();
  }
}
