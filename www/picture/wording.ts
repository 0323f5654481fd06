// What a vertex's label says, line by line, and how large that makes it.
import type { Box, Extent } from "../engine/layout/geometry";
import { type Namer, vertexName } from "../words/names";
import { shortName, shortNames, textWidth } from "./text";

export const LINE_HEIGHT_EM = 1.2;
/** On top of a space, since names may be words themselves. */
export const WORD_GAP_EM = 0.14;
/** Two captions side by side need more between them, or they read as one. */
const PADDING_EM = { across: 0.4, acrossCaption: 1, down: 0.1 };
export const TAG_EM = { padding: 1.2, height: 1.7 };

export interface Wording extends Extent {
  vertex: number;
  fontSize: number;
  /** The variables on each line. The first line starts with the vertex's name. */
  lines: number[][];
  /** What the vertex means, in lines below those. */
  says: string[];
}

export interface Label extends Wording, Box {}

/** A few words on a pill. */
export interface Tag extends Box {
  text: string;
  fontSize: number;
}

export function wordingOf(
  namer: Namer,
  vertex: number,
  lines: number[][],
  fontSize: number,
  says: string[] = [],
): Wording {
  const widths = lines.map((line, index) => {
    const words = [...(index === 0 ? [vertexName(vertex)] : []), ...line.map((one) => shortName(namer, one))];
    return textWidth(words.join(" "), 1) + WORD_GAP_EM * (words.length - 1);
  });
  const ems = Math.max(...widths, ...says.map((line) => textWidth(line, 1)));
  const width = (ems + (says.length > 1 ? PADDING_EM.acrossCaption : PADDING_EM.across)) * fontSize;
  const height = ((lines.length + says.length) * LINE_HEIGHT_EM + PADDING_EM.down) * fontSize;
  return { vertex, fontSize, lines, says, width, height };
}

export function nameOnly(namer: Namer, vertex: number, fontSize: number): Wording {
  return wordingOf(namer, vertex, [[]], fontSize);
}

/** The name with the variables, on ever more lines. Those that are no wider than `widest` come first. */
export function fullWordings(
  namer: Namer,
  vertex: number,
  variables: number[],
  fontSize: number,
  widest = Infinity,
): Wording[] {
  const half = Math.floor(variables.length / 2);
  const breaks = [
    [variables],
    [variables.slice(0, half), variables.slice(half)],
    ...(variables.length === 2 || variables.length === 3 ? [variables.map((variable) => [variable])] : []),
  ];
  const all = breaks.map((lines) => wordingOf(namer, vertex, lines, fontSize));
  const fitting = all.filter(({ width }) => width <= widest);
  const others = all.filter(({ width }) => width > widest).sort((a, b) => a.width - b.width);
  return [...fitting, ...others];
}

export function isFull({ lines, says }: Wording): boolean {
  return says.length > 0 || lines.some(({ length }) => length > 0);
}

/** A plain tag is only its words, on the colour of the page. */
export function tagOf(text: string, fontSize: number, plain = false): Omit<Tag, "x" | "y"> {
  const width = textWidth(text, fontSize) + (plain ? PADDING_EM.across : TAG_EM.padding) * fontSize;
  return { text, fontSize, width, height: (plain ? LINE_HEIGHT_EM : TAG_EM.height) * fontSize };
}

export function sharedTag(namer: Namer, shared: Iterable<number>, fontSize: number): Omit<Tag, "x" | "y"> {
  return tagOf(shortNames(namer, shared), fontSize, true);
}
