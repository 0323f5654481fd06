// Edges and arrows that bend round the vertices in their way.
import { between, distance, type Point, spell } from "../../engine/layout/geometry";

const BENDS = [0, 1, -1, 1.8, -1.8, 2.8, -2.8, 4, -4];
const SAMPLE_EVERY = 9;

export interface Curve {
  from: Point;
  control: Point;
  to: Point;
}

export const pathOf = ({ from, control, to }: Curve): string => `M${spell(from)}Q${spell(control)} ${spell(to)}`;

export function along({ from, control, to }: Curve, share: number): Point {
  return between(between(from, control, share), between(control, to, share), share);
}

export function samples(curve: Curve): Point[] {
  const count = Math.ceil(distance(curve.from, curve.to) / SAMPLE_EVERY);
  return Array.from({ length: count }, (_, index) => along(curve, (index + 0.5) / count));
}

/** From the rim of one vertex to the rim of another. */
export function curveBetween(from: Point, to: Point, radius: number, obstacles: Point[]): Curve {
  const [length, middle] = [distance(from, to) || 1, between(from, to, 0.5)];
  const near = obstacles.filter((other) => other !== from && other !== to && distance(other, middle) < length);
  // An arrow takes the same way as its edge, whichever end it starts from.
  const side = Math.sign(to.x - from.x || to.y - from.y);
  const candidates = BENDS.map((bend) => {
    const aside = (side * bend * 2 * radius) / length;
    const control = { x: middle.x + aside * (to.y - from.y), y: middle.y - aside * (to.x - from.x) };
    const rim = (centre: Point): Point => between(centre, control, (radius + 3) / (distance(centre, control) || 1));
    return { from: rim(from), control, to: rim(to) };
  });
  const hits = (curve: Curve): number =>
    samples(curve).filter((point) => near.some((other) => distance(point, other) < 1.25 * radius)).length;
  return (
    candidates.find((curve) => hits(curve) === 0) ??
    candidates.reduce((best, curve) => (hits(curve) < hits(best) ? curve : best))
  );
}

/** Path data for the shaft, which stops short by the head's length, and the transform of the head. */
export function arrowShape({ from, control, to }: Curve, head: number): { shaft: string; tip: string } {
  const neck = between(to, control, Math.min(1, (0.8 * head) / (distance(to, control) || 1)));
  const degrees = (Math.atan2(to.y - control.y, to.x - control.x) * 180) / Math.PI;
  return {
    shaft: pathOf({ from, control, to: neck }),
    tip: `translate(${spell(to)}) rotate(${degrees.toFixed(1)})`,
  };
}
