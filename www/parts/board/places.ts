// What a board shows of each region or cell. It looks up the engine's values, and deduces nothing itself.
import { COLOURS, type EncodedPuzzle, type Puzzle, REGIONS } from "../../engine/puzzles/puzzle";
import type { Truth, Values } from "../../state/stepping/values";
import { counted, listed } from "../../words/english";
import { CHARTS } from "./atlas";

export interface Candidate {
  /** The colour or digit, from 1. */
  option: number;
  variable: number;
  truth: Truth;
  /** Whether the current step settled it. */
  fresh: boolean;
  /** Whether it is one of the current step's reasons. */
  ground: boolean;
  conflicting: boolean;
  /** Whether it is pointed at, here or anywhere else. */
  lit: boolean;
}

export interface Place {
  index: number;
  given: number;
  candidates: Candidate[];
  /** Those that are not ruled out. */
  left: Candidate[];
  /** The candidate that is true, once all the others are false. */
  settled: Candidate | undefined;
  conflicting: boolean;
  lit: boolean;
}

/** The variables that are pointed at. */
export interface Lit {
  variables: number[];
  /** Whether each of their candidates is highlighted, and not only its place. */
  singly: boolean;
}

/** A variable of an empty vertex has no value left, so its candidate is gone too. */
export function isLeft({ truth }: Candidate): boolean {
  return truth === "true" || truth === "open";
}

export function placesOf({ puzzle, candidates, repeated }: EncodedPuzzle, values: Values, pointing: Lit): Place[] {
  const fresh = values.fixed.map(Math.abs);
  return candidates.map((literals, index) => {
    const own = literals.flatMap((literal, option): Candidate[] => {
      if (literal === 0) return [];
      const variable = Math.abs(literal);
      const ground = values.grounds.includes(variable);
      const conflicting = values.conflicting.includes(variable);
      const truth = values.truthOf(literal);
      const lit = pointing.singly && pointing.variables.includes(variable);
      return [{ option: option + 1, variable, truth, fresh: fresh.includes(variable), ground, conflicting, lit }];
    });
    const left = own.filter(isLeft);
    const hasRepeatedGiven = repeated.includes(index);
    return {
      index,
      given: puzzle.givens[index] ?? 0,
      candidates: own,
      left,
      settled: left.length === 1 && left[0]?.truth === "true" ? left[0] : undefined,
      conflicting: own.some(({ conflicting }) => conflicting) || hasRepeatedGiven,
      lit: own.some(({ variable }) => pointing.variables.includes(variable)),
    };
  });
}

export function placeName(puzzle: Puzzle, place: number): string {
  if (puzzle.kind === "map") return CHARTS[puzzle.map].regions[place]?.name ?? "";
  return `Row ${Math.floor(place / puzzle.side) + 1}, column ${(place % puzzle.side) + 1}`;
}

export function optionName(puzzle: Puzzle, option: number): string {
  return puzzle.kind === "map" ? (COLOURS[option - 1] ?? "") : String(option);
}

export function describePlace(puzzle: Puzzle, { index, given, left, conflicting }: Place): string {
  const options = left.map(({ option }) => optionName(puzzle, option));
  const state = given ? `${optionName(puzzle, given)}, given` : `${listed(options) || "nothing"} left`;
  return `${placeName(puzzle, index)}: ${state}${conflicting ? ", in conflict" : ""}`;
}

/** A region goes by the name that the map shows. */
function shortName(puzzle: Puzzle, place: number): string {
  return puzzle.kind === "map" ? (REGIONS[puzzle.map][place] ?? "") : placeName(puzzle, place);
}

/** What the current step did on the board, if anything. */
export function boardNews(puzzle: Puzzle, places: Place[]): string {
  const inConflict = places.filter(({ conflicting }) => conflicting).map(({ index }) => shortName(puzzle, index));
  if (inConflict.length === 1) return `${listed(inConflict)} is in conflict.`;
  if (inConflict.length > 1) {
    return `${puzzle.kind === "map" ? listed(inConflict) : counted(inConflict.length, "cell")} are in conflict.`;
  }
  const news = places.flatMap(({ index, candidates }) => {
    const having = (wanted: Truth): string[] =>
      candidates
        .filter(({ fresh, truth }) => fresh && truth === wanted)
        .map(({ option }) => optionName(puzzle, option));
    const taken = having("true");
    const lost = having("false");
    if (taken.length > 0) return [`${shortName(puzzle, index)} takes ${listed(taken)}.`];
    return lost.length > 0 ? [`${shortName(puzzle, index)} loses ${listed(lost)}.`] : [];
  });
  return news.join(" ");
}
