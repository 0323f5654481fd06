import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { usePlayer } from "../../state/stepping/use-player";
import { JOIN_TREE, redundancy, WHY_A_TREE_IS_SAFE } from "../../words/safety";
import { Graph } from "./graph";

/** Why Part A's yes is safe on an acyclic formula that it affirms: the steady state on the needed edges. */
export function JoinTree({ formula }: { formula: Formula }): JSX.Element {
  const player = usePlayer(formula, { schedule: "worklist" });
  useLayoutEffect(() => player.seek(Infinity), [player]);
  return (
    <figure class="join-tree">
      <Graph player={player} edges="needed" figure bare />
      <figcaption>
        {redundancy(formula)} {JOIN_TREE} {WHY_A_TREE_IS_SAFE}
      </figcaption>
    </figure>
  );
}
