// Turns, bends and scales what the springs have laid out.
import { distance, extent, type Point, polar } from "./geometry";

/** A degree, spelled out since `Math.sin` differs between browsers. */
const DEGREE = { sin: 0.0174524064, cos: 0.9998476952 };
const SAMPLE = 150;
/** A picture is bent if it is at least so many units long, and so many times as long as it is high. */
const BENT_FROM = { length: 9, aspect: 3.5 };
const HORSESHOE_ANGLE = 1.75 * Math.PI;

/** How far the points reach along a direction. */
function span(points: Point[], across: number, down: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (const { x, y } of points) {
    least = Math.min(least, x * across + y * down);
    most = Math.max(most, x * across + y * down);
  }
  return most - least;
}

/** At most `SAMPLE` of the points, from all over the list. */
function sampleOf(points: Point[]): Point[] {
  return points.filter((_, index) => index % Math.ceil(points.length / SAMPLE) === 0);
}

/** Turns the picture by the whole number of degrees that makes `measure` least. */
function bestTurn(points: Point[], measure: (width: number, height: number) => number): Point[] {
  const sample = sampleOf(points);
  let best = { sin: 0, cos: 1, size: Infinity };
  let { sin, cos } = best;
  for (let degrees = 0; degrees < 180; degrees++) {
    const size = measure(span(sample, cos, -sin), span(sample, sin, cos));
    if (size < best.size) best = { sin, cos, size };
    [sin, cos] = [sin * DEGREE.cos + cos * DEGREE.sin, cos * DEGREE.cos - sin * DEGREE.sin];
  }
  return points.map(({ x, y }) => ({ x: x * best.cos - y * best.sin, y: x * best.sin + y * best.cos }));
}

/** A long thin picture would fill only a strip of the frame, so it is bent into a horseshoe. */
function horseshoeOf(points: Point[]): Point[] | undefined {
  const flat = bestTurn(points, (_, height) => height);
  const { width, height, centre } = extent(flat);
  if (width < BENT_FROM.length || width < BENT_FROM.aspect * height) return undefined;
  const inside = width / HORSESHOE_ANGLE;
  return flat.map(({ x, y }) => polar(inside + y - centre.y + height / 2, (x - centre.x) / inside));
}

/** Bends and turns the picture to fill a frame of this aspect best, with the first vertex to the left and top. */
export function oriented(settled: Point[], aspect: number): Point[] {
  if (settled.length === 0) return settled;
  const points = horseshoeOf(settled) ?? bestTurn(settled, (width, height) => Math.max(width / aspect, height));
  const { centre } = extent(points);
  const [first = centre, second = centre] = points;
  const towardsStart = (axis: keyof Point): number =>
    2 * (first[axis] - centre[axis]) + second[axis] - centre[axis] > 0 ? -1 : 1;
  const flipX = towardsStart("x");
  const flipY = towardsStart("y");
  return points.map(({ x, y }) => ({ x: (x - centre.x) * flipX, y: (y - centre.y) * flipY }));
}

/** Scales the picture so that all but the most crowded twentieth of the vertices are a unit from their nearest. */
export function atUnitSpacing(points: Point[]): Point[] {
  if (points.length < 2) return points;
  const toNearest = (point: Point): number =>
    points.reduce((least, other) => (other === point ? least : Math.min(least, distance(point, other))), Infinity);
  const nearest = sampleOf(points).map(toNearest);
  const spacing = nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 20)] || 1;
  return points.map(({ x, y }) => ({ x: x / spacing, y: y / spacing }));
}
