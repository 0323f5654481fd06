export interface Point {
  x: number;
  y: number;
}

export interface Extent {
  width: number;
  height: number;
}

/** Its point is its centre. */
export interface Box extends Point, Extent {}

export interface Disc extends Point {
  radius: number;
}

export type EdgeTriple = [first: number, second: number, shared: number];

export const ORIGIN: Point = { x: 0, y: 0 };

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Unlike `Math.hypot`, this gives the same bits in every browser. */
function norm(across: number, down: number): number {
  return Math.sqrt(across * across + down * down);
}

export function distance(from: Point, to: Point): number {
  return norm(to.x - from.x, to.y - from.y);
}

/** The least distance between two of the points. */
export function spacingOf(points: Point[]): number {
  let least = Infinity;
  for (const [index, point] of points.entries())
    for (let other = 0; other < index; other++) least = Math.min(least, distance(point, points[other] as Point));
  return least;
}

export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function mean(points: Point[]): Point {
  const average = (axis: keyof Point): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: average("x"), y: average("y") };
}

/** The point at this angle, clockwise from twelve o'clock. */
export function polar(radius: number, angle: number): Point {
  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const along = (point.x - from.x) * across + (point.y - from.y) * down;
  const share = clamp(along / (across * across + down * down || 1), 0, 1);
  return norm(from.x + share * across - point.x, from.y + share * down - point.y);
}

export function distanceToBox(point: Point, box: Box): number {
  const across = Math.abs(point.x - box.x) - box.width / 2;
  const down = Math.abs(point.y - box.y) - box.height / 2;
  return norm(Math.max(across, 0), Math.max(down, 0));
}

export function boxesMeet(one: Box, other: Box): boolean {
  return (
    2 * Math.abs(one.x - other.x) < one.width + other.width && 2 * Math.abs(one.y - other.y) < one.height + other.height
  );
}

export function isInFrame({ x, y, width, height }: Box, frame: Extent): boolean {
  return 2 * x >= width && 2 * y >= height && 2 * (frame.width - x) >= width && 2 * (frame.height - y) >= height;
}

/** The separating axis test: they are apart if the x axis, the y axis or the segment's own line separates them. */
export function segmentMeetsBox(from: Point, to: Point, box: Box): boolean {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const offsetX = from.x + to.x - 2 * box.x;
  const offsetY = from.y + to.y - 2 * box.y;
  return (
    Math.abs(offsetX) < box.width + Math.abs(across) &&
    Math.abs(offsetY) < box.height + Math.abs(down) &&
    Math.abs(offsetX * down - offsetY * across) <= box.width * Math.abs(down) + box.height * Math.abs(across)
  );
}

function isLeftOf(point: Point, from: Point, to: Point): boolean {
  return (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x);
}

/** Whether the segment from `a` to `b` crosses the one from `c` to `d`. */
export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return isLeftOf(a, c, d) !== isLeftOf(b, c, d) && isLeftOf(c, a, b) !== isLeftOf(d, a, b);
}

export function extent(points: Point[]): Extent & { centre: Point } {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const left = Math.min(...xs);
  const right = Math.max(...xs);
  const top = Math.min(...ys);
  const bottom = Math.max(...ys);
  return { width: right - left, height: bottom - top, centre: { x: (left + right) / 2, y: (top + bottom) / 2 } };
}

/** The first of the items that cost least. One that costs nothing ends the search. */
export function cheapest<Item>(items: Iterable<Item>, costOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const cost = costOf(item);
    if (cost === 0) return item;
    if (cost < least) {
      best = item;
      least = cost;
    }
  }
  return best;
}

/** A point as SVG path data. */
export function svgPoint({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}
