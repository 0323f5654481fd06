// Springs whose lengths are distances in the graph: along each edge, and from a few far-apart pivots to all.
import type { Edge, Point } from "./geometry";

const ALL_PIVOTS_UP_TO = 150;
const PIVOTS = 24;
/** Long edges of a dense graph cannot all be satisfied, so a sample of them does as well. */
const EDGE_SPRINGS = 25_000;

export interface Spring {
  source: number;
  target: number;
  length: number;
  strength: number;
}

/** Vertices of other components count as a little beyond the farthest of this one. */
function hopsFrom(pivot: number, neighbours: number[][]): number[] {
  const hops = new Map([[pivot, 0]]);
  let farthest = 0;
  for (const [vertex, soFar] of hops) {
    farthest = soFar;
    for (const next of neighbours[vertex] ?? []) if (!hops.has(next)) hops.set(next, soFar + 1);
  }
  return neighbours.map((_, vertex) => hops.get(vertex) ?? farthest + 1.5);
}

/** Each pivot is the vertex farthest from those before it. */
function pivotsOf(neighbours: number[][]): Map<number, number[]> {
  const wanted = neighbours.length <= ALL_PIVOTS_UP_TO ? neighbours.length : PIVOTS;
  const pivots = new Map<number, number[]>();
  let nearest = neighbours.map(() => Infinity);
  while (pivots.size < wanted) {
    const pivot = nearest.indexOf(Math.max(...nearest));
    const hops = hopsFrom(pivot, neighbours);
    pivots.set(pivot, hops);
    nearest = nearest.map((soFar, vertex) => Math.min(soFar, hops[vertex] ?? 0));
  }
  return pivots;
}

/** The springs, and a rough first picture that already has the graph's overall shape. */
export function springsOf(count: number, edges: Edge[]): { springs: Spring[]; sketch: Point[] } {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [first, second] of edges) {
    neighbours[first]?.push(second);
    neighbours[second]?.push(first);
  }
  const pivots = pivotsOf(neighbours);
  const stride = Math.ceil(edges.length / EDGE_SPRINGS);
  const pairs = edges
    .filter((_, index) => index % stride === 0)
    .map(([source, target]) => ({ source, target, hops: 1 }));
  let totalHops = 0;
  for (const [source, row] of pivots) {
    for (const [target, hops] of row.entries()) {
      totalHops += hops;
      if (hops > 1 && (source < target || !pivots.has(target))) pairs.push({ source, target, hops });
    }
  }

  // In a dense graph everything is near, so a hop is stretched until all vertices have room.
  const hop = Math.max(1, (0.42 * Math.sqrt(count)) / (totalHops / (count * pivots.size) || 1));
  const load = new Float64Array(count);
  for (const { source, target, hops } of pairs)
    for (const end of [source, target]) load[end] = (load[end] ?? 0) + 1 / hops;
  const springs = pairs.map(({ source, target, hops }) => {
    const strength = 1 / hops / Math.min(load[source] ?? 1, load[target] ?? 1);
    return { source, target, length: hops * hop, strength };
  });

  const rows = [...pivots.values()];
  const across = (first: number, vertex: number): number =>
    (hop * ((rows[first]?.[vertex] ?? 0) - (rows[first + 1]?.[vertex] ?? 0))) / 2;
  return { springs, sketch: neighbours.map((_, vertex) => ({ x: across(0, vertex), y: across(2, vertex) })) };
}
