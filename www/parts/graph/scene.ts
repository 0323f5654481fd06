// The instance graph as the user has framed it. Zooming spreads the vertices out and adds detail, rather than magnifying.
import type { Formula } from "../../engine/formula";
import { isDense } from "../../engine/layout/strategies";
import type { Disc, Point } from "../../engine/layout/geometry";
import type { Arrangement } from "../../picture/arrange/arrange";
import { straight } from "../../picture/polyline";
import { routesIn, discOf, type Scene, type SceneEdge, sceneOf, sharedBy } from "../../picture/scene";
import { RADIUS } from "../../picture/arrange/styles";
import type { Framing } from "../../state/screen/framing";
import type { Size } from "../../ui/size";

/** More redundant edges than this hide the vertices, so only the shortest in view are drawn. */
export const DRAWN_EDGES = 2500;
/** From this zoom on, labels try to give their variables, in this width. */
const FULL_LABELS = { fromZoom: 1.3, widestRem: 7 };

/** A shift, and a scale `k`. */
export type Zoom = Point & { k: number };

/** With "needed", the redundant edges are faded or, in a dense graph, left out. */
export type EdgeChoice = "all" | "needed";

export function zoomInPixels({ width, height }: Size, { zoom }: Framing): Zoom {
  return { x: zoom.x * width, y: zoom.y * height, k: zoom.k };
}

export function framedDiscs(points: Point[], radius: number, size: Size, framing: Framing): Map<number, Disc> {
  const dragged = new Map(
    framing.dragged.map(({ vertex, x, y }) => [vertex, { x: x * size.width, y: y * size.height }]),
  );
  const zoom = zoomInPixels(size, framing);
  return new Map(
    points.map((point, vertex) => {
      const { x, y } = dragged.get(vertex) ?? point;
      return [vertex, { x: zoom.x + zoom.k * x, y: zoom.y + zoom.k * y, radius }];
    }),
  );
}

export function usualEdges({ summary }: Formula): EdgeChoice {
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
  const radius = Math.min(discOf(arrangement, 0).radius * k, RADIUS.mostRem * size.rem);
  const isZoomedIn = k >= FULL_LABELS.fromZoom;
  const scene = sceneOf(formula, {
    ...arrangement,
    discs: framedDiscs([...arrangement.discs.values()], radius, size, framing),
    edges: arrangement.edges.map((edge) => ({ ...edge, faded: edge.faded && choice === "needed" })),
    statements: arrangement.statements === true || isZoomedIn,
    crowd: isZoomedIn ? undefined : arrangement.crowd,
    widest: arrangement.widest ?? (isZoomedIn ? FULL_LABELS.widestRem * size.rem : undefined),
  });
  if (choice === "needed") return scene;
  const redundant = others.map(({ first, second, shared }) => {
    const polyline = straight(discOf(scene, first), discOf(scene, second));
    return { first, second, shared: shared.length, faded: true, polyline };
  });
  return { ...scene, edges: [...scene.edges, ...redundant] };
}

/** Every edge of a vertex that leads to another of the scene's, whether it is drawn or not. */
export function edgesOf(formula: Formula, scene: Scene, vertex: number): SceneEdge[] {
  const routeOf = routesIn(scene);
  return [...scene.discs.keys()].flatMap((other) => {
    const shared = sharedBy(formula, vertex, other).length;
    if (other === vertex || shared === 0) return [];
    const first = Math.min(vertex, other);
    const second = Math.max(vertex, other);
    return [{ first, second, shared, faded: false, polyline: routeOf(first, second) }];
  });
}
