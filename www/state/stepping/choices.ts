import { useMemo } from "preact/hooks";
import type { TreeNode } from "../../engine/stepper";
import type { Player } from "./player";

/** The latest choices. They are fetched again only after a choice or a backtrack, not for each application. */
export function useChoices(player: Player, latest: number): TreeNode[] {
  const turns = player.frame.value.position - player.run.applications;
  return useMemo(() => player.run.tree(latest), [player, turns, player.timelineVersion.value]);
}
