// The graph in screen coordinates. Zooming spreads the vertices out and adds detail, rather than magnifying.
import type { Formula } from "../../engine/formula";
import { distance, extent, type Point, polar } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { Size } from "../../ui/size";
import { courseOf, distanceToCourse, type Geometry, pointOf, type SceneEdge } from "./drawing";
import { DETAIL_FROM } from "../../picture/dial-shape";
import { leastFontSize, type Labels, placeLabels } from "./labels";

/** More redundant edges than this hide the vertices, so only the shortest in view are drawn. */
export const DRAWN_EDGES = 2500;
/** With more edges than this in a picture, or more vertices of a dense graph, it is a crowd. */
const CROWD_FROM = { edges: 160, denseVertices: 30 };
const LARGEST_RADIUS_REM = 4.9;
const MOST_STRETCH = 1.3;

/** A shift, and a scale `k`. */
export type Zoom = Point & { k: number };
export const NO_ZOOM: Zoom = { x: 0, y: 0, k: 1 };

/** With "needed", the redundant edges are faded or, in a dense graph, left out. */
export type EdgeChoice = "all" | "needed";

export type Scene = Geometry & Labels;

function isCrowd({ dense }: Layout, vertices: number, edges: number): boolean {
  return edges > CROWD_FROM.edges || (dense && vertices > CROWD_FROM.denseVertices);
}

function radiusFor(spacing: number, { rem }: Size): number {
  const roomy = spacing * (spacing > 9 * rem ? 0.27 : 0.3);
  return Math.min(Math.max(roomy, Math.min(0.34 * spacing, DETAIL_FROM.ring + 1)), LARGEST_RADIUS_REM * rem);
}

/** The layout's points, fitted to the frame before any zoom, and how far apart neighbours then are. */
export function fit(layout: Layout, size: Size): { points: Point[]; spacing: number } {
  const isRing = layout.hub !== undefined;
  const upright = !isRing && size.height > 1.15 * size.width;
  const points = upright ? layout.points.map(({ x, y }) => ({ x: y, y: x })) : layout.points;
  // A ring bulges between its vertices, though not as far as their margin.
  const bulge = isRing ? Math.max(...points.map(({ x, y }) => Math.hypot(x, y))) - 0.28 : 0;
  const bulges = isRing ? [0, 1, 2, 3].map((quarter) => polar(bulge, (quarter * Math.PI) / 2)) : [];
  const { width, height, centre } = extent([...points, ...bulges]);
  let [across, down, spacing] = [0, 0, Math.min(size.width, size.height) / 2];
  // The margin depends on the radius, and the radius on the room that the margin leaves.
  for (let round = 0; round < 6; round++) {
    const radius = radiusFor(spacing, size);
    const text = Math.max(0.95 * size.rem + 0.42 * radius, 1.25 * leastFontSize(size, points.length) + 6);
    const label = radius < DETAIL_FROM.labels ? 0.4 * size.rem : text;
    across = Math.max(1, size.width - 2 * (radius + (isRing ? 0.6 * size.rem : label))) / (width || 0.01);
    down = Math.max(1, size.height - 2 * (radius + label)) / (height || 0.01);
    spacing = (spacing + Math.min(across, down, size.width, size.height)) / 2;
  }
  const scale = Math.min(across, down);
  // Spare width goes first to the labels at the sides, unless this is a crowd, whose labels hang below.
  if (!isRing && !isCrowd(layout, points.length, layout.needed.length / 3))
    across = Math.max(scale, across - (9 * size.rem) / (width || 1));
  const most = isRing ? scale : MOST_STRETCH * scale;
  [across, down] = [Math.min(across, most), Math.min(down, most)];
  return {
    spacing,
    points: points.map(({ x, y }) => ({
      x: size.width / 2 + (x - centre.x) * across,
      y: size.height / 2 + (y - centre.y) * down,
    })),
  };
}

type EdgeTest = (first: number, second: number) => boolean;

function listed(edges: Uint32Array, test: EdgeTest, most = Infinity, faded = false): SceneEdge[] {
  const found: SceneEdge[] = [];
  for (let index = 0; index < edges.length && found.length < most; index += 3) {
    const [first, second] = [edges[index] ?? 0, edges[index + 1] ?? 0];
    if (test(first, second)) found.push({ first, second, shared: edges[index + 2] ?? 0, faded });
  }
  return found;
}

/** The needed edges that pass the test, and the shortest `most` of the redundant ones. */
export function edgesWhere({ needed, redundant }: Layout, test: EdgeTest, most: number, fade = false): SceneEdge[] {
  return listed(needed, test).concat(listed(redundant, test, most, fade));
}

export function sceneOf(
  formula: Formula,
  layout: Layout,
  size: Size,
  fitted: ReturnType<typeof fit>,
  zoom: Zoom,
  choice: EdgeChoice = layout.dense ? "needed" : "all",
): Scene {
  const points = fitted.points.map(({ x, y }) => ({ x: zoom.x + zoom.k * x, y: zoom.y + zoom.k * y }));
  const spacing = fitted.spacing * zoom.k;
  const radius = radiusFor(spacing, size);
  const inView = points.map(
    ({ x, y }) => x > -radius && y > -radius && x < size.width + radius && y < size.height + radius,
  );
  const visible = [...points.keys()].filter((vertex) => inView[vertex]);
  const isDrawn = (first: number, second: number): boolean =>
    formula.summary.edges <= DRAWN_EDGES || inView[first] === true || inView[second] === true;
  const fade = choice === "needed";
  const edges = edgesWhere(layout, isDrawn, fade && layout.dense ? 0 : DRAWN_EDGES, fade);
  const crowded = isCrowd(layout, visible.length, edges.length);
  const geometry = { size, points, radius, spacing, visible, edges, crowded, hub: layout.hub };
  return { ...geometry, ...placeLabels(formula, geometry) };
}

function nearest<Item>(items: Item[], distanceTo: (item: Item) => number, within: number): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const away = distanceTo(item);
    if (away <= within) [best, within] = [item, away];
  }
  return best;
}

export function vertexAt(scene: Geometry, point: Point): number | undefined {
  return nearest(scene.visible, (vertex) => distance(point, pointOf(scene, vertex)), scene.radius + 3);
}

export function edgeAt(scene: Geometry, edges: SceneEdge[], point: Point): SceneEdge | undefined {
  const reach = edges.length > 200 ? 4 : 14;
  return nearest(edges, ({ first, second }) => distanceToCourse(point, courseOf(scene, first, second)), reach);
}

/** How strongly to draw the edges: the more there are, the fainter. */
export function edgeOpacity({ edges }: Geometry): number {
  return Math.min(1, Math.max(0.13, 140 / (edges.length || 1)));
}
