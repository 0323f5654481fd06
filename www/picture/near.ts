// For a graph that is too large to read: two vertices in the middle, and some neighbours of each on its side.
import { clamp, type Disc } from "../engine/layout/geometry";
import { BELOW } from "../engine/layout/sides";
import type { Size } from "../ui/size";
import { LEAST_RADIUS_PX } from "./dial-shape";
import { type Ends, leastFontSize, type Placing, sharedBy, type Subject } from "./scene";

/** As shares of the frame's longer side, from its middle. */
const PLACE = { pair: 0.16, neighbours: 0.4 };
/** What a neighbour and its label take across the frame, in rem. */
const NEIGHBOUR_ROOM = { stacked: 6.4, abreast: 7.5 };
/** In rem, for the note that says how much of the graph this is. */
const HEADROOM = 1.4;
const MOST_NEIGHBOURS = 3;
const NEIGHBOUR_SCALE = 0.62;

/** `neighboursOf` lists the vertices that an edge should lead to, the most wanted first. */
export function nearPlacing(
  subject: Subject,
  pair: number[],
  neighboursOf: (vertex: number) => number[],
  size: Size,
): Placing {
  const isWide = size.width > 1.15 * size.height;
  const [length, breadth] = isWide ? [size.width, size.height] : [size.height, size.width];
  const room = (isWide ? NEIGHBOUR_ROOM.stacked : NEIGHBOUR_ROOM.abreast) * size.rem;
  const slots = clamp(Math.floor(breadth / room), 2, MOST_NEIGHBOURS);
  const radius = clamp(Math.min(0.07 * length, 0.15 * breadth), 16, 3.2 * size.rem);
  const discAt = (along: number, across: number, itsRadius: number): Disc => {
    const [x, y] = isWide ? [along, across] : [across, along];
    return {
      x: (0.5 + x) * size.width,
      y: HEADROOM * size.rem + (0.5 + y) * (size.height - HEADROOM * size.rem),
      radius: itsRadius,
    };
  };

  const discs = new Map(pair.map((vertex, end) => [vertex, discAt((2 * end - 1) * PLACE.pair, 0, radius)]));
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
    // An upright frame keeps room for the outer labels at its ends.
    const along = (2 * end - 1) * (isWide ? PLACE.neighbours : PLACE.neighbours - (1.6 * size.rem) / length);
    for (const [slot, other] of neighbours.entries()) {
      const across = (slot - (neighbours.length - 1) / 2) / (slots + 0.2);
      discs.set(other, discAt(along, across, Math.max(LEAST_RADIUS_PX, NEIGHBOUR_SCALE * radius)));
      join(vertex, other);
    }
  }
  const fontSize = clamp(0.36 * radius, leastFontSize(size), size.rem);
  return {
    size,
    discs,
    edges,
    sides: new Map(isWide ? pair.map((vertex) => [vertex, BELOW]) : []),
    hasAllEdges: true,
    fontSize,
    widest: isWide ? 0.19 * length : breadth / slots - size.rem,
  };
}
