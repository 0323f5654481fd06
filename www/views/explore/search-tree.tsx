import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { TreeNode } from "../../engine/stepper";
import type { Point } from "../../engine/layout/geometry";
import { arrangeTree } from "../../engine/layout/tree";
import { useChoices } from "../../state/stepping/choices";
import { seek } from "../../state/stepping/playback";
import type { Player } from "../../state/stepping/player";
import { useSize } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { vertexName } from "../../words/names";
import "./search-tree.css";

const LATEST = 60;
const MARKS = { open: "", failed: "✗", survived: "✓" };

function Tree({ player, nodes }: { player: Player; nodes: TreeNode[] }): JSX.Element {
  const [element, { width, height, rem }] = useSize();
  const { places, columns, depth } = arrangeTree(nodes);
  const [across, down] = [
    Math.min(6 * rem, (width - 2 * rem) / (columns + 1)),
    Math.min(2.2 * rem, (height - 1.4 * rem) / (depth || 1)),
  ];
  const at = (id: number | undefined): Point => {
    const { x, y } = places.get(id) ?? { x: 0, y: 0 };
    return { x: rem + x * across, y: 0.5 * rem + y * down };
  };
  const radius = Math.max(2, Math.min(0.55 * rem, across * 0.4, down * 0.42));
  const total = (nodes.at(-1)?.id ?? -1) + 1;
  const rooted = player.method.value === "rooted";
  const latest = nodes.at(-1);
  const trying = latest?.state === "open" ? `, now ${latest.row} at ${vertexName(latest.vertex)}` : "";
  const cut = total > nodes.length ? `. The latest ${numeral(LATEST)} are drawn` : "";
  const summary =
    total === 0 ? "None yet: choices follow Part A." : `${counted(total, rooted ? "trial" : "choice")}${trying}${cut}.`;
  return (
    <section class="search-tree" aria-label="Choices">
      <p class="note">
        <b>{rooted ? "Roots" : "Search tree"}</b> {summary}
      </p>
      <div ref={element}>
        <svg class="layer" role="img" aria-label={summary}>
          {nodes.map(({ id, parent, state }) => (
            <path
              key={id}
              class={state}
              d={`M${at(parent).x} ${at(parent).y + (parent === undefined ? 0 : down * 0.45)}H${at(id).x}V${at(id).y}M${at(parent).x} ${at(parent).y}v${down / 2}`}
            />
          ))}
          {nodes.map(({ id, vertex, row, state, step }) => (
            <g
              key={id}
              class={state}
              data-choice={state}
              transform={`translate(${at(id).x} ${at(id).y})`}
              onClick={() => seek(player, step)}
            >
              <title>{`${row} at ${vertexName(vertex)}`}</title>
              <circle r={radius} />
              {radius > 0.4 * rem && <text class="mark">{MARKS[state]}</text>}
              {down > 0.85 * rem && across > 4.2 * rem && <text x={radius + 4}>{`${vertexName(vertex)} ${row}`}</text>}
            </g>
          ))}
        </svg>
      </div>
    </section>
  );
}

/** The choices so far: the tree of a search, or the row of roots that `rooted` has tried. */
export function SearchTree({ player }: { player: Player }): JSX.Element {
  const nodes = useChoices(player, LATEST);
  return useMemo(() => <Tree player={player} nodes={nodes} />, [nodes]);
}
