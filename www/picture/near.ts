// For a graph that is too large to read: two vertices in the middle, and some neighbours of each on its side.
import { clamp, type Disc } from "../engine/layout/geometry";
import { BELOW } from "./sides";
import type { Size } from "../ui/size";
import { LEAST_RADIUS_PX } from "./dial-shape";
import { type Ends, leastFontSize, type Placement, sharedBy, type Subject } from "./scene";

const WIDE_FROM_ASPECT = 1.15;
/** As shares of the frame's longer side, from its middle. */
const PLACE = { pair: 0.16, neighbours: 0.4 };
/** What a neighbour and its label take across the frame. */
const SLOT_REM = { wide: 6.4, upright: 7.5 };
const SLOTS = { least: 2, most: 3, spare: 0.2 };
/** For the note that says how much of the graph this is. */
const NOTE_REM = 1.4;
/** For the outer labels, at the ends of an upright frame. */
const END_REM = 1.6;
const PAIR_RADIUS = { ofLength: 0.07, ofBreadth: 0.15, leastPx: 16, mostRem: 3.2 };
const NEIGHBOUR_SCALE = 0.62;
const FONT_OF_RADIUS = 0.36;
const LABEL_WIDTH_OF_LENGTH = 0.19;

/** `neighboursOf` lists the vertices that an edge should lead to, the most wanted first. */
export function nearPlacement(
  subject: Subject,
  pair: number[],
  neighboursOf: (vertex: number) => number[],
  size: Size,
): Placement {
  const { width, height, rem } = size;
  const isWide = width > WIDE_FROM_ASPECT * height;
  const length = isWide ? width : height;
  const breadth = isWide ? height : width;
  const slot = (isWide ? SLOT_REM.wide : SLOT_REM.upright) * rem;
  const slots = clamp(Math.floor(breadth / slot), SLOTS.least, SLOTS.most);
  const fitting = Math.min(PAIR_RADIUS.ofLength * length, PAIR_RADIUS.ofBreadth * breadth);
  const radius = clamp(fitting, PAIR_RADIUS.leastPx, PAIR_RADIUS.mostRem * rem);
  const discAt = (along: number, across: number, itsRadius: number): Disc => ({
    x: (0.5 + (isWide ? along : across)) * width,
    y: NOTE_REM * rem + (0.5 + (isWide ? across : along)) * (height - NOTE_REM * rem),
    radius: itsRadius,
  });
  const signOf = (end: number): number => (end === 0 ? -1 : 1);

  const discs = new Map(pair.map((vertex, end) => [vertex, discAt(signOf(end) * PLACE.pair, 0, radius)]));
  const edges: Ends[] = [];
  const join = (first: number, second: number): void => {
    const shared = sharedBy(subject, first, second).length;
    if (shared > 0) edges.push({ first, second, shared, faded: false });
  };
  if (pair.length === 2) join(...(pair as [number, number]));
  for (const [end, vertex] of pair.entries()) {
    const neighbours = neighboursOf(vertex)
      .filter((other) => !discs.has(other))
      .slice(0, slots);
    const along = signOf(end) * (isWide ? PLACE.neighbours : PLACE.neighbours - (END_REM * rem) / length);
    for (const [index, other] of neighbours.entries()) {
      const across = (index - (neighbours.length - 1) / 2) / (slots + SLOTS.spare);
      discs.set(other, discAt(along, across, Math.max(LEAST_RADIUS_PX, NEIGHBOUR_SCALE * radius)));
      join(vertex, other);
    }
  }
  const fontSize = clamp(FONT_OF_RADIUS * radius, leastFontSize(size), rem);
  return {
    size,
    discs,
    edges,
    sides: new Map(isWide ? pair.map((vertex) => [vertex, BELOW]) : []),
    fontSize,
    statements: true,
    widest: isWide ? LABEL_WIDTH_OF_LENGTH * length : breadth / slots - rem,
  };
}
