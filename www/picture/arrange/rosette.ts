// Drawings that look the same when they are turned: a polygon, a ring round its hub, or polygons inside each other.
import {
  cheapest,
  distanceToSegment,
  ORIGIN,
  type Point,
  polar,
  segmentsCross,
  spacingOf,
} from "../../engine/layout/geometry";
import type { Edge } from "../../engine/stepper";
import { cyclesOf, type Permutation } from "./symmetry";

/** Its outer vertices are one unit from the origin. */
export interface Rosette {
  points: Point[];
  /** The vertex in the middle, if the others form one ring round it. */
  hub: number | undefined;
}

interface Candidate {
  points: Point[];
  circles: number;
  centre: number | undefined;
}

/** The radii that are tried for a second polygon. At 1 the corners of the two alternate on one circle. */
const INNER_RADII = [1, 0.54];
/** An edge keeps this share of the vertices' spacing away from other vertices. */
const CLEARANCE = 0.3;
/** Vertices that are closer than this count as being in one place. */
const LEAST_SPACING = 0.1;
/** What one more circle costs, in crossings. A vertex in the centre costs as much. */
const CIRCLE_COST = 1.5;

/** The number of crossings, which is infinite if vertices coincide or an edge runs through one, or if it passes `most`. */
function crossingsOf(points: Point[], edges: Edge[], most: number): number {
  const spacing = spacingOf(points);
  if (spacing < LEAST_SPACING) return Infinity;
  const segments = edges.map(({ first, second }) => [points[first], points[second]] as [Point, Point]);
  let crossings = 0;
  for (const [index, [a, b]] of segments.entries()) {
    const isInTheWay = (point: Point): boolean =>
      point !== a && point !== b && distanceToSegment(point, a, b) < CLEARANCE * spacing;
    if (points.some(isInTheWay)) return Infinity;
    const apart = segments.slice(0, index).filter((ends) => !ends.includes(a) && !ends.includes(b));
    crossings += apart.filter(([c, d]) => segmentsCross(a, b, c, d)).length;
    if (crossings > most) return Infinity;
  }
  return crossings;
}

/** Every drawing that turns by this symmetry, if its cycles make one or two like polygons and at most one centre. */
function drawingsOf(symmetry: Permutation): Candidate[] {
  const cycles = cyclesOf(symmetry);
  const polygons = cycles.filter(({ length }) => length > 1);
  const [first = [], second] = polygons;
  const corners = first.length;
  if (corners < 3 || polygons.length > 2 || cycles.length > polygons.length + 1) return [];
  if (second && second.length !== corners) return [];
  const centre = cycles.find(({ length }) => length === 1)?.[0];
  const turn = (2 * Math.PI) / corners;

  const drawing = (outer: number[], inner: number[], radius: number, offset: number): Point[] => {
    // A pentagon is known with a corner at the top. Other polygons lie flat there, which saves height.
    const gap = radius === 1 && inner.length > 0 ? turn / 2 : turn;
    const start = corners === 5 ? 0 : -gap / 2;
    return symmetry.map((_, vertex) => {
      if (vertex === centre) return ORIGIN;
      if (outer.includes(vertex)) return polar(1, start + outer.indexOf(vertex) * turn);
      return polar(radius, start + (inner.indexOf(vertex) + offset) * turn);
    });
  };
  if (!second) return [{ points: drawing(first, [], 1, 0), circles: 1, centre }];
  const offsets = Array.from({ length: 2 * corners }, (_, half) => half / 2);
  return INNER_RADII.flatMap((radius) =>
    offsets
      .flatMap((offset) => [drawing(first, second, radius, offset), drawing(second, first, radius, offset)])
      .map((points) => ({ points, circles: radius === 1 ? 1 : 2, centre })),
  );
}

/**
 * The clearest rosette, if one is clear enough. Where all vertices are alike, it may have a crossing for each of them,
 * as the well-known drawings of such graphs do. `likelyHub` is preferred for the centre.
 */
export function rosetteOf(
  symmetries: Permutation[],
  edges: Edge[],
  likelyHub: number | undefined,
): Rosette | undefined {
  const count = symmetries[0]?.length ?? 0;
  const degreeOf = (vertex: number): number =>
    edges.filter(({ first, second }) => first === vertex || second === vertex).length;
  const isRegular = symmetries[0]?.every((_, vertex) => degreeOf(vertex) === degreeOf(0));
  const isHub = (centre: number | undefined): boolean =>
    centre !== undefined && degreeOf(centre) === count - 1 && edges.length === 2 * (count - 1);

  // Symmetries with the same cycles' lengths and centre mostly give the same drawings, so a few of each are enough.
  const tried = new Map<string, number>();
  // A tie goes to the first drawing, so those with the vertices in clockwise order come first.
  const inOrder = symmetries.toSorted((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
  const candidates = inOrder.flatMap((symmetry) => {
    const cycles = cyclesOf(symmetry);
    const kind = cycles.map((cycle) => (cycle.length === 1 ? `at ${cycle.join()}` : cycle.length)).join();
    tried.set(kind, (tried.get(kind) ?? 0) + 1);
    return cycles.length === 1 || (tried.get(kind) ?? 0) <= count ? drawingsOf(symmetry) : [];
  });
  const best = cheapest(candidates, ({ points, circles, centre }) => {
    const crossings = crossingsOf(points, edges, isRegular ? count : 0);
    if (crossings === Infinity) return Infinity;
    if (centre === undefined) return crossings + CIRCLE_COST * circles;
    return centre === likelyHub && circles === 1 ? 0 : crossings + CIRCLE_COST * (circles + 1);
  });
  return best && { points: best.points, hub: best.circles === 1 && isHub(best.centre) ? best.centre : undefined };
}
