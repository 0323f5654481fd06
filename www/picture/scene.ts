// A graph as data: where its dials, lines and words stand on screen. Components only draw it.
import { type Box, cheapest, type Disc, distance, type Point } from "../engine/layout/geometry";
import { BELOW, beside, type Side } from "./sides";
import type { Size } from "../ui/size";
import type { Namer } from "../words/names";
import { arc, type Polyline, meetsBox, passesWithin, route, routerFor, straight } from "./polyline";
import { Placer } from "./placer";
import {
  isFull,
  type Label,
  nameOnly,
  sharedTag,
  fullWordings,
  statementWordings,
  type Tag,
  type Wording,
} from "./wording";

/** Edges are labelled in a graph that has no more than this. */
const LABELLED_EDGES = 24;
/** Of an edge's label, against a vertex's. */
const EDGE_FONT_SHARE = 0.9;
/** An edge's label leaves this many ems of its edge on show. */
const BARE_EDGE_EM = 0.7;
/** An edge's label would like to be this many of its own heights from other edges. */
const CROSSING_MARGIN = 0.75;
/** In a crowd, a label hangs this many pixels nearer to its vertex. */
const CROWD_LABEL_LIFT = 5;
/** How far the pointer may miss, in pixels. The nearest reach that finds an edge wins. */
const REACH = { vertex: 3, edge: [2, 4, 7, 10, 14], amongMany: [2, 4] };
const MANY_EDGES = 200;
/** In rem: the least size of any text, and the least on a projector. */
const LEAST_FONT = { usual: 0.78, projected: 0.82 };
const PROJECTED_FROM_PX = 20;

/** What a picture needs to know of a formula. */
export interface Subject extends Namer {
  variablesOf(vertex: number): number[];
  /** The one statement of a vertex that has just one, with each variable as its number in braces. */
  statementOf?(vertex: number): string | undefined;
  /** Whether its statements are its author's own, and so worth smaller type. */
  readonly hasOwnWords?: boolean;
  isSupposed?(vertex: number): boolean;
  /** The ways to word a full label, the best first, if it is to say something else than the variables. */
  wordings?: (vertex: number, fontSize: number) => Wording[];
}

export interface Ends {
  first: number;
  second: number;
  /** How many variables they share. */
  shared: number;
  /** It is redundant, and drawn so. */
  faded: boolean;
}

export interface SceneEdge extends Ends {
  polyline: Polyline;
  label?: Tag | undefined;
}

/** A graph before its words have places. */
export interface Placement {
  size: Size;
  discs: Map<number, Disc>;
  edges: Ends[];
  /** The edges between other vertices bend round this one. */
  hub?: number | undefined;
  fontSize: number;
  /** How wide a label that gives the variables should be at most. Without it, labels give only the names. */
  widest?: number | undefined;
  /** Whether full labels try to give the statements. */
  statements?: boolean | undefined;
  /** The sides that the layout has kept free for the labels. */
  sides?: Map<number, Side> | undefined;
  /** In a crowd, edges are straight. Only these vertices have labels, which hang below whatever is in the way. */
  crowd?: number[] | undefined;
}

export interface Scene extends Omit<Placement, "edges"> {
  edges: SceneEdge[];
  labels: Map<number, Label>;
  /** Whether every label found a free place, without being cut down to its name. */
  isClean: boolean;
}

export function leastFontSize({ rem }: Size): number {
  return rem * (rem >= PROJECTED_FROM_PX ? LEAST_FONT.projected : LEAST_FONT.usual);
}

/** The size of the words on an edge or an arrow. */
export function edgeFontSize({ size, fontSize }: Pick<Placement, "size" | "fontSize">): number {
  return Math.max(leastFontSize(size), EDGE_FONT_SHARE * fontSize);
}

export function discOf({ discs }: Pick<Scene, "discs">, vertex: number): Disc {
  return discs.get(vertex) ?? { x: 0, y: 0, radius: 0 };
}

export function sharedBy(subject: Subject, first: number, second: number): number[] {
  const others = subject.variablesOf(second);
  return subject.variablesOf(first).filter((variable) => others.includes(variable));
}

/** Gives the ways of some edges or arrows. They go round the vertices in their way, and round the boxes if they can. */
export function routesIn(
  placement: Omit<Placement, "edges">,
): (first: number, second: number, boxes?: Box[]) => Polyline {
  const { hub, size, discs, crowd } = placement;
  const router = routerFor(size, discs.values());
  return (first, second, boxes) => {
    const from = discOf(placement, first);
    const to = discOf(placement, second);
    if (crowd) return straight(from, to);
    if (hub !== undefined && hub !== first && hub !== second) return arc(from, to, discOf(placement, hub));
    return route(router, from, to, boxes);
  };
}

export function wordingsOf(
  subject: Subject,
  { fontSize, widest, statements }: Pick<Placement, "fontSize" | "widest" | "statements">,
  vertex: number,
): Wording[] {
  if (widest === undefined) return [nameOnly(subject, vertex, fontSize)];
  if (subject.wordings) return subject.wordings(vertex, fontSize);
  const statement = statements ? subject.statementOf?.(vertex) : undefined;
  return [
    ...(statement ? statementWordings(subject, vertex, statement, fontSize, widest) : []),
    ...fullWordings(subject, vertex, subject.variablesOf(vertex), fontSize, widest),
  ];
}

/** The labels that find a free place. Those whose side was kept for them choose first, and then those with least choice. */
function freeLabels(subject: Subject, placement: Placement, placer: Placer): Map<number, Label> {
  const choices = Array.from(placement.discs, ([vertex, disc]) => {
    const side = placement.sides?.get(vertex);
    const spots = [...placer.around(disc, wordingsOf(subject, placement, vertex), side)];
    const free = spots.filter((spot) => placer.isFree(spot, disc));
    return { vertex, disc, free, rank: side && free[0] === spots[0] ? 0 : free.length };
  });
  const labels = new Map<number, Label>();
  for (const { vertex, disc, free } of choices.toSorted((a, b) => a.rank - b.rank)) {
    const label = placer.takeFree(free, disc);
    if (label) labels.set(vertex, label);
  }
  return labels;
}

/** A wide label can touch its own vertex with a corner, and have its middle nearer to another. It moves if it can. */
function moveStrayLabels({ discs }: Placement, labels: Map<number, Label>, placer: Placer): void {
  for (const [vertex, label] of labels) {
    const own = discs.get(vertex) as Disc;
    const isClear = (spot: Box): boolean =>
      [...discs.values()].every((disc) => distance(spot, disc) >= distance(spot, own));
    if (isClear(label)) continue;
    placer.taken.splice(placer.taken.indexOf(label), 1);
    const moved = placer.takeFree([...placer.around(own, [label])].filter(isClear), own);
    if (moved) labels.set(vertex, moved);
    else placer.taken.push(label);
  }
}

/** All edges are labelled or none is, since an edge without a label would seem to share nothing. */
function placeEdgeLabels(subject: Subject, placement: Placement, edges: SceneEdge[], placer: Placer): void {
  const fontSize = edgeFontSize(placement);
  const tags = edges.map(({ first, second, polyline }) => {
    const shape = sharedTag(subject, sharedBy(subject, first, second), fontSize);
    const spots = placer.on(polyline, shape, BARE_EDGE_EM * fontSize);
    // Near a crossing, nobody could tell which edge a label belongs to.
    const margin = 2 * CROSSING_MARGIN * shape.height;
    const isApart = ({ x, y, width, height }: Box): boolean => {
      const padded = { x, y, width: width + margin, height: height + margin };
      return edges.every((other) => other.polyline === polyline || !meetsBox(other.polyline, padded));
    };
    return placer.takeFree([...spots.filter(isApart), ...spots], undefined, polyline);
  });
  if (tags.every(Boolean)) edges.forEach((edge, index) => (edge.label = tags[index]));
}

function crowdOf(subject: Subject, placement: Placement, edges: SceneEdge[]): Scene {
  const labels = placement.crowd?.map((vertex): [number, Label] => {
    const disc = discOf(placement, vertex);
    const [wording] = wordingsOf(subject, placement, vertex) as [Wording];
    return [vertex, { ...wording, ...beside({ ...disc, radius: disc.radius - CROWD_LABEL_LIFT }, BELOW, wording) }];
  });
  return { ...placement, edges, labels: new Map(labels), isClean: false };
}

function routed(placement: Placement): { edges: SceneEdge[]; placer: Placer } {
  const routeOf = routesIn(placement);
  const edges = placement.edges.map((ends) => ({ ...ends, polyline: routeOf(ends.first, ends.second) }));
  const polylines = edges.map(({ polyline }) => polyline);
  return { edges, placer: new Placer(placement.size, [...placement.discs.values()], polylines) };
}

/** Whether the scene would be clean, with all the statements that it asks for. It is quicker to ask than to make the scene. */
export function labelsFit(subject: Subject, placement: Placement): boolean {
  const { placer } = routed(placement);
  const hasPlace = ([vertex, disc]: [number, Disc]): boolean =>
    [...placer.around(disc, wordingsOf(subject, placement, vertex))].some((spot) => placer.isFree(spot, disc));
  // Most placements that fail have a label with no free place at all, which is quick to find.
  if (![...placement.discs].every(hasPlace)) return false;
  const labels = [...freeLabels(subject, placement, placer).values()];
  const isAsWanted = ({ vertex, isStatement }: Label): boolean =>
    isStatement === wordingsOf(subject, placement, vertex)[0]?.isStatement;
  return labels.length === placement.discs.size && labels.every(isAsWanted);
}

export function sceneOf(subject: Subject, placement: Placement): Scene {
  const { edges, placer } = routed(placement);
  if (placement.crowd) return crowdOf(subject, placement, edges);
  const labels = freeLabels(subject, placement, placer);
  const isClean = labels.size === placement.discs.size;
  for (const [vertex, disc] of placement.discs) {
    if (labels.has(vertex)) continue;
    labels.set(vertex, placer.takeBest(placer.around(disc, [nameOnly(subject, vertex, placement.fontSize)]), disc));
  }
  moveStrayLabels(placement, labels, placer);
  if (edges.length <= LABELLED_EDGES && [...labels.values()].every(isFull))
    placeEdgeLabels(subject, placement, edges, placer);
  return { ...placement, edges, labels, isClean };
}

export function vertexAt({ discs }: Scene, point: Point): number | undefined {
  const beyondRim = ([, disc]: [number, Disc]): number => Math.max(0, distance(point, disc) - disc.radius);
  const nearest = cheapest(discs, beyondRim);
  return nearest && beyondRim(nearest) <= REACH.vertex ? nearest[0] : undefined;
}

export function edgeAt(edges: SceneEdge[], point: Point): SceneEdge | undefined {
  const reaches = edges.length > MANY_EDGES ? REACH.amongMany : REACH.edge;
  return reaches.flatMap((reach) => edges.filter(({ polyline }) => passesWithin(polyline, point, reach)))[0];
}
