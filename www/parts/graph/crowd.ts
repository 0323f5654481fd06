// The whole of a graph that is too large to have been arranged for its frame.
import type { Formula } from "../../engine/formula";
import { clamp, type Disc, extent, type Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import { DETAIL_FROM } from "../../picture/dial-shape";
import { type Ends, leastFontSize, type Scene, sceneOf } from "../../picture/scene";
import { RADIUS } from "../../picture/arrange/styles";
import { fullWordings } from "../../picture/wording";
import type { Framing } from "../../state/screen/framing";
import type { Size } from "../../ui/size";
import { DRAWN_EDGES, framedDiscs, usualEdges } from "./scene";

const UPRIGHT_FROM_ASPECT = 1.15;
const MOST_STRETCH = 1.3;
/** Of the distance between neighbours. */
export const CROWD_RADIUS = 0.31;
const FONT_OF_RADIUS = 0.45;

/** A large layout's points, fitted to the frame before any zoom, and how far apart neighbours then are. */
export function fitted(layout: Pick<Layout, "points">, size: Size): { points: Point[]; spacing: number } {
  const upright = size.height > UPRIGHT_FROM_ASPECT * size.width;
  const points = upright ? layout.points.map(({ x, y }) => ({ x: y, y: x })) : layout.points;
  const { width, height, centre } = extent(points);
  // Half a spacing all round holds the outer vertices, and a line of text their names.
  const across = (size.width - size.rem) / (width + 1);
  const down = (size.height - 2 * size.rem) / (height + 1);
  const spacing = Math.min(across, down);
  return {
    spacing,
    points: points.map(({ x, y }) => ({
      x: size.width / 2 + (x - centre.x) * Math.min(across, MOST_STRETCH * spacing),
      y: size.height / 2 + (y - centre.y) * Math.min(down, MOST_STRETCH * spacing),
    })),
  };
}

function edgesIn(edges: Uint32Array, isDrawn: (vertex: number) => boolean, most: number): Ends[] {
  const found: Ends[] = [];
  for (let index = 0; index < edges.length && found.length < most; index += 3) {
    const first = edges[index] ?? 0;
    const second = edges[index + 1] ?? 0;
    if (isDrawn(first) || isDrawn(second)) found.push({ first, second, shared: edges[index + 2] ?? 0, faded: false });
  }
  return found;
}

export function isInView({ x, y, radius }: Disc, size: Size): boolean {
  return x > -radius && y > -radius && x < size.width + radius && y < size.height + radius;
}

/** The whole of a large graph. All labels are full or none is, since in a mix nobody could tell whose is whose. */
export function crowdScene(
  formula: Formula,
  layout: Layout,
  size: Size,
  framing: Framing,
  choice = usualEdges(formula),
): Scene {
  const inFrame = fitted(layout, size);
  const spacing = inFrame.spacing * framing.zoom.k;
  const radius = Math.min(CROWD_RADIUS * spacing, RADIUS.mostRem * size.rem);
  const discs = framedDiscs(inFrame.points, radius, size, framing);
  const visible = new Set([...discs].flatMap(([vertex, disc]) => (isInView(disc, size) ? [vertex] : [])));
  const isDrawn = (vertex: number): boolean => formula.summary.edges <= DRAWN_EDGES || visible.has(vertex);
  const redundant = edgesIn(layout.redundant, isDrawn, choice === "all" ? DRAWN_EDGES : 0);
  const edges = [...edgesIn(layout.needed, isDrawn, Infinity), ...redundant];

  const fontSize = clamp(FONT_OF_RADIUS * radius, leastFontSize(size), size.rem);
  const labelled = radius < DETAIL_FROM.labels ? [] : [...visible];
  const fitsInFull = (vertex: number): boolean => {
    const [wording] = fullWordings(formula, vertex, formula.variablesOf(vertex), fontSize, spacing);
    return wording !== undefined && wording.width <= spacing && wording.height < spacing - 2 * radius;
  };
  const widest = labelled.every(fitsInFull) ? spacing : undefined;
  return sceneOf(formula, { size, discs, edges, fontSize, widest, crowd: labelled });
}
