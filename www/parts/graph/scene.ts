// The instance graph as the user has framed it. Zooming spreads the vertices out and adds detail, rather than magnifying.
import type { Formula } from "../../engine/formula";
import { isDense } from "../../engine/layout/density";
import { clamp, type Disc, extent, type Point } from "../../engine/layout/geometry";
import type { Layout } from "../../engine/layout/layout";
import type { Arrangement } from "../../picture/arrange";
import { straight } from "../../picture/course";
import { DETAIL_FROM } from "../../picture/dial-shape";
import { courseOf, discOf, type Ends, leastFontSize, type Scene, type SceneEdge, sceneOf } from "../../picture/scene";
import { spellings } from "../../picture/wording";
import type { Framing } from "../../state/screen/framing";
import type { Size } from "../../ui/size";

/** More redundant edges than this hide the vertices, so only the shortest in view are drawn. */
export const DRAWN_EDGES = 2500;
const LARGEST_RADIUS_REM = 4.9;
const MOST_STRETCH = 1.3;
/** From this zoom on, labels try to give their variables. */
const SPELLED_FROM_ZOOM = 1.3;
/** Of the distance between neighbours in a crowd. */
const CROWD_RADIUS = 0.31;

/** A shift, and a scale `k`. */
export type Zoom = Point & { k: number };

/** With "needed", the redundant edges are faded or, in a dense graph, left out. */
export type EdgeChoice = "all" | "needed";

export function zoomIn({ width, height }: Size, { zoom }: Framing): Zoom {
  return { x: zoom.x * width, y: zoom.y * height, k: zoom.k };
}

function framedDiscs(points: Point[], radius: number, size: Size, framing: Framing): Map<number, Disc> {
  const dragged = new Map(
    framing.dragged.map(({ vertex, x, y }) => [vertex, { x: x * size.width, y: y * size.height }]),
  );
  const zoom = zoomIn(size, framing);
  return new Map(
    points.map((point, vertex) => {
      const { x, y } = dragged.get(vertex) ?? point;
      return [vertex, { x: zoom.x + zoom.k * x, y: zoom.y + zoom.k * y, radius }];
    }),
  );
}

function usualEdges({ summary }: Formula): EdgeChoice {
  return isDense(summary) ? "needed" : "all";
}

/** A graph that is small enough to have been arranged for its frame. */
export function smallScene(
  formula: Formula,
  arrangement: Arrangement,
  framing: Framing,
  choice = usualEdges(formula),
): Scene {
  const { size, others } = arrangement;
  const { k } = framing.zoom;
  const radius = Math.min(discOf(arrangement, 0).radius * k, LARGEST_RADIUS_REM * size.rem);
  const scene = sceneOf(formula, {
    ...arrangement,
    discs: framedDiscs([...arrangement.discs.values()], radius, size, framing),
    edges: arrangement.edges.map((edge) => ({ ...edge, faded: edge.faded && choice === "needed" })),
    crowd: k >= SPELLED_FROM_ZOOM ? undefined : arrangement.crowd,
    widest: arrangement.widest ?? (k >= SPELLED_FROM_ZOOM ? 7 * size.rem : undefined),
  });
  if (choice === "needed") return scene;
  const redundant = others.map(({ first, second, shared }) => {
    const course = straight(discOf(scene, first), discOf(scene, second));
    return { first, second, shared: shared.length, faded: true, course };
  });
  return { ...scene, edges: [...scene.edges, ...redundant] };
}

/** A large layout's points, fitted to the frame before any zoom, and how far apart neighbours then are. */
export function fit(layout: Layout, size: Size): { points: Point[]; spacing: number } {
  const upright = size.height > 1.15 * size.width;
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

function listed(edges: Uint32Array, isDrawn: (vertex: number) => boolean, most: number): Ends[] {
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

/** The whole of a large graph. Every label says the same, or nobody could tell whose it is. */
export function crowdScene(
  formula: Formula,
  layout: Layout,
  size: Size,
  framing: Framing,
  choice = usualEdges(formula),
): Scene {
  const fitted = fit(layout, size);
  const spacing = fitted.spacing * framing.zoom.k;
  const radius = Math.min(CROWD_RADIUS * spacing, LARGEST_RADIUS_REM * size.rem);
  const discs = framedDiscs(fitted.points, radius, size, framing);
  const visible = new Set([...discs].flatMap(([vertex, disc]) => (isInView(disc, size) ? [vertex] : [])));
  const isDrawn = (vertex: number): boolean => formula.summary.edges <= DRAWN_EDGES || visible.has(vertex);
  const redundant = listed(layout.redundant, isDrawn, choice === "all" ? DRAWN_EDGES : 0);
  const edges = [...listed(layout.needed, isDrawn, Infinity), ...redundant];

  const fontSize = clamp(0.45 * radius, leastFontSize(size), size.rem);
  const labelled = radius < DETAIL_FROM.labels ? [] : [...visible];
  const hasRoom = (vertex: number): boolean => {
    const [wording] = spellings(formula, vertex, formula.variablesOf(vertex), fontSize, spacing);
    return wording !== undefined && wording.width <= spacing && wording.height < spacing - 2 * radius;
  };
  const widest = labelled.every(hasRoom) ? spacing : undefined;
  return sceneOf(formula, { size, discs, edges, fontSize, widest, crowd: labelled });
}

/** Every edge of a vertex that leads to another of the scene's, whether it is drawn or not. */
export function edgesOf(formula: Formula, scene: Scene, vertex: number): SceneEdge[] {
  const own = formula.variablesOf(vertex);
  return [...scene.discs.keys()].flatMap((other) => {
    const shared = formula.variablesOf(other).filter((variable) => own.includes(variable)).length;
    if (other === vertex || shared === 0) return [];
    const first = Math.min(vertex, other);
    const second = Math.max(vertex, other);
    return [{ first, second, shared, faded: false, course: courseOf(scene, first, second) }];
  });
}
