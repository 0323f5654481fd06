import { schemeYlGnBu } from "d3-scale-chromatic";

/** ColorBrewer's yellow-green-blue: safe for colour-blind readers, and darker as rows go. */
const SCALE = schemeYlGnBu[9] ?? [];
const EMPTY = "#bd3512";
/** A proof's wider tables can have more rows, and then keep this colour. */
const PALEST_COUNT = 8;
const DARK_UP_TO_COUNT = 2;

/** The colour of a vertex with so many rows left, whatever its width. */
export function fillOf(count: number): string {
  return count === 0 ? EMPTY : (SCALE[Math.max(0, PALEST_COUNT - count)] ?? EMPTY);
}

export function inkOn(count: number): string {
  return count <= DARK_UP_TO_COUNT ? "#ffffff" : "#0c1420";
}
