// One game against the liar. A worker holds the solved game, and says where the reader's presses lead.
import { batch, signal } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import type { Formula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import type { GameTurn, Referee } from "../../engine/workers/widths";
import { shortName } from "../../picture/text";
import { atTurn, type GameState, type Rule } from "../../state/screen/game";
import type { Slot } from "../../state/slot";

/** Presses, and the turn before the first and after each. */
export interface Course {
  presses: number[];
  turns: GameTurn[];
}

interface Hired {
  referee: Remote<Referee>;
  /** What each vertex's clauses say, in lines. */
  demands: string[][];
}

/** Keeps a worker for the game until `signal` ends it. */
function hire(formula: Formula, rule: Rule, signal: AbortSignal, report: (share: number) => void): Promise<Hired> {
  const names = Array.from({ length: formula.summary.vertices }, (_, vertex) =>
    formula.variablesOf(vertex).map((variable) => shortName(formula, variable)),
  );
  return new Promise((resolve, reject) => {
    inSolver(async (solver) => {
      const referee = await solver.referee(formula.packed, rule, proxy(report));
      resolve({ referee, demands: await solver.demands(formula.packed, names) });
      await new Promise(() => undefined);
    }, signal).catch(reject);
  });
}

function sharedLength(first: number[], second: number[]): number {
  const differing = first.findIndex((press, at) => press !== second[at]);
  return differing < 0 ? first.length : differing;
}

export function holds({ held }: GameTurn, variable: number): boolean {
  return held.some((value) => Math.abs(value) === variable);
}

/** Whether the rule forbids asking for the variable now. */
export function isBarred(turn: GameTurn, variable: number): boolean {
  return !holds(turn, variable) && !turn.askable.includes(variable);
}

export class Match {
  readonly course;
  /** Why the presses of a link cannot be made. */
  readonly fault = signal<string>();
  readonly canBeWon: boolean;
  /** Presses can come faster than the worker answers, and each builds on the one before. */
  private queue = Promise.resolve();

  private constructor(
    private readonly referee: Remote<Referee>,
    readonly demands: string[][],
    private readonly state: Slot<GameState>,
    private readonly opening: GameTurn,
  ) {
    this.course = signal<Course>({ presses: [], turns: [opening] });
    this.canBeWon = opening.questionsLeft !== undefined;
  }

  static async open(
    formula: Formula,
    rule: Rule,
    state: Slot<GameState>,
    signal: AbortSignal,
    report: (share: number) => void,
  ): Promise<Match> {
    const { referee, demands } = await hire(formula, rule, signal, report);
    const [opening] = await referee.turns([], 0);
    const match = new Match(referee, demands, state, opening as GameTurn);
    await match.follow();
    return match;
  }

  /** The turn after this many presses, or after all. */
  turnAt(count: number): GameTurn {
    const { turns } = this.course.value;
    return turns[Math.min(count, turns.length - 1)] ?? this.opening;
  }

  /** Catches up with presses that were set from outside, as by a link or Back. */
  follow(): Promise<void> {
    return this.inTurn(() => undefined);
  }

  /** Asks for the variable or lets it go, at the turn on show. Any later presses are dropped. */
  press(variable: number): Promise<void> {
    return this.inTurn(async (presses) => {
      const turn = this.turnAt(presses.length);
      if (turn.caught) return;
      if (isBarred(turn, variable)) this.state.value = { ...this.state.peek(), refused: variable };
      else await this.keep([...presses, variable], presses.length + 1);
    });
  }

  /** Lays out the engine's own play after the turn on show, to be stepped through. */
  demonstrate(): Promise<void> {
    return this.inTurn(async (presses) => {
      await this.keep([...presses, ...(await this.referee.demonstration(presses))], presses.length);
    });
  }

  /** `work` is given the presses up to the turn on show. */
  private inTurn(work: (presses: number[]) => Promise<void> | undefined): Promise<void> {
    this.queue = this.queue
      .then(async () => {
        this.course.value = await this.courseOf(this.state.peek().played);
        this.fault.value = undefined;
        await work(this.course.peek().presses.slice(0, this.state.peek().turn));
      })
      .catch((error: unknown) => void (this.fault.value = messageOf(error)));
    return this.queue;
  }

  private async courseOf(presses: number[]): Promise<Course> {
    const known = this.course.peek();
    const shared = sharedLength(presses, known.presses);
    if (shared === presses.length && shared === known.presses.length) return known;
    const later = await this.referee.turns(presses, shared + 1);
    return { presses, turns: [...known.turns.slice(0, shared + 1), ...later] };
  }

  private async keep(played: number[], turn: number): Promise<void> {
    const before = this.state.peek();
    const course = await this.courseOf(played);
    // The reader may have picked another rule, or gone Back, while the worker answered.
    if (this.state.peek().played !== before.played || this.state.peek().width !== before.width) return;
    batch(() => {
      this.course.value = course;
      this.state.value = { ...atTurn(this.state.peek(), turn), played };
    });
  }
}
