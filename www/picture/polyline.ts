// The way that an edge or an arrow takes, as a line through some points.
import {
  between,
  type Box,
  cheapest,
  clamp,
  type Disc,
  distance,
  distanceToSegment,
  type Extent,
  isInFrame,
  ORIGIN,
  type Point,
  polar,
  segmentMeetsBox,
  svgPoint,
} from "../engine/layout/geometry";

export type Polyline = Point[];

/** A bend is drawn as this many straight pieces. */
const PIECES = 24;
/** Between a line's end and the rim of its vertex, in pixels. */
const END_GAP = 3;
/** How far from other vertices a polyline should stay, and must. */
const CLEARANCE = { wanted: 9, least: 2 };
/** What each obstacle on a polyline costs. */
const COST = { outside: 100, hit: 10, ambiguous: 8, box: 2, close: 1 };
const FRAME_GAP = 4;
const HEAD = { basePx: 7, ofRadius: 0.22, leastPx: 9, mostPx: 20 };
/** A curve's control points stand this share of the way from its ends. */
const CONTROL_AT = 0.28;
/** How far aside a curve's two control points are tried, in radii. */
const SWERVES = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6.5, -6.5, 8, -8];
/** Arcs come first, the flattest first, and then curves that bend both ways. */
const BENDS = SWERVES.flatMap((first) => SWERVES.map((second) => ({ first, second }))).sort(
  (a, b) => bendiness(a) - bendiness(b),
);
/** Once the lines of a picture have tried so many bends in all, each further line tries only a few. */
const TRIES = { inAll: 1500, few: 12 };

function bendiness({ first, second }: { first: number; second: number }): number {
  return Math.abs(first) + Math.abs(second) + 2 * Math.abs(first - second);
}

/** A curve as straight pieces, given its point at each share of the way. */
export function sampled(pieces: number, at: (share: number) => Point): Polyline {
  return Array.from({ length: pieces + 1 }, (_, piece) => at(piece / pieces));
}

function somePiece(polyline: Polyline, test: (from: Point, to: Point) => boolean): boolean {
  return polyline.some((to, index) => index > 0 && test(polyline[index - 1] as Point, to));
}

export function lengthOf(polyline: Polyline): number {
  return polyline.reduce((sum, to, index) => sum + distance(polyline[index - 1] ?? to, to), 0);
}

/** The polyline's first so many pixels. */
export function cutAfter(polyline: Polyline, length: number): Polyline {
  let left = Math.max(length, 0);
  for (const [index, to] of polyline.entries()) {
    const from = polyline[index - 1] ?? to;
    const piece = distance(from, to);
    if (piece > left) return [...polyline.slice(0, index), between(from, to, left / piece)];
    left -= piece;
  }
  return polyline;
}

/** The point at this share of the way. */
export function along(polyline: Polyline, share: number): Point {
  return cutAfter(polyline, share * lengthOf(polyline)).at(-1) ?? ORIGIN;
}

export function pathOf(polyline: Polyline): string {
  return `M${polyline.map(svgPoint).join("L")}`;
}

export function meetsBox(polyline: Polyline, box: Box): boolean {
  return somePiece(polyline, (from, to) => segmentMeetsBox(from, to, box));
}

export function passesWithin(polyline: Polyline, point: Point, reach: number): boolean {
  return somePiece(polyline, (from, to) => distanceToSegment(point, from, to) < reach);
}

function fromRimToRim(polyline: Polyline, from: Disc, to: Disc): Polyline {
  const withoutEnd = (whole: Polyline, { radius }: Disc): Polyline =>
    cutAfter(whole, lengthOf(whole) - radius - END_GAP).toReversed();
  return withoutEnd(withoutEnd(polyline, to), from);
}

export function straight(from: Disc, to: Disc): Polyline {
  const shareOf = ({ radius }: Disc): number => Math.min(0.5, (radius + END_GAP) / (distance(from, to) || 1));
  return [between(from, to, shareOf(from)), between(to, from, shareOf(to))];
}

/** The shorter way round a hub. */
export function arc(from: Disc, to: Disc, hub: Point): Polyline {
  const bearing = ({ x, y }: Point): number => Math.atan2(x - hub.x, hub.y - y);
  const turn = ((bearing(to) - bearing(from) + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
  const widening = distance(hub, to) - distance(hub, from);
  const polyline = sampled(PIECES, (share) => {
    const { x, y } = polar(distance(hub, from) + share * widening, bearing(from) + share * turn);
    return { x: hub.x + x, y: hub.y + y };
  });
  return fromRimToRim(polyline, from, to);
}

/** A cubic Bézier curve, sampled by de Casteljau's algorithm. */
function curve(from: Disc, to: Disc, bend: (typeof BENDS)[number]): Polyline {
  if (bend.first === 0 && bend.second === 0) return straight(from, to);
  const scale = from.radius / (distance(from, to) || 1);
  const control = (share: number, swerve: number): Point => {
    const { x, y } = between(from, to, share);
    return { x: x + swerve * scale * (to.y - from.y), y: y - swerve * scale * (to.x - from.x) };
  };
  const first = control(CONTROL_AT, bend.first);
  const second = control(1 - CONTROL_AT, bend.second);
  const polyline = sampled(PIECES, (share) => {
    const middle = between(first, second, share);
    const early = between(between(from, first, share), middle, share);
    return between(early, between(middle, between(second, to, share), share), share);
  });
  return fromRimToRim(polyline, from, to);
}

/** The length of an arrow's head between vertices of this radius. */
export function headLength(radius: number): number {
  return clamp(HEAD.basePx + HEAD.ofRadius * radius, HEAD.leastPx, HEAD.mostPx);
}

interface Router {
  frame: Extent;
  discs: Disc[];
  tried: number;
}

/** For the lines of one picture. It counts the bends that they try, which bounds the time for a cramped one. */
export function routerFor(frame: Extent, discs: Iterable<Disc>): Router {
  return { frame, discs: [...discs], tried: 0 };
}

/** The least bent way between two vertices that keeps to the frame, and clear of the other vertices and the boxes. */
export function route(router: Router, from: Disc, to: Disc, boxes: Box[] = []): Polyline {
  const { frame, discs } = router;
  // Both directions take the same way, so that an arrow lies on its edge.
  if ((from.x - to.x || from.y - to.y) > 0) return route(router, to, from, boxes).toReversed();
  const isInside = ({ x, y }: Point): boolean =>
    isInFrame({ x, y, width: 2 * FRAME_GAP, height: 2 * FRAME_GAP }, frame);
  if (!isInside(from) || !isInside(to)) return straight(from, to);
  const reach = Math.max(...SWERVES) * from.radius;
  const near = discs.filter((disc) => disc !== from && disc !== to && distanceToSegment(disc, from, to) < reach);
  // An arrow's head that is nearer to another vertex seems to point at that one.
  const isAmbiguous = (polyline: Polyline, start: Disc): boolean => {
    const neck = cutAfter(polyline, headLength(start.radius) + END_GAP).at(-1) ?? start;
    return near.some((disc) => distance(neck, disc) < distance(neck, start));
  };
  const obstaclesOn = (polyline: Polyline): number => {
    if (!polyline.every(isInside)) return COST.outside;
    const close = near.filter((disc) => passesWithin(polyline, disc, disc.radius + CLEARANCE.wanted));
    const hit = close.filter((disc) => passesWithin(polyline, disc, disc.radius + CLEARANCE.least));
    const covered = boxes.filter((box) => meetsBox(polyline, box));
    const cost = COST.hit * hit.length + COST.close * close.length + COST.box * covered.length;
    return isAmbiguous(polyline, from) || isAmbiguous(polyline.toReversed(), to) ? cost + COST.ambiguous : cost;
  };
  const bends = router.tried < TRIES.inAll ? BENDS : BENDS.slice(0, TRIES.few);
  const bend = cheapest(bends, (one) => {
    router.tried++;
    return obstaclesOn(curve(from, to, one));
  });
  return bend ? curve(from, to, bend) : straight(from, to);
}
