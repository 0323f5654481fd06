// Places the vertices so that distances in the picture follow distances in the graph, the same way each time.
import { randomLcg } from "d3-random";
import { isDense } from "./density";
import { distance, type Edge, type Point } from "./geometry";
import { honeycomb } from "./honeycomb";
import { atUnitSpacing, levelled, untidiness } from "./polish";
import { decompress, roomMaker } from "./room";
import { edgeSprings, farSprings, hopLength, relax, type Spring } from "./springs";
import { wheelOf } from "./wheel";

/** Nearly all vertices are at least one unit apart. An edge is two vertices and the number of variables they share. */
export interface Layout<Edges = Uint32Array> {
  points: Point[];
  needed: Edges;
  /** Shortest first. */
  redundant: Edges;
  /** Whether only the needed edges have shaped the picture. */
  dense: boolean;
  /** The vertex in the middle, if the others form a ring round it. */
  hub?: number;
}

const TRIES_UP_TO = { edges: 200, vertices: 60 };
const SHAPELESS_FROM = { vertices: 150, hop: 1.35 };
const TRIES = 24;
const LAST_HEAT = 0.01;
const CROWD_HEATS = [0.3, 0.3, 0.2, 0.2, 0.1, 0.05];

function shuffle(items: unknown[], random: () => number): void {
  for (let index = items.length - 1; index > 0; index--) {
    const [item, other] = [items[index], Math.floor(random() * (index + 1))];
    items[index] = items[other];
    items[other] = item;
  }
}

/** Relaxes the springs, ever more gently, and then gives each vertex room. */
function settled(points: Point[], edges: Edge[], hop: number, random: () => number): Point[] {
  const [near, far] = [edgeSprings(points, edges), farSprings(points, edges)];
  const springs: Spring[] = near.concat(far);
  shuffle(springs, random);
  const longest = far.reduce((most, { hops }) => Math.max(most, hops), 1);
  const isCrowd = points.length > TRIES_UP_TO.vertices;
  const rounds = isCrowd ? Math.min(4 + longest, 60) : 80;
  for (let round = 0; round <= rounds; round++)
    relax(springs, hop, longest ** 2 * (LAST_HEAT / longest ** 2) ** (round / rounds));

  const makeRoom = roomMaker(points);
  // A crowd's edges pull once more, so that they end up short.
  for (const heat of isCrowd ? CROWD_HEATS : []) {
    relax(near, 1, heat / hop ** 2);
    decompress(points);
    for (let round = 0; round < 3; round++) makeRoom();
  }
  for (let round = 0; round < 25; round++) makeRoom();
  return points;
}

function pointsFor(count: number, edges: Edge[]): Point[] {
  const [random, hop] = [randomLcg(0.5), hopLength(count, edges)];
  const scattered = (): Point[] => Array.from({ length: count }, () => ({ x: random(), y: random() }));
  if (count > SHAPELESS_FROM.vertices && hop > SHAPELESS_FROM.hop) return honeycomb(scattered(), edges);

  let best = settled(scattered(), edges, hop, random);
  const worthTrying = edges.length <= TRIES_UP_TO.edges && count <= TRIES_UP_TO.vertices;
  let fewest = worthTrying ? untidiness(best, edges) : 0;
  for (let tries = 1; tries < TRIES && fewest > 0; tries++) {
    const other = settled(scattered(), edges, hop, random);
    const faults = untidiness(other, edges);
    if (faults < fewest) [best, fewest] = [other, faults];
  }
  return atUnitSpacing(levelled(best));
}

function edgesOf(triples: Uint32Array): Edge[] {
  const at = (index: number): number => triples[index] ?? 0;
  return Array.from({ length: triples.length / 3 }, (_, edge) => [at(3 * edge), at(3 * edge + 1), at(3 * edge + 2)]);
}

/** The edges of `all` that are not needed, shortest first. Both lists are in the same order. */
function redundantByLength(all: Uint32Array, needed: Uint32Array, points: Point[]): Uint32Array {
  // A length and a place in `all` share one number, since numbers sort far faster than objects.
  const keys = new Float64Array((all.length - needed.length) / 3);
  for (let place = 0, passed = 0; place < all.length; place += 3) {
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

/** The last three arguments are an instance's `edges()`, `neededEdges()` and `initialRows()`. */
export function layOut(count: number, all: Uint32Array, needed = all, rows: Uint8Array = new Uint8Array()): Layout {
  const dense = isDense({ vertices: count, edges: all.length / 3 });
  const edges = edgesOf(dense ? needed : all);
  const placed = wheelOf(count, edges, rows) ?? { points: pointsFor(count, edges) };
  return { ...placed, dense, needed, redundant: redundantByLength(all, needed, placed.points) };
}
