// Searches for a clear drawing of a small graph in a frame: springs give starts, and the engine anneals each.
import { randomLcg } from "d3-random";
import { Drawing, type Edge, type LabelSpot, type Mirror } from "../../engine/stepper";
import {
  clamp,
  type Disc,
  distance,
  type EdgeTriple,
  type Extent,
  extent,
  ORIGIN,
  type Point,
} from "../../engine/layout/geometry";
import { chosen, neededAmong } from "./edges";
import { mirrorsOf, swapsAmong } from "./mirror";
import { oriented } from "../../engine/layout/polish";
import { beside, LABEL_GAP, LABEL_MARGIN, type Side, SIDES } from "../sides";
import { settle } from "../../engine/layout/springs";
import type { Permutation } from "./symmetry";

/** Moves times `costOfMove`. This bounds the time of a search, whatever the graph. */
const WORK = { untangling: 900_000, labelling: 200_000 };
const USUAL_EDGES_PER_VERTEX = 1.5;
/** In a mirrored drawing a move takes a vertex and its twin. */
const MIRRORED_COST = 2;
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
  edges: Edge[];
  /** How many of the edges are drawn: all, or only the needed ones. */
  drawn: number;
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

/** A move tests each edge of its vertex against all other edges, so in a dense graph it costs more. */
function costOfMove({ vertices, drawn }: Problem): number {
  const density = Math.max(1, drawn / (USUAL_EDGES_PER_VERTEX * vertices));
  return vertices * density * density;
}

/** Lays the springs out twice: the first time only tells which edges are short. */
function springStart({ vertices, edges, drawn, frame }: Problem, random: () => number): Start {
  const points = Array.from({ length: vertices }, () => ({ x: random(), y: random() }));
  const lengthOf = ({ first, second }: Edge): number =>
    SPRING_PIXELS * distance(points[first] as Point, points[second] as Point);
  for (let pass = 0; pass < 2; pass++) {
    const pulling = drawn === edges.length ? edges : neededAmong(edges, lengthOf);
    const triples = pulling.map(({ first, second, shared }): EdgeTriple => [first, second, shared.length]);
    settle(points, triples, 1, random);
  }
  return { points: oriented(points, frame.width / frame.height) };
}

function mirroredStarts(problem: Problem, random: () => number): Start[] {
  const swaps = swapsAmong(problem.symmetries);
  return swaps.length === 0 ? [] : mirrorsOf(swaps, springStart(problem, random).points);
}

/** The points, stretched to fill the inner frame. */
function stretchedToFill(points: Point[], { frame, inner }: Problem): Point[] {
  const { width, height, centre } = extent(points);
  const across = inner.width / Math.max(width, height / THINNEST, 1e-6);
  const down = inner.height / Math.max(height, width / THINNEST, 1e-6);
  return points.map(({ x, y }) => ({
    x: frame.width / 2 + (x - centre.x) * across,
    y: frame.height / 2 + (y - centre.y) * down,
  }));
}

/** The best of a few starts, which can then be given labels of one size after another. */
export class Search {
  private readonly drawing: Drawing;
  private readonly labelMoves: number;

  constructor(private readonly problem: Problem) {
    const { vertices, edges, drawn, frame, inner, radius, anchors } = problem;
    const random = randomLcg(0.5);
    const mirrored = mirroredStarts(problem, random);
    const allMoves = WORK.untangling / costOfMove(problem);
    const affordable = Math.floor(allMoves / (MOVES_PER_VERTEX * vertices));
    const freeStarts = clamp(affordable - mirrored.length, 1, MOST_STARTS);
    const free = Array.from({ length: freeStarts }, () =>
      anchors ? { points: anchors } : springStart(problem, random),
    );
    const starts: Start[] = [...free, ...mirrored];
    const moves = Math.min(allMoves / (free.length + MIRRORED_COST * mirrored.length), MOVES_PER_VERTEX * vertices);
    const setup = {
      vertices,
      edges,
      drawsAll: drawn === edges.length,
      frame,
      inner,
      radius,
      longestEdge: LONGEST_EDGE * radius,
    };
    const mirrorBonus = (vertices * vertices) / (MIRROR_WORTH_ONE_AT * MIRROR_WORTH_ONE_AT);
    const results = starts.map(({ points, mirror }, seed) => {
      const drawing = new Drawing({ ...setup, mirror, seed });
      const cost = drawing.untangle(stretchedToFill(points, problem), anchors !== undefined, moves);
      return { drawing, mirror, cost: cost - (mirror ? mirrorBonus : 0) };
    });
    const best = results.reduce((least, next) => (next.cost < least.cost ? next : least));
    this.drawing = best.drawing;
    const labelCost = costOfMove(problem) * (best.mirror ? MIRRORED_COST : 1);
    this.labelMoves = Math.min(WORK.labelling / labelCost, MOVES_PER_VERTEX * vertices);
  }

  /** Moves the vertices and their labels until they fit, if they can. A last resort may add crossings and break a symmetry. */
  label(radius: number, labels: Extent[], isLastResort: boolean): { discs: Disc[]; sides: Side[]; edges: Edge[] } {
    const spotsOf = (size: Extent): LabelSpot[] =>
      SIDES.map((side) => ({ offset: beside({ ...ORIGIN, radius }, side, size), size, cost: side.cost }));
    const clearance = radius + LABEL_GAP + LABEL_MARGIN;
    const placed = this.drawing.label({
      radius,
      clearance,
      spots: labels.map(spotsOf),
      moves: Math.floor(this.labelMoves),
      isLastResort,
    });
    return {
      discs: placed.map(({ x, y }) => ({ x, y, radius })),
      sides: placed.map(({ spot }) => SIDES[spot] as Side),
      edges: chosen(this.problem.edges, this.drawing.drawn()),
    };
  }
}
