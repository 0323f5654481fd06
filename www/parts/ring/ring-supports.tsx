// What runs between the nodes of a ring: the band, the lines of support, and the walk's trail.
import type { JSX } from "preact";
import type { Support } from "../../engine/stepper";
import { pathOf } from "../../picture/polyline";
import { classes } from "../../ui/classes";
import { around, isTwisted, onEachLap, type Ring, type RingWalk, nodeAt } from "./ring";
import type { RingShape } from "./ring-shape";

/** With more supports than this a stretch, on average, they are a tangle. */
const TANGLED_FROM = 3;

interface Props {
  ring: Ring;
  shape: RingShape;
  /** Those in view. */
  nodes: number[];
  walk: RingWalk;
  stop: number;
  animated: boolean;
}

/** A second lap is only walked after the first has failed, so it alone has the colour of failure. */
export function lapClass(ring: Ring, stop: number): string {
  return Math.ceil(stop / ring.length) % 2 === 0 && stop > 0 ? "even-lap" : "odd-lap";
}

/** From the outside in, so that a support keeps its element, and bends into its new shape, when the rows change. */
function byLane(rows: string[], supports: Support[]): Support[] {
  return supports.toSorted((a, b) => rows.indexOf(a.from) - rows.indexOf(b.from));
}

/** Two supports bound a band. Where they cross it turns over, and shows its other face. */
export function Band({ ring, shape, node }: { ring: Ring; shape: RingShape; node: number }): JSX.Element | null {
  const { rows, supports } = nodeAt(ring, node);
  const [outer, inner] = byLane(rows, supports).map(({ from, to }) => shape.support(node, from, to));
  if (!outer || !inner || supports.length > 2 || rows.length > 2) return null;
  const half = (outer.length - 1) / 2;
  const face = (start: number, end?: number): string =>
    `${pathOf([...outer.slice(start, end), ...inner.slice(start, end).reverse()])}Z`;
  const twisted = isTwisted(ring, node);
  return (
    <>
      <path class="band" d={face(0)} />
      <path class={twisted ? "band reverse" : "band"} d={face(half)} data-twist={twisted || undefined} />
    </>
  );
}

export function Supports({ ring, walk, stop, animated, shape, nodes }: Props): JSX.Element {
  const isForwards = walk.direction > 0;
  /** The stops so far at which the walk arrived along this support. */
  const arrivalsBy = (node: number, { from, to }: Support): number[] => {
    const leaves = isForwards ? from : to;
    const reaches = isForwards ? to : from;
    const firstLap = around(ring, isForwards ? node - walk.start : walk.start - node - 1) + 1;
    return onEachLap(ring, firstLap, stop).filter(
      (arrival) => walk.stops[arrival - 1]?.includes(leaves) && walk.stops[arrival]?.includes(reaches),
    );
  };
  const supports = nodes.flatMap((node) =>
    byLane(nodeAt(ring, node).rows, nodeAt(ring, node).supports).map((support, index) => {
      const points = shape.support(node, support.from, support.to);
      const d = pathOf(isForwards ? points : points.toReversed());
      // The gap under the upper support is what makes a crossing read as one.
      const middle = (points.length - 1) / 2;
      const gap = index === 1 && isTwisted(ring, node) && pathOf(points.slice(middle - 1, middle + 2));
      return { key: `${node}-${index}`, d, gap, latest: arrivalsBy(node, support).at(-1) };
    }),
  );
  const tangled = supports.length > TANGLED_FROM * nodes.length;
  if (tangled) supports.sort((a, b) => (a.latest ?? 0) - (b.latest ?? 0));
  return (
    <g class={tangled ? "tangle" : undefined}>
      {supports.map(({ key, d, gap, latest }) => (
        <g key={key}>
          {gap && <path class="support-gap" d={gap} />}
          <path class="support" d={d} />
          {latest !== undefined && (
            <path
              key={latest}
              class={classes("trail", lapClass(ring, latest), latest === stop && animated && "growing")}
              d={d}
              pathLength={1}
            />
          )}
        </g>
      ))}
      {animated &&
        supports
          .filter(({ latest }) => latest === stop)
          .map(({ key, d }) => (
            <path key={`${key}-${stop}`} class={`runner ${lapClass(ring, stop)}`} d={d} pathLength={1} />
          ))}
    </g>
  );
}
