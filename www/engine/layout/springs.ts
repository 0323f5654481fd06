// Sparse stress minimisation by stochastic gradient descent.
// The springs' lengths are distances in the graph: along each edge, and from a few far-apart pivots to all.
// d3-force is not used, because it is far slower on large graphs.
import type { EdgeTriple, Point } from "./geometry";
import { shuffled } from "../shuffled";

const ALL_PIVOTS_UP_TO = 150;
const PIVOTS = 20;
/** Vertices of other components count as so many hops beyond the farthest of this one. */
const COMPONENT_GAP = 1.5;
/** The mean distance between vertices that fill an area evenly, over the square root of their number. */
const EVEN_DISTANCE = 0.42;
const LAST_HEAT = 0.01;
/** Each round keeps this share of the heat. */
const COOLING = { small: 0.85, large: 0.7 };

interface Spring {
  from: Point;
  to: Point;
  hops: number;
  /** How firmly it pulls each end. A pivot stands for the vertices around it, so it hardly gives way. */
  pullsFrom: number;
  pullsTo: number;
}

function hopsFrom(pivot: number, neighbours: number[][]): number[] {
  const hops = neighbours.map((_, vertex): number => (vertex === pivot ? 0 : -1));
  const queue = [pivot];
  let farthest = 0;
  for (const vertex of queue) {
    farthest = hops[vertex] ?? 0;
    for (const next of neighbours[vertex] ?? []) {
      if (hops[next] !== -1) continue;
      hops[next] = farthest + 1;
      queue.push(next);
    }
  }
  return hops.map((away) => (away < 0 ? farthest + COMPONENT_GAP : away));
}

/** Max-min sampling: each pivot is the vertex farthest from those before it. */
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

function neighboursOf(count: number, edges: EdgeTriple[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [first, second] of edges) {
    neighbours[first]?.push(second);
    neighbours[second]?.push(first);
  }
  return neighbours;
}

/** How long an edge must be for all vertices to fit: 1, unless everything is near. It is estimated from three vertices. */
export function hopLength(count: number, edges: EdgeTriple[]): number {
  const neighbours = neighboursOf(count, edges);
  const hops = [0, Math.floor(count / 2), count - 1].flatMap((pivot) => hopsFrom(pivot, neighbours));
  const usual = hops.reduce((sum, away) => sum + away, 0) / hops.length || 1;
  return Math.max(1, (EVEN_DISTANCE * Math.sqrt(count)) / usual);
}

export function edgeSprings(points: Point[], edges: EdgeTriple[]): Spring[] {
  const at = (vertex: number): Point => points[vertex] as Point;
  return edges.map(([first, second]) => ({ from: at(first), to: at(second), hops: 1, pullsFrom: 1, pullsTo: 1 }));
}

/** The springs between vertices that are not neighbours, which give the picture its overall shape. */
function farSprings(points: Point[], edges: EdgeTriple[]): Spring[] {
  const pivots = pivotsOf(neighboursOf(points.length, edges));
  const standsFor = Math.sqrt(points.length / pivots.size);
  const springs: Spring[] = [];
  for (const [pivot, row] of pivots) {
    row.forEach((hops, vertex) => {
      const mutual = pivots.has(vertex);
      if (hops <= 1 || (mutual && vertex < pivot)) return;
      const pullsTo = standsFor / (hops * hops);
      const from = points[pivot] as Point;
      const to = points[vertex] as Point;
      springs.push({ from, to, hops, pullsFrom: mutual ? pullsTo : 0, pullsTo });
    });
  }
  return springs;
}

/** Moves the ends of each spring in turn towards its length. From a `heat` of 1, an edge gets there at once. */
export function relax(springs: Spring[], hop: number, heat: number): void {
  for (const { from, to, hops, pullsFrom, pullsTo } of springs) {
    const across = to.x - from.x;
    const down = to.y - from.y;
    const excess = (1 - (hops * hop) / (Math.sqrt(across * across + down * down) || 1)) / 2;
    const byFrom = excess * Math.min(1, heat * pullsFrom);
    const byTo = excess * Math.min(1, heat * pullsTo);
    from.x += across * byFrom;
    from.y += down * byFrom;
    to.x -= across * byTo;
    to.y -= down * byTo;
  }
}

/** Relaxes all springs, ever more gently. It moves the points that it is given. */
export function settle(points: Point[], edges: EdgeTriple[], hop: number, random: () => number): void {
  const springs = shuffled(edgeSprings(points, edges).concat(farSprings(points, edges)), random);
  const longest = springs.reduce((most, { hops }) => Math.max(most, hops), 1);
  // A long graph needs slow cooling to straighten out, and has few springs for its size.
  const cooling = points.length > ALL_PIVOTS_UP_TO && longest < PIVOTS ? COOLING.large : COOLING.small;
  for (let heat = longest * longest; heat > LAST_HEAT; heat *= cooling) relax(springs, hop, heat);
}
