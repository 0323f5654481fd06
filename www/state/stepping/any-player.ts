import type { DpllMethod, Method } from "../../engine/stepper";
import type { DpllPlayer } from "./dpll-player";
import type { Player } from "./player";

/** A run on the graph, or one on the clauses. */
export type AnyPlayer = Player | DpllPlayer;

/** Asks without naming the class, whose code loads on demand. */
export function isDpll(player: AnyPlayer): player is DpllPlayer {
  return typeof player.method === "string";
}

export function methodOf(player: AnyPlayer): Method | DpllMethod {
  return isDpll(player) ? player.method : player.method.value;
}
