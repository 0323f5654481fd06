import type { JSX } from "preact";
import type { Point } from "../../engine/layout/geometry";
import { arrangeTree } from "../../engine/layout/tree";
import type { DpllBranch } from "../../engine/stepper";
import type { DpllPlayer } from "../../state/stepping/dpll-player";
import { seek } from "../../state/stepping/playback";
import type { Size } from "../../ui/size";
import { counted } from "../../words/english";
import { literalText } from "../../words/names";
import { ems } from "./ems";
import { Fitted } from "./fitted";

const LATEST = 40;

function cross(reach: number): string {
  return `M${-reach} ${-reach}L${reach} ${reach}M${reach} ${-reach}L${-reach} ${reach}`;
}

function Tree({ player, branches, size }: { player: DpllPlayer; branches: DpllBranch[]; size: Size }): JSX.Element {
  const { width, height, rem } = size;
  const { places, columns, depth } = arrangeTree(branches);
  const textOf = ({ literal }: DpllBranch): string => literalText(player.formula, literal);
  const widest = Math.max(...branches.map((branch) => ems(textOf(branch)) * rem)) + 1.5 * rem;
  const across = Math.min(widest + rem, (width - 1.2 * rem) / (columns + 1));
  const down = Math.min(2.3 * rem, (height - 1.2 * rem) / depth);
  const at = (id: number | undefined): Point => {
    const { x, y } = places.get(id) ?? { x: 0, y: 0 };
    return { x: 0.8 * rem + x * across, y: 0.3 * rem + y * down };
  };
  const standing = new Set<number | undefined>();
  for (const { id, parent } of [...branches].reverse()) {
    if (standing.size === 0 || standing.has(id)) standing.add(id).add(parent);
  }
  const radius = Math.max(2, Math.min(0.55 * rem, across * 0.42, down * 0.42));
  const hasRoom = (branch: DpllBranch): boolean => {
    const { x, y } = at(branch.id);
    const next = branches.map(({ id }) => at(id)).find((other) => other.y === y && other.x > x);
    const end = x + radius + 0.3 * rem + ems(textOf(branch)) * rem;
    return down > 1.05 * rem && end < (next ? next.x - radius : width);
  };
  const look = ({ id, failed }: DpllBranch): string => (failed ? "failed" : standing.has(id) ? "current" : "left");
  return (
    <g font-size={rem}>
      {branches.map(({ id, parent }) => {
        const [from, to] = [at(parent), at(id)];
        const d = `M${from.x} ${from.y}V${to.y - down / 2}H${to.x}V${to.y}`;
        return <path key={id} class={standing.has(id) ? "twig current" : "twig"} d={d} />;
      })}
      {branches.map((branch) => (
        <g
          key={branch.id}
          class={`branch ${look(branch)}`}
          data-branch={look(branch)}
          transform={`translate(${at(branch.id).x} ${at(branch.id).y})`}
          onClick={() => seek(player, branch.step)}
        >
          <title>{textOf(branch)}</title>
          <circle r={radius} />
          {branch.failed && <path d={cross(radius / 2.4)} />}
          {hasRoom(branch) && <text x={radius + 0.25 * rem}>{textOf(branch)}</text>}
        </g>
      ))}
    </g>
  );
}

/** The tree of DPLL's choices. A branch that met a conflict ends in a cross, and the current one is bold. */
export function Branches({ player }: { player: DpllPlayer }): JSX.Element {
  const [frame, branches] = [player.frame.value, player.run.tree(LATEST)];
  const tried = counted((branches.at(-1)?.id ?? -1) + 1, "value");
  return (
    <Fitted name="branches" label={`The tree of choices: ${tried} tried`} frame={frame}>
      {(size) =>
        branches.length > 0 ? (
          <Tree player={player} branches={branches} size={size} />
        ) : (
          <text class="aside" y={size.rem} font-size={size.rem}>
            No choice has been made.
          </text>
        )
      }
    </Fitted>
  );
}
