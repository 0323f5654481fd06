// How the game names variables and values. On a map of two colours a variable is a region, and its value a colour.
import type { Formula } from "../../engine/formula";
import { COLOURS, REGIONS } from "../../engine/puzzles/puzzle";

/** A value is a signed variable: -3 says that variable 3 is false. */
export interface Wording {
  name(variable: number): string;
  /** Such as "T" or "red". */
  answer(value: number): string;
  /** Such as "x₁ = T" or "North is red". */
  fact(value: number): string;
}

export function wordingOf(formula: Formula): Wording {
  const encoded = formula.source.puzzle;
  if (encoded?.puzzle.kind !== "map" || encoded.puzzle.colours !== 2) {
    const answer = (value: number): string => (value > 0 ? "T" : "F");
    return {
      name: (variable) => formula.name(variable),
      answer,
      fact: (value) => `${formula.name(Math.abs(value))}\u00a0=\u00a0${answer(value)}`,
    };
  }
  const regions = REGIONS[encoded.puzzle.map];
  const placeOf = (value: number): number => encoded.candidates.findIndex((colours) => colours.includes(value));
  const name = (variable: number): string => regions[placeOf(variable)] ?? "";
  const answer = (value: number): string => COLOURS[encoded.candidates[placeOf(value)]?.indexOf(value) ?? 0] ?? "";
  return { name, answer, fact: (value) => `${name(Math.abs(value))} is ${answer(value)}` };
}
