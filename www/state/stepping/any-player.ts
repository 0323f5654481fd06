import type { DpllPlayer } from "./dpll-player";
import type { Player } from "./player";

/** A run on the graph, or one on the clauses. */
export type AnyPlayer = Player | DpllPlayer;

/** Asks without naming the class, whose code loads on demand. */
export function isDpll(player: AnyPlayer): player is DpllPlayer {
  return player.kind === "clauses";
}
