// Makes a run again from what a link says of it. Throws if that cannot be done.
import type { Formula } from "../../engine/formula";
import { runInSlices, SLICE_MS, type Sliced, yieldToBrowser } from "../../engine/slices";
import type { DpllMethod } from "../../engine/stepper";
import { isGraphMethod } from "../../words/methods";
import type { Progress, RunState } from "../screen/run";
import type { AnyPlayer } from "./any-player";
import { Player } from "./player";
import { advancing } from "./steppable";

/** Takes the player through the moves to the step, and yields after each time slice. */
export function* retrace(player: Player, { moves, step, vertex, why }: Progress): Sliced<void> {
  const { run, formula } = player;
  function* reach(target: number): Sliced<void> {
    run.seek(Math.min(target, run.position));
    // The page is not told of the steps on the way.
    yield* advancing({ advance: (to) => run.advance(to, SLICE_MS) }, target);
  }
  player.stopLookingAhead();
  for (const move of moves) {
    yield;
    yield* reach(move.step - 1);
    if (run.position !== move.step - 1) throw new Error("One of its moves lies beyond the end of the run.");
    if ("row" in move) run.choose(move.vertex, move.row);
    else run.apply(move.source, move.vertex);
  }
  if (vertex !== undefined && vertex >= formula.summary.vertices) throw new Error("Its formula has no such vertex.");
  player.select(vertex);
  if (why) {
    yield* reach(why.step);
    if ("variable" in why) player.askWhyKnown(why.variable);
    else player.askWhy(why.vertex, why.row);
  }
  yield* reach(step);
  player.timelineVersion.value++;
  player.seek(run.position);
}

async function replayDpll(
  formula: Formula,
  method: DpllMethod,
  state: Progress,
  signal?: AbortSignal,
): Promise<AnyPlayer> {
  if (state.moves.length > 0) throw new Error("It has moves by hand, which its method does not take.");
  const { DpllPlayer } = await import(/* webpackChunkName: "dpll" */ "./dpll-player");
  const player = new DpllPlayer(formula, method);
  await runInSlices(advancing(player, state.step), signal);
  return player;
}

export async function replay(formula: Formula, state: RunState, signal?: AbortSignal): Promise<AnyPlayer> {
  const { method, schedule, seed } = state;
  if (!isGraphMethod(method)) return replayDpll(formula, method, state, signal);
  const player = new Player(formula, { method, schedule, seed });
  await runInSlices(retrace(player, state), signal);
  // The first picture of a large graph gets a task of its own.
  if (formula.tier !== "svg") await yieldToBrowser(signal);
  return player;
}
