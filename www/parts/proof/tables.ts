// What a proof's tables look like: their dials, their labels, and the edges between them.
import { linksOf, neededAmong } from "../../engine/layout/links";
import type { StoryTable } from "../../engine/workers/proofs";
import type { Face } from "../../picture/dial-shape";
import { wrapped } from "../../picture/text";
import { type Wording, wordingOf } from "../../picture/wording";
import type { Namer } from "../../words/names";
import type { Tables } from "./moment";

/** How wide a line of a table's meaning is at most. */
const CAPTION_EMS = [11, 7];
const VARIABLES_A_LINE = 4;

export interface TableLink {
  first: number;
  second: number;
  shared: number[];
}

/** The rows that the table has lost since `before` are struck. */
export function faceOfTable({ variables, rows }: StoryTable, before?: StoryTable): Face {
  return Array.from({ length: 2 ** variables.length }, (_, index) => {
    const row = variables.map((_, column) => ((index >> (variables.length - 1 - column)) & 1 ? "F" : "T")).join("");
    if (rows.includes(row)) return "admissible";
    return before?.rows.includes(row) ? "struck" : "excluded";
  });
}

/** A vertex's name and variables over what it says, from the widest wording to the narrowest. */
export function captionsOf(
  namer: Namer,
  vertex: number,
  variables: number[],
  says: string,
  fontSize: number,
): Wording[] {
  const half = Math.floor(variables.length / 2);
  const broken = [variables.slice(0, half), variables.slice(half)];
  return CAPTION_EMS.map((ems) => {
    const lines = wrapped(says, ems);
    const whole = wordingOf(namer, vertex, [variables], fontSize, lines);
    const fits = variables.length < 2 || (variables.length <= VARIABLES_A_LINE && whole.width <= (ems + 2) * fontSize);
    return fits ? whole : wordingOf(namer, vertex, broken, fontSize, lines);
  });
}

/** The needed edges between the tables. */
export function linksBetween(tables: Tables, lengthOf: (first: number, second: number) => number): TableLink[] {
  const vertices = [...tables.keys()];
  const at = (index: number): number => vertices[index] as number;
  const all = linksOf(Array.from(tables.values(), ({ variables }) => variables));
  const needed = neededAmong(all, ({ first, second }) => lengthOf(at(first), at(second)));
  return needed.map(({ first, second, shared }) => ({ first: at(first), second: at(second), shared }));
}
