// Searches for a clear drawing of a small graph in a frame: springs give a start, and annealing untangles it.
import { randomLcg } from "d3-random";
import { Annealing, type Mirror } from "./annealing";
import { cheapest, distance, type Edge, type Extent, type Point } from "./geometry";
import { Lattice } from "./lattice";
import type { Link } from "./links";
import { levelled } from "./polish";
import { Sketch } from "./sketch";
import { sprung } from "./springs";
import { cyclesOf, type Permutation } from "./symmetry";

/** A move takes time in proportion to the vertices, so this bounds the time of a search whatever their number. */
const WORK = { untangling: 330_000, labelling: 110_000 };
/** More moves than this for each vertex gain less than another start does. */
const MOVES_PER_VERTEX = 260;
/** In radii. A few vertices with longer edges would look scattered. */
const LONGEST_EDGE = 5.6;
const MOST_STARTS = 4;
/** Symmetry is worth this much for each vertex, in the units of a sketch's total. */
const MIRROR_BONUS = 0.55;
/** A mirror must pair off this share of the vertices, since the others all stand on its axis. */
const LEAST_PAIRED = 0.55;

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
  mirror?: Mirror;
}

/** The symmetry that swaps most vertices in pairs, about either axis. */
function mirrorsOf(symmetries: Permutation[], vertices: number): Mirror[] {
  const swaps = symmetries.filter((twins) => twins.every((twin, vertex) => twins[twin] === vertex));
  const twins = cheapest(swaps, (swap) => cyclesOf(swap).length);
  if (!twins || 2 * (vertices - cyclesOf(twins).length) < LEAST_PAIRED * vertices) return [];
  return [
    { twins, axis: "column" },
    { twins, axis: "row" },
  ];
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
function mirroredStarts({ symmetries, vertices, alikeLinks, pickLinks }: Problem): Start[] {
  const keeping = alikeLinks ? symmetries.filter((symmetry) => keeps(symmetry, alikeLinks)) : [];
  const exact = mirrorsOf(keeping, vertices).map((mirror) => ({ mirror, pickLinks: () => alikeLinks ?? [] }));
  return exact.length > 0 ? exact : mirrorsOf(symmetries, vertices).map((mirror) => ({ mirror, pickLinks }));
}

export function labellingMoves(vertices: number): number {
  return Math.min(WORK.labelling / vertices, MOVES_PER_VERTEX * vertices);
}

/** The best of a few starts. It has no labels yet. */
export function untangled(problem: Problem): Annealing {
  const { vertices, frame, inner, radius, anchors } = problem;
  const random = randomLcg(0.5);
  const affordable = Math.floor(WORK.untangling / (MOVES_PER_VERTEX * vertices * vertices));
  const freeStarts = Array.from({ length: Math.max(1, Math.min(affordable, MOST_STARTS)) }, (): Start => problem);
  const starts = [...freeStarts, ...mirroredStarts(problem)];
  const moves = Math.min(WORK.untangling / vertices / Math.sqrt(starts.length), MOVES_PER_VERTEX * vertices);

  const results = starts.flatMap(({ mirror, pickLinks }) => {
    const lattice = new Lattice(frame, inner, vertices, LONGEST_EDGE * radius);
    const points = lattice.spread(anchors ?? startOf({ ...problem, pickLinks }, random));
    const pulls = points.map((point) => anchors && point);
    const sketch = new Sketch(pulls, radius, frame, lattice.length);
    const annealing = new Annealing(sketch, lattice, pickLinks, random, mirror);
    if (!annealing.startFrom(points) && mirror) return [];
    annealing.untangle(mirror ? moves / 2 : moves);
    return [{ annealing, cost: sketch.total() - (mirror ? MIRROR_BONUS * vertices : 0) }];
  });
  return (cheapest(results, ({ cost }) => cost) as (typeof results)[number]).annealing;
}
