// How wide words are. They are estimated, since measuring would make a picture depend on when the font arrives.
import type { Namer } from "../words/names";

const LONGEST_NAME = 32;
const KEPT_LETTERS = { first: 16, last: 12 };
/** Letters by their width in ems, in the page's font, rounded up. The first class that matches counts. */
const WIDTHS: [letters: RegExp, ems: number][] = [
  [/[\u2068\u2069]/, 0],
  [/[↔⇔⟷⟺⟶⟹]/, 1.45],
  [/[→←⇒⇐]/, 1],
  [/[\sIijl′!',.:;₁]/, 0.3],
  [/[()[\]/frt1₂₇]/, 0.41],
  [/[-_₀-₉]/, 0.47],
  [/[mwMW…%@⊕\u{2e80}-\u{10ffff}]/u, 0.95],
  [/[acehknsuvxyz]/, 0.58],
  [/[a-z\d]/, 0.63],
];
const OTHER_WIDTH = 0.72;

const known = new Map<string, number>();

function emsOf(letter: string): number {
  const ems = known.get(letter) ?? WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? OTHER_WIDTH;
  known.set(letter, ems);
  return ems;
}

export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const letter of text) ems += emsOf(letter);
  return ems * fontSize;
}

/** Breaks a text into lines of about equal length, and of about so many ems at most. */
export function wrapped(text: string | undefined, ems: number): string[] {
  if (!text) return [];
  const whole = textWidth(text, 1);
  const aim = whole / Math.ceil(whole / ems);
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.pop();
    if (line === undefined) lines.push(word);
    else if (textWidth(line, 1) + textWidth(word, 1) / 2 < aim) lines.push(`${line} ${word}`);
    else lines.push(line, word);
  }
  return lines;
}

/** Breaks a text into lines of at most so many ems: after a space or an underscore if it can, and else anywhere. */
export function brokenToFit(text: string, ems: number): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), 1) <= ems;
  const piecesOf = (word: string): string[] => (fits(word) ? [word] : word.split(/(?<=_)/));
  const lettersOf = (piece: string): string[] => (fits(piece) ? [piece] : Array.from(piece));
  const lines: string[] = [];
  for (const piece of text
    .split(/(?<= )/)
    .flatMap(piecesOf)
    .flatMap(lettersOf)) {
    const line = lines.pop() ?? "";
    lines.push(...(line === "" || fits(line + piece) ? [line + piece] : [line, piece]));
  }
  return lines.map((line) => line.trimEnd());
}

/** A very long name loses its middle, since names that start alike tend to end differently. */
export function shortName(namer: Namer, variable: number): string {
  const letters = Array.from(namer.name(variable));
  if (letters.length <= LONGEST_NAME) return letters.join("");
  return [...letters.slice(0, KEPT_LETTERS.first), "…", ...letters.slice(-KEPT_LETTERS.last)].join("");
}

export function shortNames(namer: Namer, variables: Iterable<number>): string {
  return Array.from(variables, (variable) => shortName(namer, variable)).join(" ");
}
