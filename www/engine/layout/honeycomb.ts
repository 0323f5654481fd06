// For a large graph in which everything is near. It has no shape to show, so its vertices fill the frame evenly.
import type { EdgeTriple, Point } from "./geometry";
import { edgeSprings, relax } from "./springs";

const ROW_HEIGHT = Math.sqrt(3) / 2;
const WIDTH_TO_HEIGHT = 1.4;
/** The share of its bounding box that the rounded outline fills. */
const FILLED = 0.88;
const HEATS = [0.5, 0.5, 0.4, 0.3, 0.2, 0.1];
const ROUNDS_PER_HEAT = 3;

/** How many points each row takes, so that the outline is a rounded rectangle. */
function rowLengths(count: number, aspect: number): number[] {
  const rows = Math.round(Math.sqrt(count / ROW_HEIGHT / aspect / FILLED)) || 1;
  const widths = Array.from({ length: rows }, (_, row) => Math.cbrt(1 - Math.abs((2 * row + 1) / rows - 1) ** 3));
  let pointsLeft = count;
  let widthLeft = widths.reduce((sum, width) => sum + width);
  return widths.map((width) => {
    const length = Math.round((pointsLeft * width) / widthLeft);
    pointsLeft -= length;
    widthLeft -= width;
    return length;
  });
}

/** Gives each point a cell of its own, keeping their order from top to bottom and along each row. */
function snap(points: Point[], lengths: number[]): void {
  const downwards = [...points].sort((a, b) => a.y - b.y);
  lengths.forEach((length, row) => {
    const members = downwards.splice(0, length).sort((a, b) => a.x - b.x);
    members.forEach((point, column) => {
      point.x = column - Math.floor(length / 2) + (row % 2) / 2;
      point.y = (row - (lengths.length - 1) / 2) * ROW_HEIGHT;
    });
  });
}

/** The points in about the same order, spread evenly over a frame of this aspect. */
export function evenlySpread(points: Point[], aspect: number): Point[] {
  const copies = points.map(({ x, y }) => ({ x, y }));
  snap(copies, rowLengths(points.length, aspect));
  return copies;
}

/** Lets the edges pull the points together, and spreads them out again, until the edges are fairly short. */
export function honeycomb(points: Point[], edges: EdgeTriple[]): Point[] {
  const springs = edgeSprings(points, edges);
  const lengths = rowLengths(points.length, WIDTH_TO_HEIGHT);
  for (const heat of HEATS) {
    for (let round = 0; round < ROUNDS_PER_HEAT; round++) relax(springs, 0, heat);
    snap(points, lengths);
  }
  return points;
}
