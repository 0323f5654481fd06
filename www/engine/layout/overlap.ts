// Moves the vertices of a large graph apart, until each is about a unit from its nearest.
import { mean, type Point } from "./geometry";

/** Pushing a little too far lets a crowd spread in fewer rounds. */
const OVERSHOOT = 1.3;
/** The grid of unit squares wraps round after this many, each way. */
const SQUARES = 64;
/** The area that a vertex takes in a loosely packed crowd. */
const AREA_EACH = 0.98;
/** A crowd fills an ellipse that is this much wider than tall, as most frames are. */
const WIDENING = 1.2;

/** Moves points out from the middle until the crowd is loose, which pushing would take many rounds to do. */
export function decompress(points: Point[]): void {
  const { x, y } = mean(points);
  const outwards = points
    .map((point) => ({ point, away: Math.sqrt((point.x - x) ** 2 / WIDENING + (point.y - y) ** 2 * WIDENING) }))
    .sort((a, b) => a.away - b.away);
  outwards.forEach(({ point, away }, inside) => {
    const scale = Math.max(1, Math.sqrt((inside * AREA_EACH) / Math.PI) / (away || 1));
    point.x = (point.x - x) * scale;
    point.y = (point.y - y) * scale;
  });
}

function pushApart(first: Point, second: Point): void {
  const across = second.x - first.x;
  const down = second.y - first.y;
  const squared = across * across + down * down;
  if (squared >= 1 || squared === 0) return;
  const push = (OVERSHOOT * (1 / Math.sqrt(squared) - 1)) / 2;
  first.x -= across * push;
  first.y -= down * push;
  second.x += across * push;
  second.y += down * push;
}

/** Gives a function that makes one round of pushing apart the points that are less than a unit from each other. */
export function overlapRemover(points: Point[]): () => void {
  // Each square's points are a linked list, so that a round allocates nothing.
  const latest = new Int32Array(SQUARES ** 2);
  const earlier = new Int32Array(points.length);
  const square = (column: number, row: number): number => (column & (SQUARES - 1)) * SQUARES + (row & (SQUARES - 1));
  const place = (point: Point, index: number): void => {
    const column = Math.floor(point.x);
    const row = Math.floor(point.y);
    for (let across = -1; across <= 1; across++) {
      for (let down = -1; down <= 1; down++) {
        for (let other = latest[square(column + across, row + down)] ?? -1; other >= 0; other = earlier[other] ?? -1)
          pushApart(point, points[other] as Point);
      }
    }
    earlier[index] = latest[square(column, row)] ?? -1;
    latest[square(column, row)] = index;
  };
  return () => {
    latest.fill(-1);
    points.forEach(place);
  };
}
