import { computed, signal, type Signal } from "@preact/signals";
import type { Formula } from "../../engine/formula";
import type { DpllRun, Halt, Marks, Run } from "../../engine/stepper";
import { track } from "../../ui/track";
import type { AnyMethod } from "../../words/methods";
import type { RunState } from "../screen/run";
import { LookAhead } from "./look-ahead";
import type { Steppable, Timeline } from "./steppable";

/** The timeline has at most one mark of each kind in each of this many equal stretches. */
const MARKED_STRETCHES = 160;

interface AnyFrame {
  position: number;
  status: (Run | DpllRun)["status"];
  beat: number;
}

/** The variables that the current step is about. */
export interface StepVariables {
  /** The literals that it made true. */
  fixed: number[];
  /** The variables that it argues from. */
  grounds: number[];
  /** The variables of the vertex that is empty, or of the clause that is false. */
  conflicting: number[];
}

/** What the players of both kinds share: they drive one of the engine's runs, and publish its current step. */
export abstract class RunPlayer<
  EngineRun extends Run | DpllRun,
  Frame extends AnyFrame,
  Method extends AnyMethod,
> implements Steppable {
  readonly method: Signal<Method>;
  readonly frame: Signal<Frame>;
  /** Counts the changes to the timeline, as it is worked out or branches. */
  readonly timelineVersion = signal(0);

  private readonly isComplete = signal(false);
  /** The marks are fetched when a stretch has been worked out, and not for each step or slice of it. */
  private readonly knownTimeline = computed((): Timeline => {
    track(this.timelineVersion);
    const marks = this.marks(MARKED_STRETCHES);
    return { complete: this.isComplete.value, length: this.run.length, marks, legend: this.legend };
  });
  private readonly lookAhead: LookAhead;

  /** The kind of the methods that it plays. */
  abstract readonly kind: string;
  /** What the timeline's marks stand for. */
  protected abstract readonly legend: string;

  constructor(
    readonly formula: Formula,
    readonly run: EngineRun,
    method: Method,
    private readonly frameOf: (run: EngineRun, beat: number) => Frame,
  ) {
    this.method = signal(method);
    this.frame = signal(frameOf(run, 0));
    this.lookAhead = new LookAhead(run, () => {
      this.timelineVersion.value++;
      this.noteCompletion();
    });
    this.lookAhead.topUp();
    this.noteCompletion();
  }

  abstract get sentence(): string;
  /** What it takes to start the same run again. */
  abstract get options(): Partial<RunState>;
  /** What it takes to come back to this step. */
  abstract get state(): RunState;
  abstract get stepVariables(): StepVariables;
  abstract advance(step: number, beat: number, toChange?: boolean): Halt;
  protected abstract marks(stretches: number): Marks;

  get position(): number {
    return this.frame.value.position;
  }

  get timeline(): Timeline {
    return this.knownTimeline.value;
  }

  get canGoOn(): boolean {
    return this.frame.value.status === "running";
  }

  get beat(): number {
    return this.frame.value.beat;
  }

  seek(step: number): void {
    this.run.seek(step);
    this.publish();
  }

  /** The player can still be used afterwards. */
  stopLookingAhead(): void {
    this.lookAhead.stop();
  }

  protected publish(beat = 0): void {
    this.frame.value = this.frameOf(this.run, beat);
    this.lookAhead.topUp();
    this.noteCompletion();
  }

  private noteCompletion(): void {
    this.isComplete.value = this.run.complete && this.run.status !== "waiting";
  }
}
