// The graph in screen coordinates. Zooming spreads the vertices out and adds detail, rather than magnifying.
import type { Formula } from "../../engine/formula";
import { distance, distanceToSegment, extent, ORIGIN, type Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { Size } from "../../ui/size";
import { DETAIL_FROM } from "./glyph-shape";
import { LABELLED_EDGES, type Labels, placeLabels } from "./labels";

/** More edges than this hide the vertices, so only the shortest in view are drawn. */
export const DRAWN_EDGES = 2500;
const LARGEST_RADIUS_REM = 4.9;
const MOST_STRETCH = 1.3;

/** A shift, and a scale `k`. */
export type Zoom = Point & { k: number };
export const NO_ZOOM: Zoom = { x: 0, y: 0, k: 1 };

export interface SceneEdge {
  first: number;
  second: number;
  shared: number;
}

export interface Geometry {
  size: Size;
  points: Point[];
  radius: number;
  /** How far apart neighbouring vertices are. */
  spacing: number;
  /** The vertices in view. */
  visible: number[];
  edges: SceneEdge[];
}

export type Scene = Geometry & Labels;

export function pointOf({ points }: Geometry, vertex: number): Point {
  return points[vertex] ?? ORIGIN;
}

function radiusFor(spacing: number, { rem }: Size): number {
  const roomy = spacing * (spacing > 9 * rem ? 0.27 : 0.3);
  return Math.min(Math.max(roomy, Math.min(0.34 * spacing, DETAIL_FROM.ring + 1)), LARGEST_RADIUS_REM * rem);
}

/** The layout's points, fitted to the frame before any zoom, and how far apart neighbours then are. */
export function fit(layout: Layout, size: Size): { points: Point[]; spacing: number } {
  const upright = size.height > 1.15 * size.width;
  const points = upright ? layout.points.map(({ x, y }) => ({ x: y, y: x })) : layout.points;
  const { width, height } = extent(points);
  let [across, down, spacing] = [0, 0, Math.min(size.width, size.height) / 2];
  // The margin depends on the radius, and the radius on the room that the margin leaves.
  for (let round = 0; round < 6; round++) {
    const radius = radiusFor(spacing, size);
    const label = radius < DETAIL_FROM.labels ? 0.4 * size.rem : 0.95 * size.rem + 0.42 * radius;
    across = Math.max(1, size.width - 2 * (radius + label)) / (width || 0.01);
    down = Math.max(1, size.height - 2 * (radius + label)) / (height || 0.01);
    spacing = (spacing + Math.min(across, down, size.width, size.height)) / 2;
  }
  const scale = Math.min(across, down);
  // Spare width goes first to the labels at the sides, unless this is a crowd, whose labels hang below.
  if (layout.edges.length / 3 <= LABELLED_EDGES) across = Math.max(scale, across - (9 * size.rem) / (width || 1));
  [across, down] = [Math.min(across, MOST_STRETCH * scale), Math.min(down, MOST_STRETCH * scale)];
  return {
    spacing,
    points: points.map(({ x, y }) => ({ x: size.width / 2 + x * across, y: size.height / 2 + y * down })),
  };
}

/** The first `most` edges that pass the test, shortest first. */
export function edgesWhere(
  { edges }: Layout,
  test: (first: number, second: number) => boolean,
  most: number,
): SceneEdge[] {
  const found: SceneEdge[] = [];
  for (let index = 0; index < edges.length && found.length < most; index += 3) {
    const [first, second] = [edges[index] ?? 0, edges[index + 1] ?? 0];
    if (test(first, second)) found.push({ first, second, shared: edges[index + 2] ?? 0 });
  }
  return found;
}

export function sceneOf(
  formula: Formula,
  layout: Layout,
  size: Size,
  fitted: ReturnType<typeof fit>,
  zoom: Zoom,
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
  const geometry = { size, points, radius, spacing, visible, edges: edgesWhere(layout, isDrawn, DRAWN_EDGES) };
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
  return nearest(
    edges,
    ({ first, second }) => distanceToSegment(point, pointOf(scene, first), pointOf(scene, second)),
    reach,
  );
}

/** How strongly to draw the edges: the more there are, the fainter. */
export function edgeOpacity({ edges }: Geometry): number {
  return Math.min(1, Math.max(0.13, 140 / (edges.length || 1)));
}
