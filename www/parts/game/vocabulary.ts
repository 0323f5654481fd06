// How the game names variables and values. On a map of two colours a variable is a region, and its value a colour.
import type { Formula } from "../../engine/formula";
import { COLOURS, type EncodedPuzzle, REGIONS } from "../../engine/puzzles/puzzle";

/** A value is a signed variable: -3 says that variable 3 is false. */
export interface Vocabulary {
  name(variable: number): string;
  /** Such as "T" or "red". */
  answer(value: number): string;
  /** Such as "x₁ = T" or "North is red". */
  fact(value: number): string;
}

export function isOnMap(formula: Formula): boolean {
  return formula.source.puzzle?.puzzle.kind === "map";
}

/** Whether each variable is a region, and each vertex a border or a given colour. */
export function isTwoColourMap(formula: Formula): boolean {
  const puzzle = formula.source.puzzle?.puzzle;
  return puzzle?.kind === "map" && puzzle.colours === 2;
}

function ofVariables(formula: Formula): Vocabulary {
  const name = (variable: number): string => formula.name(variable);
  const answer = (value: number): string => (value > 0 ? "T" : "F");
  return { name, answer, fact: (value) => `${name(Math.abs(value))}\u00a0=\u00a0${answer(value)}` };
}

function ofRegions({ puzzle, candidates }: EncodedPuzzle): Vocabulary {
  const regions = puzzle.kind === "map" ? REGIONS[puzzle.map] : [];
  const regionOf = (value: number): number => candidates.findIndex((colours) => colours.includes(value));
  const colourOf = (value: number): number => candidates[regionOf(value)]?.indexOf(value) ?? 0;
  const name = (variable: number): string => regions[regionOf(variable)] ?? "";
  const answer = (value: number): string => COLOURS[colourOf(value)] ?? "";
  return { name, answer, fact: (value) => `${name(Math.abs(value))} is ${answer(value)}` };
}

export function vocabularyOf(formula: Formula): Vocabulary {
  const encoded = formula.source.puzzle;
  return encoded && isTwoColourMap(formula) ? ofRegions(encoded) : ofVariables(formula);
}
