import { batch, signal, type Signal } from "@preact/signals";
import type { Formula } from "../../engine/formula";
import type { Chain, Method, Run, RunOptions, Schedule, StepEvent } from "../../engine/stepper";
import { type Frame, frameOf } from "./frame";
import { speed, SPEEDS } from "./speed";

/** The longest that the engine may hold the main thread. */
export const SLICE_MS = 8;
/** The timeline is worked out this far ahead, and topped up once three quarters are used. */
const HORIZON = 200_000;
/** Play waits for the three beats, and then long enough to read the sentence. */
const BEATS_A_STEP = 4.5;
/** The paper's own schedule is the default for as long as To end is quick with it. */
const SWEPT_EDGES = 25_000;
/** About 30 pictures a second. More cannot be followed, and would leave a slow machine no time for input. */
const SHORTEST_PICTURE_MS = 30;
const LISTED_LINKS = 20_000;

/** "Why did this row go?", or without a row, "why is this vertex empty?". */
export interface Question {
  vertex: number;
  row: string | undefined;
  chain: Chain;
}

export function defaultSchedule(formula: Formula): Schedule {
  return formula.tier !== "tiles" && formula.summary.edges <= SWEPT_EDGES ? "sweep" : "worklist";
}

/** Drives one run, and publishes where it stands. Every command takes effect at once. */
export class Player {
  readonly run: Run;
  readonly schedule: Schedule;
  readonly seed: number;
  readonly method: Signal<Method>;
  readonly frame: Signal<Frame>;
  /** Counts the changes to the timeline, as it is worked out or branches. */
  readonly timelineVersion = signal(0);
  readonly motion = signal<"still" | "playing" | "travelling">("still");
  readonly selected = signal<number | undefined>(undefined);
  /** Play and To end pause when this vertex changes. */
  readonly watched = signal<number | undefined>(undefined);
  readonly question = signal<Question | undefined>(undefined);

  private nextFrame = 0;
  private nextLook = 0;

  constructor(
    readonly formula: Formula,
    { method = "part-a", schedule = defaultSchedule(formula), seed = 1 }: RunOptions = {},
  ) {
    this.run = formula.instance.run({ method, schedule, seed });
    this.schedule = schedule;
    this.seed = seed;
    this.method = signal(method);
    this.frame = signal(frameOf(this.run, 0));
    this.lookAhead();
  }

  step(): void {
    if (this.run.status === "running") this.command(() => this.run.step(), true);
  }

  back(): void {
    this.command(() => this.run.back());
  }

  reset(): void {
    this.command(() => this.run.seek(0));
  }

  /** Goes to a step that has been worked out. */
  seek(step: number): void {
    this.pause();
    this.run.seek(step);
    this.publish();
  }

  nextChange(): void {
    this.travel("change");
  }

  toEnd(): void {
    this.travel(this.watched.peek());
  }

  play(): void {
    this.command(() => undefined);
    this.motion.value = "playing";
    let due = 0;
    const tick = (now: number): void => {
      if (now >= due) {
        const { beat, stride } = SPEEDS[speed.peek()];
        const halt = this.run.advance(this.run.position + stride, SLICE_MS / 2, this.watched.peek());
        this.publish(beat);
        due = now + Math.max(SHORTEST_PICTURE_MS, this.frame.peek().beat * BEATS_A_STEP);
        if (halt === "stopped" || this.run.status !== "running") {
          this.pause();
          return;
        }
      }
      this.nextFrame = requestAnimationFrame(tick);
    };
    tick(performance.now());
  }

  pause(): void {
    cancelAnimationFrame(this.nextFrame);
    this.motion.value = "still";
  }

  apply(source: number, target: number): void {
    this.branch(() => this.run.apply(source, target));
  }

  applyBothWays(source: number, target: number): void {
    this.branch(() => this.run.applyBothWays(source, target));
  }

  choose(vertex: number, row: string): void {
    this.branch(() => this.run.choose(vertex, row));
  }

  setMethod(method: Method): void {
    this.branch(() => {
      this.run.setMethod(method);
      this.method.value = method;
    }, false);
  }

  get options(): Required<RunOptions> {
    return { method: this.method.peek(), schedule: this.schedule, seed: this.seed };
  }

  /** Whether the user may apply ∇ now. */
  get canApply(): boolean {
    return this.frame.value.emptied === undefined && this.formula.summary.emptyClause === undefined;
  }

  /** The step after this one, without going there. */
  peek(): StepEvent | undefined {
    const next = this.run.step();
    if (next) this.run.back();
    return next;
  }

  select(vertex: number | undefined): void {
    batch(() => {
      this.question.value = undefined;
      this.selected.value = vertex;
    });
  }

  askWhy(vertex: number, row?: string): void {
    this.pause();
    this.question.value = { vertex, row, chain: this.run.why(vertex, row, LISTED_LINKS) };
  }

  /** Stops all work. The player can still be used afterwards. */
  rest(): void {
    this.pause();
    clearTimeout(this.nextLook);
  }

  private command(act: () => unknown, animated = false): void {
    batch(() => {
      this.pause();
      act();
      this.select(undefined);
      this.publish(animated ? SPEEDS[speed.peek()].beat : 0);
    });
  }

  private branch(act: () => void, animated = true): void {
    batch(() => {
      this.command(act, animated);
      this.timelineVersion.value++;
    });
  }

  private travel(stopAt: "change" | number | undefined): void {
    this.pause();
    this.select(undefined);
    const slice = (): void => {
      const halt = this.run.advance(Infinity, SLICE_MS, stopAt);
      this.publish(halt === "stopped" ? SPEEDS[speed.peek()].beat : 0);
      this.motion.value = halt === "out-of-time" ? "travelling" : "still";
      if (halt === "out-of-time") this.nextFrame = requestAnimationFrame(slice);
    };
    slice();
  }

  private publish(beat = 0): void {
    this.frame.value = frameOf(this.run, beat);
    if (this.run.length - this.run.position < HORIZON / 4) this.lookAhead();
  }

  private lookAhead(): void {
    clearTimeout(this.nextLook);
    const horizon = this.run.position + HORIZON;
    const slice = (): void => {
      this.run.lookAhead(horizon, SLICE_MS / 2);
      if (this.run.complete || this.run.length >= horizon) this.timelineVersion.value++;
      else this.nextLook = window.setTimeout(slice);
    };
    if (!this.run.complete) slice();
  }
}
