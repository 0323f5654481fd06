// Drawings that look the same when they are turned: a polygon, a ring round its hub, or polygons inside each other.
import { cheapest, distance, distanceToSegment, ORIGIN, type Point, polar, segmentsCross } from "./geometry";
import type { Link } from "./links";
import { cyclesOf, type Permutation } from "./symmetry";

/** Its outer vertices are one unit from the origin. */
export interface Rosette {
  points: Point[];
  /** The vertex in the middle, if the others form one ring round it. */
  hub?: number;
}

/** Of the second polygon. At 1 the two take turns round one circle. */
const INNER_RADII = [1, 0.54];
/** An edge keeps this share of the vertices' spacing away from other vertices. */
const CLEARANCE = 0.3;
/** What one more polygon costs, in crossings. */
const POLYGON_COST = 1.5;

/** The number of crossings, which is infinite if vertices coincide or an edge runs through one. */
function crossingsOf(points: Point[], links: Link[]): number {
  const spacing = Math.min(...points.flatMap((one, at) => points.slice(0, at).map((other) => distance(one, other))));
  if (spacing < 0.1) return Infinity;
  const segments = links.map(({ first, second }) => [points[first], points[second]] as [Point, Point]);
  let crossings = 0;
  for (const [index, [a, b]] of segments.entries()) {
    const isInTheWay = (point: Point): boolean =>
      point !== a && point !== b && distanceToSegment(point, a, b) < CLEARANCE * spacing;
    if (points.some(isInTheWay)) return Infinity;
    const apart = segments.slice(0, index).filter((ends) => !ends.includes(a) && !ends.includes(b));
    crossings += apart.filter(([c, d]) => segmentsCross(a, b, c, d)).length;
  }
  return crossings;
}

/** Every drawing that turns by this symmetry, if its cycles make one or two like polygons and at most one centre. */
function drawingsOf(symmetry: Permutation): { points: Point[]; polygons: number; centre: number | undefined }[] {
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
    const start = corners === 5 ? 0 : -turn / (radius === 1 && inner.length > 0 ? 4 : 2);
    return symmetry.map((_, vertex) => {
      if (vertex === centre) return ORIGIN;
      if (outer.includes(vertex)) return polar(1, start + outer.indexOf(vertex) * turn);
      return polar(radius, start + (inner.indexOf(vertex) + offset) * turn);
    });
  };
  if (!second) return [{ points: drawing(first, [], 1, 0), polygons: 1, centre }];
  const offsets = Array.from({ length: 2 * corners }, (_, half) => half / 2);
  return INNER_RADII.flatMap((radius) =>
    offsets
      .flatMap((offset) => [drawing(first, second, radius, offset), drawing(second, first, radius, offset)])
      .map((points) => ({ points, polygons: radius === 1 ? 1 : 2, centre })),
  );
}

/**
 * The clearest rosette, if one is clear enough. Where all vertices are alike, it may have a crossing for each of them,
 * as the well-known drawings of such graphs do. Of vertices that could each be the hub, `likelyHub` is.
 */
export function rosetteOf(
  symmetries: Permutation[],
  links: Link[],
  likelyHub: number | undefined,
): Rosette | undefined {
  const count = symmetries[0]?.length ?? 0;
  const degreeOf = (vertex: number): number =>
    links.filter(({ first, second }) => first === vertex || second === vertex).length;
  const isRegular = symmetries[0]?.every((_, vertex) => degreeOf(vertex) === degreeOf(0));
  const isHub = (centre: number | undefined): centre is number =>
    centre !== undefined && degreeOf(centre) === count - 1 && links.length === 2 * (count - 1);

  // Symmetries with the same cycles' lengths and centre mostly give the same drawings, so a few of each are enough.
  const tried = new Map<string, number>();
  // Of drawings that are as good, the first is taken: one with the vertices in order, clockwise.
  const inOrder = symmetries.toSorted((a, b) => (a[0] ?? 0) - (b[0] ?? 0));
  const candidates = inOrder.flatMap((symmetry) => {
    const cycles = cyclesOf(symmetry);
    const kind = cycles.map((cycle) => (cycle.length === 1 ? `at ${cycle.join()}` : cycle.length)).join();
    tried.set(kind, (tried.get(kind) ?? 0) + 1);
    return cycles.length === 1 || (tried.get(kind) ?? 0) <= count ? drawingsOf(symmetry) : [];
  });
  const best = cheapest(candidates, ({ points, polygons, centre }) => {
    const crossings = crossingsOf(points, links);
    if (crossings > (isRegular ? count : 0)) return Infinity;
    if (centre === undefined) return crossings + POLYGON_COST * polygons;
    return centre === likelyHub && polygons === 1 ? 0 : crossings + POLYGON_COST * (polygons + 1);
  });
  if (!best) return undefined;
  return best.polygons === 1 && isHub(best.centre)
    ? { points: best.points, hub: best.centre }
    : { points: best.points };
}
