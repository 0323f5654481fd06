import { batch, computed, signal } from "@preact/signals";
import type { Formula } from "../../engine/formula";
import type {
  ArgumentLine,
  Chain,
  Halt,
  Marks,
  Method,
  Run,
  RunOptions,
  Schedule,
  StepEvent,
} from "../../engine/stepper";
import { track } from "../../ui/track";
import { DEAD_END, foundConclusion, noConclusion, yesConclusion } from "../../words/conclusion";
import { DEFAULT_METHOD, METHODS } from "../../words/methods";
import { questionOpening } from "../../words/question";
import { openingPrompt, openingSentence, STEADY, stepSentence, SUPPOSING, tell } from "../../words/sentence";
import type { Move, Progress, RunState, Why } from "../screen/run";
import { asking } from "../screen/screen";
import { type Frame, frameOf, isIdle } from "./frame";
import { pause } from "./playback";
import { RunPlayer, type StepVariables } from "./run-player";
import { speed, SPEEDS } from "./speed";
import { SLICE_MS } from "../../engine/slices";

/** The paper's own schedule is the default for as long as To end is quick with it. */
const MOST_SWEPT_EDGES = 25_000;
/** On a larger puzzle, a sweep would spend most steps far from anything that changes on the board. */
const MOST_SWEPT_PUZZLE_VERTICES = 6;
/** Of a longer answer to "why?", only this many last steps are listed. */
const LISTED_LINKS = 20_000;
/** A longer chain is for looking things up, and not for reading through. */
const TOLD_LINKS = 80;

/** Of a formula with more variables, only the latest values are listed. */
export const ALL_VALUES_UP_TO = 36;
const LATEST_VALUES = 8;

export interface Question {
  why: Why;
  chain: Chain;
  lines: ArgumentLine[] | undefined;
}

export function defaultSchedule(formula: Formula): Schedule {
  if (formula.source.puzzle && formula.summary.vertices > MOST_SWEPT_PUZZLE_VERTICES) return "worklist";
  return formula.tier !== "tiles" && formula.summary.edges <= MOST_SWEPT_EDGES ? "sweep" : "worklist";
}

/** Plays a run on the graph, and takes the user's moves. */
export class Player extends RunPlayer<Run, Frame, Method> {
  readonly kind = "graph";
  readonly schedule: Schedule;
  readonly seed: number;
  readonly selected = signal<number | undefined>(undefined);
  /** Play and To end pause when this vertex changes. */
  readonly watched = signal<number | undefined>(undefined);
  readonly question = signal<Question | undefined>(undefined);

  // Unlike the frame, these wake their readers only at the few steps that change them.
  readonly verdict = computed(() => this.frame.value.verdict);
  readonly status = computed(() => this.frame.value.status);
  /** Whether a choice has been made, so that the rows are no longer Part A's. */
  readonly hasChosen = computed(() => this.frame.value.position > this.run.applications);

  readonly knowledge = computed(() => {
    track(this.frame);
    const { variables } = this.formula.summary;
    return this.run.knowledge(variables <= ALL_VALUES_UP_TO ? Infinity : LATEST_VALUES);
  });
  private readonly told = computed(() => {
    const { event, rows } = this.frame.value;
    return event?.kind === "application" ? tell(this.formula, event, rows) : undefined;
  });

  protected readonly legend = "Above the line: removals. Below: ends of sweeps, and choices.";

  constructor(
    formula: Formula,
    { method = DEFAULT_METHOD, schedule = defaultSchedule(formula), seed = 1 }: RunOptions = {},
  ) {
    super(formula, formula.instance.run({ method, schedule, seed }), method, frameOf);
    this.schedule = schedule;
    this.seed = seed;
  }

  get sentence(): string {
    const { event, rows, verdict, status } = this.frame.value;
    if (!event) return this.formula.summary.conclusion ? questionOpening(this.formula) : openingSentence(verdict);
    if (status === "affirmed" && isIdle(event)) return STEADY;
    const told = this.told.value;
    return told ? (this.reason ?? "") + told.result : stepSentence(this.formula, event, this.method.value, rows);
  }

  get reason(): string | undefined {
    const reason = this.told.value?.reason;
    if (!reason) return undefined;
    return this.run.supposing ? SUPPOSING + reason : reason;
  }

  get ending(): string | undefined {
    const { formula } = this;
    const { event, status, emptied } = this.frame.value;
    if (formula.awaitsChoice) return undefined;
    if (status === "refuted") return noConclusion(formula, event, emptied);
    if (status === "dead-end") return DEAD_END;
    if (status === "solved") return foundConclusion(formula, this.run.model() ?? new Int32Array());
    if (status !== "affirmed") return undefined;
    const { name } = METHODS[this.hasChosen.value ? this.method.value : DEFAULT_METHOD];
    const truth = formula.reading.acyclic ? "SAT" : formula.truth.value?.answer;
    return yesConclusion(formula, name, asking.value ? undefined : truth, this.knowledge.value);
  }

  get prompt(): string | undefined {
    const { event, verdict } = this.frame.value;
    return !event && verdict === "running" ? openingPrompt(this.schedule) : undefined;
  }

  get stepVariables(): StepVariables {
    const { event, emptied } = this.frame.value;
    return {
      fixed: [...this.run.fixed()],
      grounds: event?.kind === "application" && event.removed.length > 0 ? event.shared : [],
      conflicting: emptied === undefined ? [] : this.formula.variablesOf(emptied),
    };
  }

  advance(step: number, beat: number, toChange = false): Halt {
    // On a puzzle, a change is one that the board shows.
    const change = this.formula.source.puzzle ? "value" : "change";
    const halt = this.run.advance(step, SLICE_MS, toChange ? change : this.watched.peek());
    this.publish(halt === "arrived" || halt === "stopped" ? beat : 0);
    return halt;
  }

  closeDetails(): void {
    this.select(undefined);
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
    const change = (): void => {
      this.run.setMethod(method);
      this.method.value = method;
    };
    this.branch(change, { animated: false });
  }

  get options(): Required<RunOptions> {
    return { method: this.method.peek(), schedule: this.schedule, seed: this.seed };
  }

  get progress(): Progress {
    const question = this.question.value;
    const why = question?.why;
    const moves = this.run
      .moves()
      .map(({ step, vertex, source = 0, row }): Move => (row ? { step, vertex, row } : { step, vertex, source }));
    return { moves, step: this.position, vertex: this.selected.value, why };
  }

  get state(): RunState {
    // An example's default is fixed. That of another formula depends on limits that may change.
    const implied = this.formula.source.example !== undefined && this.schedule === defaultSchedule(this.formula);
    return {
      method: this.method.value,
      schedule: implied ? undefined : this.schedule,
      seed: this.seed,
      ...this.progress,
    };
  }

  /** Whether the user may apply ∇ now. */
  get canApply(): boolean {
    return this.frame.value.emptied === undefined && this.formula.summary.emptyClause === undefined;
  }

  /** The step after this one, without going there. */
  nextEvent(): StepEvent | undefined {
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
    pause();
    const chain = this.run.why(vertex, row, LISTED_LINKS);
    const lines = chain.length <= TOLD_LINKS ? this.run.argument(vertex, row) : undefined;
    this.question.value = { why: { step: this.run.position, vertex, row }, chain, lines };
  }

  askWhyKnown(variable: number): void {
    pause();
    const chain = this.run.whyKnown(variable, LISTED_LINKS);
    const lines = chain.length <= TOLD_LINKS ? this.run.argumentFor(variable) : undefined;
    this.question.value = { why: { step: this.run.position, variable }, chain, lines };
  }

  protected marks(stretches: number): Marks {
    return this.run.marks(stretches);
  }

  /** Acts on the run in a way that drops the steps ahead. */
  private branch(act: () => void, { animated } = { animated: true }): void {
    batch(() => {
      pause();
      act();
      this.closeDetails();
      this.publish(animated ? SPEEDS[speed.peek()].beat : 0);
      this.timelineVersion.value++;
    });
  }
}
