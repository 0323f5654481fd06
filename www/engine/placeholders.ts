import type { Formula } from "./formula";

/** Puts names in place of the numbers in braces, by which the engine's texts refer to variables. */
export function withNames(text: string, namer: Pick<Formula, "name">): string {
  return text.replace(/\{(\d+)\}/g, (_, number: string) => namer.name(Number(number)));
}

/** Such a text as its variables and what stands between them. */
export function piecesOf(text: string): (number | string)[] {
  // Splitting on a group puts the numbers at the odd places.
  const pieces = text.split(/\{(\d+)\}/).map((piece, place) => (place % 2 ? Number(piece) : piece));
  return pieces.filter((piece) => piece !== "");
}
