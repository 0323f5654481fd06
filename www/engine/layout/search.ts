// Searches for a clear drawing of a small graph in a frame: springs give a start, and annealing untangles it.
import { randomLcg } from "d3-random";
import { Annealing } from "./annealing";
import { cheapest, clamp, distance, type Edge, type Extent, type Point } from "./geometry";
import { Lattice } from "./lattice";
import type { Link } from "./links";
import { type Mirror, mirrorsOf, swapsAmong } from "./mirror";
import { levelled } from "./polish";
import { Sketch } from "./sketch";
import { sprung } from "./springs";
import type { Permutation } from "./symmetry";

/** A move takes time in proportion to the vertices, so this bounds the time of a search whatever their number. */
const WORK = { untangling: 480_000, labelling: 130_000 };
/** More moves than this for each vertex gain less than another start does. */
const MOVES_PER_VERTEX = 400;
/** In radii. A few vertices with longer edges would look scattered. */
const LONGEST_EDGE = 5.6;
const MOST_STARTS = 4;
/** Symmetry is worth this much for each vertex, in the units of a sketch's total. */
const MIRROR_BONUS = 0.9;

export interface Problem {
  vertices: number;
  /** Chooses the edges to draw, given their lengths. */
  pickLinks: (lengthOf: (link: Link) => number) => Link[];
  symmetries: Permutation[];
  /** The needed edges, chosen so that like vertices are treated alike. They may keep a symmetry that lengths break. */
  alikeLinks: Link[] | undefined;
  /** Where each vertex would like to stand, in any units. */
  anchors?: Point[] | undefined;
  frame: Extent;
  /** The part of the frame that the vertices' centres may take. */
  inner: Extent;
  radius: number;
}

interface Start extends Pick<Problem, "pickLinks"> {
  points: Point[];
  mirror?: Mirror;
}

/** Lays the springs out twice: the first time only tells which edges are short. */
function startOf({ vertices, pickLinks, frame }: Problem, random: () => number): Point[] {
  let points = Array.from({ length: vertices }, () => ({ x: random(), y: random() }));
  for (let pass = 0; pass < 2; pass++) {
    const links = pickLinks(({ first, second }) => distance(points[first] as Point, points[second] as Point));
    const edges = links.map(({ first, second, shared }): Edge => [first, second, shared.length]);
    points = sprung(points, edges, 1, random);
  }
  return levelled(points, frame.width / frame.height);
}

function keeps(symmetry: Permutation, links: Link[]): boolean {
  const joined = new Set(links.flatMap(({ first, second }) => [`${first},${second}`, `${second},${first}`]));
  return links.every(({ first, second }) => joined.has([symmetry[first], symmetry[second]].join()));
}

/** The symmetric drawings that are worth a try. */
function mirroredStarts(problem: Problem, random: () => number): Start[] {
  const { alikeLinks } = problem;
  const swaps = swapsAmong(problem.symmetries);
  if (swaps.length === 0) return [];
  const exact = alikeLinks ? swaps.filter((swap) => keeps(swap, alikeLinks)) : [];
  const pickLinks = exact.length > 0 ? (): Link[] => alikeLinks ?? [] : problem.pickLinks;
  const points = startOf({ ...problem, pickLinks }, random);
  return mirrorsOf(exact.length > 0 ? exact : swaps, points).map((start) => ({ ...start, pickLinks }));
}

export function labellingMoves(vertices: number): number {
  return Math.min(WORK.labelling / vertices, MOVES_PER_VERTEX * vertices);
}

/** The best of a few starts. It has no labels yet. */
export function untangled(problem: Problem): Annealing {
  const { vertices, frame, inner, radius, anchors } = problem;
  const random = randomLcg(0.5);
  const affordable = Math.floor(WORK.untangling / (MOVES_PER_VERTEX * vertices * vertices));
  const freeStarts = Array.from({ length: clamp(affordable, 1, MOST_STARTS) }, (): Start => ({
    pickLinks: problem.pickLinks,
    points: anchors ?? startOf(problem, random),
  }));
  const starts = [...freeStarts, ...mirroredStarts(problem, random)];
  const moves = Math.min(WORK.untangling / vertices / Math.sqrt(starts.length), MOVES_PER_VERTEX * vertices);

  const results = starts.flatMap(({ mirror, pickLinks, points }) => {
    const lattice = new Lattice(frame, inner, vertices, LONGEST_EDGE * radius);
    const spread = lattice.spread(points);
    const pulls = spread.map((point) => anchors && point);
    const sketch = new Sketch(pulls, radius, frame, lattice.length);
    const annealing = new Annealing(sketch, lattice, pickLinks, random, mirror);
    if (!annealing.startFrom(spread) && mirror) return [];
    // A mirrored move shifts two vertices.
    annealing.untangle(mirror ? moves / 2 : moves);
    return [{ annealing, cost: sketch.total() - (mirror ? MIRROR_BONUS * vertices : 0) }];
  });
  const { annealing } = cheapest(results, ({ cost }) => cost) as (typeof results)[number];
  if (!anchors) annealing.toReadingOrder();
  return annealing;
}
