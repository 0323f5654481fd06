// What a proof's tables look like: their dials, their labels, and the edges between them.
import { type Edge, edgesAmong } from "../../engine/stepper";
import { neededAmong } from "../../picture/arrange/edges";
import type { StoryTable } from "../../engine/workers/proofs";
import type { Face } from "../../picture/dial-shape";
import { wrapped } from "../../picture/text";
import { type Wording, wordingOf } from "../../picture/wording";
import type { Namer } from "../../words/names";
import type { Tables } from "./moment";

/** How wide a line of a table's meaning is at most. */
const CAPTION_EMS = [11, 7];
/** The variables stay on one line if there are no more than so many, and it is at most so much wider than a caption. */
const ONE_LINE = { variables: 4, extraEms: 2 };

/** In the paper's order. A merged table can be wider than the formula's vertices are. */
function allRows(width: number): string[] {
  return width === 0 ? [""] : allRows(width - 1).flatMap((start) => [`${start}T`, `${start}F`]);
}

/** The rows that the table has lost since `before` are struck. */
export function faceOfTable({ variables, rows }: StoryTable, before?: StoryTable): Face {
  return allRows(variables.length).map((row) => {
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
    const fits = variables.length <= ONE_LINE.variables && whole.width <= (ems + ONE_LINE.extraEms) * fontSize;
    return fits || variables.length < 2 ? whole : wordingOf(namer, vertex, broken, fontSize, lines);
  });
}

/** The needed edges between the tables. */
export function neededBetween(tables: Tables, lengthOf: (first: number, second: number) => number): Edge[] {
  const vertices = [...tables.keys()];
  const at = (index: number): number => vertices[index] as number;
  const all = edgesAmong(Array.from(tables.values(), ({ variables }) => variables));
  const needed = neededAmong(all, ({ first, second }) => lengthOf(at(first), at(second)));
  return needed.map(({ first, second, shared }) => ({ first: at(first), second: at(second), shared }));
}
