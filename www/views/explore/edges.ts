import { isDense } from "../../engine/layout/strategies";
import type { EdgeChoice } from "../../parts/graph/scene";
import { asking, explore } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";

/** The user's choice. Failing that, the needed edges where all would be a tangle, or to show why a yes is safe. */
export function shownEdges(player: Player): EdgeChoice {
  const { formula } = player;
  const showsJoinTree =
    formula.reading.acyclic && explore.safe.value && !asking.value && player.verdict.value === "affirmed";
  return explore.edges.value ?? (isDense(formula.summary) || showsJoinTree ? "needed" : "all");
}
