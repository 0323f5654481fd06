import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { extent } from "../../engine/layout/geometry";
import { runAtOnce } from "../../engine/slices";
import { arranged } from "../../picture/arrange/arranged";
import { pathOf } from "../../picture/polyline";
import { sceneOf } from "../../picture/scene";

/** The graph is arranged in this frame, and then scaled to fit. */
const FRAME = { width: 640, height: 640, rem: 8 };
/** As a share of the graph's longer side. */
const DOT_RADIUS = 0.04;
const EDGE_WIDTH_RADII = 0.25;
const MARGIN_RADII = 2;

/** The shape of a formula's graph, with no rows and no words. */
export function Thumbnail({ formula }: { formula: Formula }): JSX.Element {
  const { discs, edges } = useMemo(() => {
    const arrangement = runAtOnce(arranged(formula, FRAME));
    const points = Array.from(arrangement.discs.values(), (disc) => ({ ...disc, radius: 0 }));
    return sceneOf(formula, { ...arrangement, discs: new Map(points.entries()), crowd: [] });
  }, [formula]);
  const { centre, width, height } = extent([...discs.values()]);
  const radius = DOT_RADIUS * Math.max(width, height);
  const halfSide = Math.max(width, height) / 2 + MARGIN_RADII * radius;
  return (
    <svg
      class="thumbnail"
      viewBox={`${centre.x - halfSide} ${centre.y - halfSide} ${2 * halfSide} ${2 * halfSide}`}
      aria-hidden="true"
    >
      <path d={edges.map(({ polyline }) => pathOf(polyline)).join("")} stroke-width={EDGE_WIDTH_RADII * radius} />
      {Array.from(discs, ([vertex, { x, y }]) => (
        <circle key={vertex} cx={x} cy={y} r={radius} />
      ))}
    </svg>
  );
}
