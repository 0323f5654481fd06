import type { JSX } from "preact";
import { Tree, type TreeNode } from "../../picture/tree";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { seek } from "../../state/stepping/playback";
import { counted } from "../../words/english";
import { literalText } from "../../words/names";
import { Fitted } from "./fitted";

const DRAWN_BRANCHES = 40;

/** The tree of DPLL's choices. A branch that met a conflict ends in a cross, and the current one is bold. */
export function Branches({ player }: { player: DpllPlayer }): JSX.Element {
  const frame = player.frame.value;
  const branches = player.run.tree(DRAWN_BRANCHES);
  const latest = branches.at(-1);
  const way = new Set<number | undefined>([latest?.id]);
  for (const { id, parent } of branches.toReversed()) if (way.has(id)) way.add(parent);
  const nodes = branches.map(({ id, parent, literal, failed, step }): TreeNode => {
    const isOnWay = way.has(id);
    const lookUnlessFailed = isOnWay ? "current" : "left";
    const look = failed ? "failed" : lookUnlessFailed;
    const attributes = { "data-branch": look, onClick: () => seek(player, step) };
    return { id, parent, text: literalText(player.formula, literal), look, isOnWay, attributes };
  });
  const tried = counted(latest ? latest.id + 1 : 0, "value");
  return (
    <Fitted name="branches" label={`The tree of choices: ${tried} tried`} frame={frame}>
      {(size) =>
        nodes.length > 0 ? (
          <Tree nodes={nodes} size={size} />
        ) : (
          <text class="aside" y={size.rem} font-size={size.rem}>
            No choice has been made.
          </text>
        )
      }
    </Fitted>
  );
}
