// What a vertex's label says, line by line, and how large that makes it.
import type { Box, Extent } from "../engine/layout/geometry";
import { piecesOf, withNames } from "../engine/placeholders";
import { type Namer, vertexName } from "../words/names";
import { shortName, shortNames, textWidth } from "./text";

export const LINE_HEIGHT_EM = 1.2;
/** On top of a space, since names may be words themselves. */
export const WORD_GAP_EM = 0.14;
/** Two captions side by side need more between them, or they read as one. */
const PADDING_EM = { across: 0.4, acrossCaption: 1, down: 0.1 };
export const TAG_EM = { padding: 1.2, height: 1.7 };

/** A longer statement, in ems, is no label. */
const LONGEST_STATEMENT_EM = 40;
const MOST_STATEMENT_LINES = 3;

/** A variable, or the signs and words between two. */
export type Piece = number | string;

export interface Wording extends Extent {
  vertex: number;
  fontSize: number;
  /** The first line starts with the vertex's name. */
  lines: Piece[][];
  /** Whether the lines are the vertex's statement, and not a list of its variables. */
  isStatement?: boolean;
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
  return fittingFirst(
    breaks.map((lines) => wordingOf(namer, vertex, lines, fontSize)),
    widest,
  );
}

/** The name with the statement, on ever more lines. `template` has each variable as its number in braces. */
export function statementWordings(
  namer: Namer,
  vertex: number,
  template: string,
  fontSize: number,
  widest: number,
): Wording[] {
  const emsOf = (text: string): number => textWidth(withNames(text, { name: (one) => shortName(namer, one) }), 1);
  const nameEms = emsOf(`${vertexName(vertex)} `) + WORD_GAP_EM;
  const totalEms = nameEms + emsOf(template);
  if (totalEms > LONGEST_STATEMENT_EM) return [];
  const onLines = (count: number): Wording => {
    const lines = Array.from({ length: count }, (): string[] => []);
    let usedEms = nameEms;
    for (const [index, word] of template.split(" ").entries()) {
      const line = index === 0 ? 0 : Math.floor((count * (usedEms + emsOf(word) / 2)) / totalEms);
      lines[line]?.push(word);
      usedEms += emsOf(`${word} `);
    }
    const texts = lines.map((words) => words.join(" ")).filter(Boolean);
    const ems = Math.max(...texts.map((text, line) => emsOf(text) + (line === 0 ? nameEms : 0)));
    const width = (ems + PADDING_EM.acrossCaption) * fontSize;
    const height = (texts.length * LINE_HEIGHT_EM + PADDING_EM.down) * fontSize;
    return { vertex, fontSize, lines: texts.map(piecesOf), isStatement: true, says: [], width, height };
  };
  return fittingFirst(
    Array.from({ length: MOST_STATEMENT_LINES }, (_, fewer) => onLines(fewer + 1)),
    widest,
  );
}

function fittingFirst(all: Wording[], widest: number): Wording[] {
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
