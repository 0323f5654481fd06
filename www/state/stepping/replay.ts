// Makes a run again from what a link says of it. Throws if that cannot be done.
import type { Formula } from "../../engine/formula";
import { breathe } from "../../engine/task";
import type { Progress, RunState } from "../screen/run";
import { Player } from "./player";
import { SLICE_MS } from "./steppable";

/** Takes the player through the moves to the step, and yields after each time slice. */
export function* retrace(player: Player, { moves, step, vertex, why }: Progress): Generator<undefined, void> {
  const { run, formula } = player;
  function* reach(target: number): Generator<undefined, void> {
    run.seek(Math.min(target, run.position));
    while (run.advance(target, SLICE_MS) === "out-of-time") yield;
  }
  player.rest();
  for (const move of moves) {
    yield* reach(move.step - 1);
    if (run.position !== move.step - 1) throw new Error("One of its moves lies beyond the end of the run.");
    if ("row" in move) run.choose(move.vertex, move.row);
    else run.apply(move.source, move.vertex);
  }
  if (vertex !== undefined && vertex >= formula.summary.vertices) throw new Error("Its formula has no such vertex.");
  player.select(vertex);
  if (why) {
    yield* reach(why.step);
    player.askWhy(why.vertex, why.row);
  }
  yield* reach(step);
  player.timelineVersion.value++;
  player.seek(run.position);
}

export async function replay(formula: Formula, state: RunState, signal?: AbortSignal): Promise<Player> {
  const player = new Player(formula, { method: state.method, schedule: state.schedule, seed: state.seed });
  const slices = retrace(player, state);
  while (!slices.next().done) await breathe(signal);
  if (formula.tier !== "svg") await breathe(signal);
  return player;
}
