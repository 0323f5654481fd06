// A puzzle as a plain value, and its spelling in links, version 1. docs/stored-formats.md describes it.

/** The regions of each map. Their order is part of the spelling. */
export const REGIONS = {
  triangle: ["North", "West", "East"],
  australia: ["WA", "NT", "SA", "Q", "NSW", "V", "T"],
};

export type MapName = keyof typeof REGIONS;

export const COLOURS = ["red", "blue", "green", "yellow"];

export type Border = [lower: number, higher: number];

export const NO_GIVEN = 0;

/** In both kinds, `givens` has each place's colour or digit, counted from 1, or `NO_GIVEN`. */
export interface MapPuzzle {
  kind: "map";
  map: MapName;
  colours: number;
  borders: Border[];
  givens: number[];
}

export interface Sudoku {
  kind: "sudoku";
  side: number;
  givens: number[];
}

export type Puzzle = MapPuzzle | Sudoku;

/** A puzzle that the engine has turned into clauses. */
export interface EncodedPuzzle {
  spelled: string;
  puzzle: Puzzle;
  /** The literal of each candidate, by place and then by option. */
  candidates: number[][];
  /** The cells whose given digit is given again in their row, column or box. */
  repeated: number[];
}

const VERSION = "1";
const DAMAGED = "Its puzzle is cut short or altered.";

function allPairs(map: MapName): Border[] {
  const regions = [...REGIONS[map].keys()];
  return regions.flatMap((lower) => regions.slice(lower + 1).map((higher): Border => [lower, higher]));
}

export function hasBorder({ borders }: MapPuzzle, first: number, second: number): boolean {
  return first !== second && borders.some((border) => border.includes(first) && border.includes(second));
}

/** The map with this border drawn if it was missing, or else without it. */
export function withBorderToggled(puzzle: MapPuzzle, first: number, second: number): MapPuzzle {
  const toggled = (pair: Border): boolean => pair.includes(first) && pair.includes(second);
  return { ...puzzle, borders: allPairs(puzzle.map).filter((pair) => hasBorder(puzzle, ...pair) !== toggled(pair)) };
}

export function withColours(puzzle: MapPuzzle, colours: number): MapPuzzle {
  return { ...puzzle, colours, givens: puzzle.givens.map((given) => (given > colours ? NO_GIVEN : given)) };
}

export function optionCount(puzzle: Puzzle): number {
  return puzzle.kind === "map" ? puzzle.colours : puzzle.side;
}

/** A colour or digit that the puzzle does not have changes nothing. */
export function withGiven<Kind extends Puzzle>(puzzle: Kind, place: number, given: number): Kind {
  if (given > optionCount(puzzle)) return puzzle;
  return { ...puzzle, givens: puzzle.givens.map((old, at) => (at === place ? given : old)) };
}

export function spellPuzzle(puzzle: Puzzle): string {
  const givens = puzzle.givens.join("");
  if (puzzle.kind === "sudoku") return [VERSION, "sudoku", puzzle.side, givens].join(".");
  const borders = allPairs(puzzle.map).map((pair) => (hasBorder(puzzle, ...pair) ? "1" : "0"));
  return [VERSION, puzzle.map, puzzle.colours, borders.join(""), givens].join(".");
}

/** Every field has a fixed length, so a spelling that is cut short is never that of another puzzle. */
function digits(text: string | undefined, length: number, highest: number): number[] {
  if (!new RegExp(`^[0-${highest}]{${length}}$`).test(text ?? "")) throw new Error(DAMAGED);
  return Array.from(text ?? "", Number);
}

/** Throws an error that says what is wrong with the link. */
export function parsePuzzle(spelled: string): Puzzle {
  const [version = "", name = "", size = "", ...fields] = spelled.split(".");
  if (/^\d+$/.test(version) && version !== VERSION) throw new Error("Its puzzle is from another version of Nabla.");
  if (version === VERSION && name === "sudoku" && /^[49]$/.test(size) && fields.length === 1) {
    const side = Number(size);
    return { kind: "sudoku", side, givens: digits(fields[0], side * side, side) };
  }
  if (version === VERSION && Object.hasOwn(REGIONS, name) && /^[234]$/.test(size) && fields.length === 2) {
    const map = name as MapName;
    const colours = Number(size);
    const drawn = digits(fields[0], allPairs(map).length, 1);
    const borders = allPairs(map).filter((_, index) => drawn[index] === 1);
    return { kind: "map", map, colours, borders, givens: digits(fields[1], REGIONS[map].length, colours) };
  }
  throw new Error(DAMAGED);
}
