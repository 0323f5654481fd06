import type { Formula } from "../../engine/formula";
import { breathe } from "../../engine/task";
import { Player } from "../stepping/player";
import { SLICE_MS } from "../stepping/steppable";
import type { RunState } from "./link";

/** A new player, taken in time slices through the moves to the step. Throws if a move cannot be made. */
export async function replay(
  formula: Formula,
  { moves, step, ...options }: RunState,
  signal?: AbortSignal,
): Promise<Player> {
  const player = new Player(formula, options);
  const { run } = player;
  const reach = async (target: number): Promise<void> => {
    run.seek(Math.min(target, run.position));
    while (run.advance(target, SLICE_MS) === "out-of-time") await breathe(signal);
  };
  player.rest();
  for (const move of moves) {
    await reach(move.step - 1);
    if (run.position !== move.step - 1) throw new Error("One of its moves lies beyond the end of the run.");
    if ("row" in move) run.choose(move.vertex, move.row);
    else run.apply(move.source, move.vertex);
  }
  await reach(step);
  player.seek(run.position);
  if (formula.tier !== "svg") await breathe(signal);
  return player;
}
