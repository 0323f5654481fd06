// Fits a small graph to its frame, with the largest dials and the fullest labels that leave no fault.
import { isDense, VERTICES_UP_TO } from "../../engine/layout/strategies";
import { type Disc, distance, type Extent, extent, type Point, polar, spacingOf } from "../../engine/layout/geometry";
import { type Edge, edgesAmong } from "../../engine/stepper";
import { neededAmong } from "./edges";
import { type Rosette, rosetteOf } from "./rosette";
import { type Problem, Search } from "./search";
import { LABEL_GAP } from "../sides";
import { symmetriesOf } from "./symmetry";
import type { Sliced } from "../../engine/slices";
import type { Size } from "../../ui/size";
import { LEAST_RADIUS_PX } from "../dial-shape";
import { labelsFit, leastFontSize, type Placement, type Subject } from "../scene";
import { cellOf, RADIUS, type Style, stylesOf } from "./styles";

/** In radii, between centres. It leaves room for an arrow. Statements must not push the vertices that close. */
const LEAST_SPACING = { usual: 3, statements: 3.5 };
const FRAME_MARGIN_REM = 0.4;
/** A label over or under an outer vertex needs this share of its width to that side. */
const LABEL_OVERHANG = 0.4;
/** A rosette's dials: at most this share of its spacing, and at least this share of their style's radius. */
const ROSETTE_RADIUS = { ofSpacing: 0.29, ofStyle: 0.7 };
/** How far a polygon is pulled out of shape to fill its frame. */
const MOST_STRETCH = 1.15;
/** A ring bulges between its vertices. This much of its radius must fit beside the margin for dials and labels. */
const HUB_BULGE = 0.72;
/** Anchored vertices in smaller cells are clearer without labels. */
const LEAST_LABELLED_CELL_REM = 5.2;

export interface Graph {
  subject: Subject;
  vertices: number;
  /** The vertex to prefer, if several could be the hub of a ring. */
  likelyHub?: number | undefined;
  /** Where each vertex would like to stand, in any units. */
  anchors?: Point[] | undefined;
}

/** Its edges are the needed ones. In a graph of few edges they are all there, and the redundant ones are `faded`. */
export interface Arrangement extends Placement {
  /** The redundant edges that have not shaped the picture. */
  others: Edge[];
}

interface Shape extends Pick<Problem, "edges" | "drawn" | "symmetries"> {
  rosette: Rosette | undefined;
}

/** What is known of a drawing before it has a frame. */
export function shapeOf({ subject, vertices, anchors, likelyHub }: Graph): Shape {
  const edges = edgesAmong(Array.from({ length: vertices }, (_, vertex) => subject.variablesOf(vertex)));
  const drawn = isDense({ edges: edges.length }) ? neededAmong(edges, () => 0).length : edges.length;
  const symmetries = vertices <= VERTICES_UP_TO.symmetric && !anchors ? symmetriesOf(vertices, edges) : [];
  const rosette = drawn === edges.length ? rosetteOf(symmetries, edges, likelyHub) : undefined;
  return { edges, drawn, symmetries, rosette };
}

/** What is left of the frame for the vertices' centres, with the outer labels over and under them, or beside them. */
function innerOf(size: Size, { radius, labels }: Style, labelsAt: "ends" | "sides"): Extent {
  const widest = Math.max(...labels.map(({ width }) => width));
  const tallest = Math.max(...labels.map(({ height }) => height));
  const rim = radius + LABEL_GAP + FRAME_MARGIN_REM * size.rem;
  const across = labelsAt === "sides" ? rim + widest : Math.max(rim, LABEL_OVERHANG * widest);
  const down = labelsAt === "sides" ? rim : rim + tallest;
  return { width: Math.max(1, size.width - 2 * across), height: Math.max(1, size.height - 2 * down) };
}

/** The rosette's discs for each way of leaving room for its labels, the largest first. */
function fittings({ points, hub }: Rosette, size: Size, style: Style): Disc[][] {
  const bulges = hub === undefined ? [] : [0, 1, 2, 3].map((quarter) => polar(HUB_BULGE, (quarter * Math.PI) / 2));
  const { width, height, centre } = extent([...points, ...bulges]);
  const scaleIn = (inner: Extent): number => Math.min(inner.width / width, inner.height / height);
  const inners = [innerOf(size, style, "ends"), innerOf(size, style, "sides")].sort((a, b) => scaleIn(b) - scaleIn(a));
  return inners.flatMap((inner) => {
    const scale = scaleIn(inner);
    const radius = Math.min(style.radius, ROSETTE_RADIUS.ofSpacing * spacingOf(points) * scale);
    if (radius < Math.max(LEAST_RADIUS_PX, ROSETTE_RADIUS.ofStyle * style.radius)) return [];
    const across = hub === undefined ? Math.min(inner.width / width, MOST_STRETCH * scale) : scale;
    // Rounding hides the last digits of a sine, in which browsers differ.
    const discs = points.map(({ x, y }) => ({
      x: Math.round(size.width / 2 + (x - centre.x) * across),
      y: Math.round(size.height / 2 + (y - centre.y) * scale),
      radius,
    }));
    return [discs];
  });
}

function isSpacedOut({ discs, statements }: Placement): boolean {
  const spacing = spacingOf([...discs.values()]);
  return [...discs.values()].every(
    ({ radius }) => spacing >= LEAST_SPACING[statements ? "statements" : "usual"] * radius,
  );
}

/** The arrangements to try, the most wanted first. There is at least one. Between them are pauses, as `undefined`. */
function* candidatesOf(graph: Graph, size: Size): Generator<Arrangement | undefined> {
  const { subject, vertices, anchors } = graph;
  const { rosette, ...shape } = shapeOf(graph);
  const all = shape.edges;
  const drawsAll = shape.drawn === all.length;
  const arrangementOf = (discs: Disc[], edges: Edge[], { fontSize, widest, statements }: Style): Arrangement => {
    const lengthOf = ({ first, second }: Edge): number => distance(discs[first] as Disc, discs[second] as Disc);
    const needed = drawsAll ? neededAmong(all, lengthOf) : edges;
    const ends = edges.map((edge) => ({ ...edge, shared: edge.shared.length, faded: !needed.includes(edge) }));
    const others = all.filter((edge) => !edges.includes(edge));
    return { size, discs: new Map(discs.entries()), edges: ends, others, fontSize, widest, statements };
  };
  let search: Search | undefined;
  function* searched(style: Style): Sliced<Arrangement> {
    yield;
    const { radius, labels, isLastResort = false } = style;
    search ??= new Search({ ...shape, vertices, anchors, frame: size, inner: innerOf(size, style, "ends"), radius });
    yield;
    const { discs, edges, sides } = search.label(radius, labels, isLastResort);
    return { ...arrangementOf(discs, edges, style), sides: new Map(sides.entries()) };
  }

  const cell = cellOf(size, vertices);
  if (anchors && cell < LEAST_LABELLED_CELL_REM * size.rem) {
    const labels = anchors.map(() => ({ width: 0, height: 0 }));
    const style = { radius: RADIUS.ofCell * cell, fontSize: leastFontSize(size), labels, isLastResort: true };
    yield { ...(yield* searched(style)), crowd: [] };
    return;
  }
  const { stated, full, named } = stylesOf(subject, vertices, size);
  // A large rosette with names alone is better than a searched drawing with full labels.
  for (const styles of vertices > VERTICES_UP_TO.fullLabels
    ? [[...stated, ...full, ...named]]
    : [stated, full, named]) {
    if (rosette) {
      for (const style of styles)
        for (const discs of fittings(rosette, size, style))
          yield { ...arrangementOf(discs, all, style), hub: rosette.hub };
    }
    for (const style of styles) {
      const arrangement = yield* searched(style);
      yield arrangement;
    }
  }
}

/** The first arrangement that has no fault, or else the last. */
export function* arranging(graph: Graph, size: Size): Sliced<Arrangement> {
  let last: Arrangement | undefined;
  for (const candidate of candidatesOf(graph, size)) {
    yield;
    if (!candidate) continue;
    last = candidate;
    if (isSpacedOut(last) && labelsFit(graph.subject, last)) break;
  }
  yield;
  return last as Arrangement;
}
