import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TreeNode as Choice } from "../../engine/stepper";
import { Tree, type TreeNode } from "../../picture/tree";
import { useChoices } from "../../state/stepping/choices";
import { seek } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { useSize } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { METHODS } from "../../words/methods";
import { vertexName } from "../../words/names";
import "./search-tree.css";

const DRAWN_CHOICES = 60;
const LOOKS = { open: "current", failed: "failed", survived: "survived" } as const;

function Choices({ player, nodes }: { player: Player; nodes: Choice[] }): JSX.Element {
  const [element, size] = useSize();
  const drawn = nodes.map(({ id, parent, vertex, row, state, step }): TreeNode => {
    const attributes = { "data-choice": state, onClick: () => seek(player, step) };
    return { id, parent, text: `${vertexName(vertex)} ${row}`, look: LOOKS[state], attributes };
  });
  const areTrials = METHODS[player.method.value].choices === "trials";
  const latest = nodes.at(-1);
  const total = latest ? latest.id + 1 : 0;
  const trying = latest?.state === "open" ? `, now ${latest.row} at ${vertexName(latest.vertex)}` : "";
  const cut = total > nodes.length ? `. The latest ${numeral(DRAWN_CHOICES)} are drawn` : "";
  const none =
    player.verdict.value === "refuted"
      ? "None: Part A has refuted the formula."
      : "None yet: choices come after a yes from Part A.";
  const summary = total === 0 ? none : `${counted(total, areTrials ? "trial" : "choice")}${trying}${cut}.`;
  return (
    <section class="search-tree" aria-label="Choices">
      <p class="note">
        <b>{areTrials ? "Roots" : "Search tree"}</b> {summary}
      </p>
      <div ref={element}>
        <svg class="picture layer" role="img" aria-label={summary}>
          {size.width > 0 && <Tree nodes={drawn} size={size} />}
        </svg>
      </div>
    </section>
  );
}

/** The choices so far: the tree of a search, or the row of roots that `rooted` has tried. */
export function SearchTree({ player }: { player: Player }): JSX.Element {
  const nodes = useChoices(player, DRAWN_CHOICES);
  return useMemo(() => <Choices player={player} nodes={nodes} />, [nodes]);
}
