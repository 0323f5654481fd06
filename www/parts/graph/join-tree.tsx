import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { runInSlices } from "../../engine/slices";
import { advancing } from "../../state/stepping/steppable";
import { usePlayer } from "../../state/stepping/use-player";
import { useTask } from "../../ui/task-status";
import { JOIN_TREE, redundancy, WHY_A_TREE_IS_SAFE } from "../../words/safety";
import { Graph } from "./graph";
import "./join-tree.css";

/** Why Part A's yes is safe on an acyclic formula that it affirms: the steady state on the needed edges. */
export function JoinTree({ formula }: { formula: Formula }): JSX.Element {
  const player = usePlayer(formula, { schedule: "worklist" });
  useTask((signal) => runInSlices(advancing(player, Infinity), signal), [player]);
  return (
    <figure class="join-tree">
      <Graph player={player} edges="needed" figure bare />
      <figcaption>
        {formula.tier !== "tiles" && redundancy(formula)} {JOIN_TREE} {WHY_A_TREE_IS_SAFE}
      </figcaption>
    </figure>
  );
}
