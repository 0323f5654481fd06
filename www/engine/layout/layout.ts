// Lays out a graph that is too large to search for a drawing of. Distances in the picture follow those in the graph.
import { randomLcg } from "d3-random";
import { distance, type EdgeTriple, type Point } from "./geometry";
import { honeycomb } from "./honeycomb";
import { atUnitSpacing, oriented } from "./polish";
import { decompress, overlapRemover } from "./overlap";
import { edgeSprings, hopLength, relax, settle } from "./springs";

/** Nearly all vertices are at least one unit apart. An edge is two vertices and the number of variables they share. */
export interface Layout {
  points: Point[];
  needed: Uint32Array;
  /** Shortest first. */
  redundant: Uint32Array;
}

const SHAPELESS_FROM = { vertices: 150, hop: 1.35 };
const CROWD_FROM = 60;
const CROWD_HEATS = [0.3, 0.3, 0.2, 0.2, 0.1, 0.05];
const OVERLAP_ROUNDS = { perHeat: 3, last: 25 };
const USUAL_ASPECT = 1.6;

function pointsFor(count: number, edges: EdgeTriple[]): Point[] {
  const random = randomLcg(0.5);
  const hop = hopLength(count, edges);
  const points = Array.from({ length: count }, () => ({ x: random(), y: random() }));
  if (count > SHAPELESS_FROM.vertices && hop > SHAPELESS_FROM.hop) return honeycomb(points, edges);

  settle(points, edges, hop, random);
  const removeOverlaps = overlapRemover(points);
  const springs = edgeSprings(points, edges);
  // A crowd's edges pull once more, so that they end up short.
  for (const heat of count > CROWD_FROM ? CROWD_HEATS : []) {
    relax(springs, 1, heat / hop ** 2);
    decompress(points);
    for (let round = 0; round < OVERLAP_ROUNDS.perHeat; round++) removeOverlaps();
  }
  for (let round = 0; round < OVERLAP_ROUNDS.last; round++) removeOverlaps();
  return atUnitSpacing(oriented(points, USUAL_ASPECT));
}

function edgesOf(triples: Uint32Array): EdgeTriple[] {
  const at = (index: number): number => triples[index] ?? 0;
  return Array.from({ length: triples.length / 3 }, (_, edge) => [at(3 * edge), at(3 * edge + 1), at(3 * edge + 2)]);
}

/** The edges of `all` that are not needed, shortest first. Both lists are in the same order. */
function redundantByLength(all: Uint32Array, needed: Uint32Array, points: Point[]): Uint32Array {
  // A length and a place in `all` share one number, since numbers sort far faster than objects.
  const keys = new Float64Array((all.length - needed.length) / 3);
  let passed = 0;
  for (let place = 0; place < all.length; place += 3) {
    const first = all[place] ?? 0;
    const second = all[place + 1] ?? 0;
    if (first === needed[passed] && second === needed[passed + 1]) passed += 3;
    else {
      const length = distance(points[first] as Point, points[second] as Point);
      keys[(place - passed) / 3] = Math.round(100 * length) * all.length + place;
    }
  }
  const sorted = new Uint32Array(3 * keys.length);
  keys.sort().forEach((key, edge) => {
    for (let part = 0; part < 3; part++) sorted[3 * edge + part] = all[(key % all.length) + part] ?? 0;
  });
  return sorted;
}

/** The last two arguments are an instance's `edges()` and `neededEdges()`. */
export function layOut(count: number, all: Uint32Array, needed = all): Layout {
  const points = pointsFor(count, edgesOf(needed));
  return { points, needed, redundant: redundantByLength(all, needed, points) };
}
