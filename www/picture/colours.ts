import { schemeYlGnBu } from "d3-scale-chromatic";

/** ColorBrewer's yellow-green-blue: safe for colour-blind readers, and darker as rows go. */
const SCALE = schemeYlGnBu[9] ?? [];
const EMPTY = "#bd3512";
const DARK_UP_TO_LEVEL = 2;

export function fillOf(level: number): string {
  return level === 0 ? EMPTY : (SCALE[8 - level] ?? EMPTY);
}

export function inkOn(level: number): string {
  return level <= DARK_UP_TO_LEVEL ? "#ffffff" : "#0c1420";
}
