// Searches for a clear drawing of a small graph in a frame: springs give starts, and the engine anneals each.
import { randomLcg } from "d3-random";
import { Drawing } from "../stepper";
import { clamp, type Disc, distance, type Edge, type Extent, extent, ORIGIN, type Point } from "./geometry";
import { chosen, type Link, neededAmong, packed } from "./links";
import { type Mirror, mirrorsOf, swapsAmong } from "./mirror";
import { oriented } from "./polish";
import { beside, LABEL_GAP, LABEL_MARGIN, type Side, SIDES } from "./sides";
import { settle } from "./springs";
import type { Permutation } from "./symmetry";

/** A move takes time in proportion to the vertices, so this bounds the time of a search whatever their number. */
const WORK = { untangling: 900_000, labelling: 200_000 };
/** More moves than this for each vertex gain less than another start does. */
const MOVES_PER_VERTEX = 900;
const MOST_STARTS = 5;
/** In radii. A few vertices with longer edges would look scattered. */
const LONGEST_EDGE = 5.6;
/** Symmetry is worth one crossing in a graph of so many vertices, and more in a larger one, as crossings grow. */
const MIRROR_WORTH_ONE_AT = 11;
/** Pixels per unit of the springs, since `neededAmong` compares lengths in pixels. */
const SPRING_PIXELS = 100;
/** A thin start is stretched as if it were no thinner than this aspect. */
const THINNEST = 4;

export interface Problem {
  vertices: number;
  links: Link[];
  /** Otherwise only the needed ones are drawn. */
  drawsAll: boolean;
  symmetries: Permutation[];
  /** Where each vertex would like to stand, in any units. */
  anchors?: Point[] | undefined;
  frame: Extent;
  /** The part of the frame that the vertices' centres may take. */
  inner: Extent;
  radius: number;
}

interface Start {
  points: Point[];
  mirror?: Mirror;
}

/** Lays the springs out twice: the first time only tells which edges are short. */
function startOf({ vertices, links, drawsAll, frame }: Problem, random: () => number): Start {
  const points = Array.from({ length: vertices }, () => ({ x: random(), y: random() }));
  const lengthOf = ({ first, second }: Link): number =>
    SPRING_PIXELS * distance(points[first] as Point, points[second] as Point);
  for (let pass = 0; pass < 2; pass++) {
    const drawn = drawsAll ? links : neededAmong(links, lengthOf);
    const edges = drawn.map(({ first, second, shared }): Edge => [first, second, shared.length]);
    settle(points, edges, 1, random);
  }
  return { points: oriented(points, frame.width / frame.height) };
}

function mirroredStarts(problem: Problem, random: () => number): Start[] {
  const swaps = swapsAmong(problem.symmetries);
  return swaps.length === 0 ? [] : mirrorsOf(swaps, startOf(problem, random).points);
}

/** The points, stretched to fill the inner frame, as x and y in turn. */
function stretchedToFill(points: Point[], { frame, inner }: Problem): Float32Array {
  const { width, height, centre } = extent(points);
  const across = inner.width / Math.max(width, height / THINNEST, 1e-6);
  const down = inner.height / Math.max(height, width / THINNEST, 1e-6);
  const stretched = ({ x, y }: Point): number[] => [
    frame.width / 2 + (x - centre.x) * across,
    frame.height / 2 + (y - centre.y) * down,
  ];
  return Float32Array.from(points.flatMap(stretched));
}

/** The best of a few starts, which can then be given labels of one size after another. */
export class Search {
  private readonly drawing: Drawing;
  private readonly links: Link[];

  constructor(problem: Problem) {
    const { vertices, links, drawsAll, frame, inner, radius, anchors } = problem;
    const random = randomLcg(0.5);
    const mirrored = mirroredStarts(problem, random);
    const affordable = Math.floor(WORK.untangling / (MOVES_PER_VERTEX * vertices * vertices));
    const freeStarts = clamp(affordable - mirrored.length, 1, MOST_STARTS);
    const free = Array.from({ length: freeStarts }, () => (anchors ? { points: anchors } : startOf(problem, random)));
    const starts: Start[] = [...free, ...mirrored];
    const moves = Math.min(WORK.untangling / vertices / starts.length, MOVES_PER_VERTEX * vertices);
    const sizes = Float32Array.of(frame.width, frame.height, inner.width, inner.height, radius, LONGEST_EDGE * radius);

    const mirrorBonus = (vertices * vertices) / (MIRROR_WORTH_ONE_AT * MIRROR_WORTH_ONE_AT);
    const results = starts.map(({ points, mirror }, seed) => {
      const drawing = new Drawing(vertices, packed(links), drawsAll, sizes, seed);
      const { twins = [], negated = [] } = mirror ?? {};
      drawing.mirror(Uint32Array.from(twins), negated.includes("column"), negated.includes("row"));
      const cost = drawing.untangle(stretchedToFill(points, problem), anchors !== undefined, moves);
      return { drawing, cost: cost - (mirror ? mirrorBonus : 0) };
    });
    const best = results.reduce((least, next) => (next.cost < least.cost ? next : least));
    this.drawing = best.drawing;
    this.links = links;
  }

  /** Moves the vertices and their labels until they fit, if they can. A last resort may add crossings and break a symmetry. */
  label(radius: number, labels: Extent[], isLastResort: boolean): { discs: Disc[]; sides: Side[]; links: Link[] } {
    const spots = labels.flatMap((label) =>
      SIDES.flatMap((side) => {
        const { x, y, width, height } = beside({ ...ORIGIN, radius }, side, label);
        return [x, y, width, height, side.cost];
      }),
    );
    const moves = Math.min(WORK.labelling / labels.length, MOVES_PER_VERTEX * labels.length);
    const clearance = radius + LABEL_GAP + LABEL_MARGIN;
    const places = this.drawing.label(radius, clearance, Float32Array.from(spots), moves, isLastResort);
    const at = (index: number): number => places[index] as number;
    return {
      discs: labels.map((_, vertex) => ({ x: at(3 * vertex), y: at(3 * vertex + 1), radius })),
      sides: labels.map((_, vertex) => SIDES[at(3 * vertex + 2)] as Side),
      links: chosen(this.links, this.drawing.drawn()),
    };
  }
}
