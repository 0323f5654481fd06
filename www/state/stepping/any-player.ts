import type { DpllPlayer } from "./dpll-player";
import type { Player } from "./player";

/** A run on the graph, or one on the clauses. Tell them apart by `kind`, since DPLL's code loads on demand. */
export type AnyPlayer = Player | DpllPlayer;

/** The player, if its run is on the graph. */
export function onGraph(player: AnyPlayer): Player | undefined {
  return player.kind === "graph" ? player : undefined;
}
