// One game against the liar. A worker holds the solved game, and works out the turn after each press.
import { batch, type Signal, signal } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import type { Formula } from "../../engine/formula";
import { messageOf } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import type { GameTurn, Referee } from "../../engine/workers/widths";
import { atTurn, type GameState, type Rule } from "../../state/screen/game";
import type { Slot } from "../../state/slot";
import { demandsOf } from "./demands";

/** A link can hold any number of presses, and the page stands still while it reads a message from the worker. */
const TURNS_PER_MESSAGE = 200;

/** Presses, and the turn before the first and after each. */
export interface History {
  presses: number[];
  turns: GameTurn[];
}

interface Started {
  referee: Remote<Referee>;
  /** What each vertex's clauses say, in lines. */
  demands: string[][];
}

/** Keeps a worker for the game until `signal` ends it. */
function startReferee(
  formula: Formula,
  rule: Rule,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<Started> {
  return new Promise((resolve, reject) => {
    inSolver(async (solver) => {
      const referee = await solver.referee(formula.packed, rule, proxy(report));
      resolve({ referee, demands: demandsOf(formula) });
      // The worker would go back to the pool if this job ended, so it waits for ever.
      await new Promise(() => undefined);
    }, signal).catch(reject);
  });
}

function commonPrefixLength(first: number[], second: number[]): number {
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
  readonly history: Signal<History>;
  /** Why the presses of a link cannot be made. */
  readonly fault = signal<string>();
  readonly canBeWon: boolean;
  /** Presses can come faster than the worker answers, and each builds on the one before. */
  private queue = Promise.resolve();

  private constructor(
    private readonly referee: Remote<Referee>,
    readonly demands: string[][],
    private readonly state: Slot<GameState>,
    private readonly firstTurn: GameTurn,
  ) {
    this.history = signal<History>({ presses: [], turns: [firstTurn] });
    this.canBeWon = firstTurn.questionsLeft !== undefined;
  }

  static async open(
    formula: Formula,
    rule: Rule,
    state: Slot<GameState>,
    signal: AbortSignal,
    report: (share: number) => void,
  ): Promise<Match> {
    const { referee, demands } = await startReferee(formula, rule, signal, report);
    const [firstTurn] = await referee.turns([], 0);
    const match = new Match(referee, demands, state, firstTurn as GameTurn);
    await match.catchUp();
    return match;
  }

  /** The turn after this many presses, or after all. */
  turnAt(count: number): GameTurn {
    const { turns } = this.history.value;
    return turns[Math.min(count, turns.length - 1)] ?? this.firstTurn;
  }

  /** Catches up with presses that were set from outside, as by a link or Back. */
  catchUp(): Promise<void> {
    return this.enqueue(() => undefined);
  }

  /** Asks for the variable or lets it go, at the turn on show. Any later presses are dropped. */
  press(variable: number): Promise<void> {
    return this.enqueue(async (presses) => {
      const turn = this.turnAt(presses.length);
      if (turn.caught) return;
      if (isBarred(turn, variable)) this.state.value = { ...this.state.peek(), refused: variable };
      else await this.record([...presses, variable], presses.length + 1);
    });
  }

  /** Adds the engine's own presses after the turn on show, for the reader to step through. */
  demonstrate(): Promise<void> {
    return this.enqueue(async (presses) => {
      await this.record([...presses, ...(await this.referee.demonstration(presses))], presses.length);
    });
  }

  /** Runs `work` after all earlier work, and gives it the presses up to the turn on show. */
  private enqueue(work: (presses: number[]) => Promise<void> | undefined): Promise<void> {
    this.queue = this.queue
      .then(async () => {
        this.history.value = await this.historyOf(this.state.peek().played);
        this.fault.value = undefined;
        await work(this.history.peek().presses.slice(0, this.state.peek().turn));
      })
      .catch((error: unknown) => {
        this.fault.value = messageOf(error);
      });
    return this.queue;
  }

  private async historyOf(presses: number[]): Promise<History> {
    const known = this.history.peek();
    const common = commonPrefixLength(presses, known.presses);
    if (common === presses.length && common === known.presses.length) return known;
    const turns = known.turns.slice(0, common + 1);
    while (turns.length <= presses.length) {
      const upToNextMessage = presses.slice(0, turns.length - 1 + TURNS_PER_MESSAGE);
      turns.push(...(await this.referee.turns(upToNextMessage, turns.length)));
    }
    return { presses, turns };
  }

  private async record(played: number[], turn: number): Promise<void> {
    const before = this.state.peek();
    const history = await this.historyOf(played);
    // The reader may have picked another rule, or gone Back, while the worker answered.
    if (this.state.peek().played !== before.played || this.state.peek().width !== before.width) return;
    batch(() => {
      this.history.value = history;
      this.state.value = { ...atTurn(this.state.peek(), turn), played };
    });
  }
}
