// Which clauses a picture shows, and where. All lengths but the font size are in ems.
import { type Formula, LONG_CLAUSE } from "../../engine/formula";
import type { ClauseState } from "../../engine/stepper";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { clauseName, literalText, type Namer } from "../../words/names";
import type { Truth, Values } from "../../state/stepping/values";
import { textWidth } from "../../picture/text";

export const LINE = 2.05;
/** Between two literals: with space for ∨, and without. */
export const GAPS = { wide: 0.95, tight: 0.22 };
/** Space for the mark after a clause, and before the next column. */
const MARGIN = 1.65;
/** No picture has space for more. */
export const MOST_CLAUSES = 160;
/** No line has space for more. */
const MOST_CHIPS = 40;
/** In a longer clause, more literals of one truth than this are gathered from the start. */
const MOST_NAMED_OF_MANY = 3;
const MOST_COLUMNS = 8;
const CHIP_PADDING = 0.58;
const NAME_PADDING = 0.6;
const USUAL_CLAUSE_LENGTH = 3;
const LARGEST_FONT_REM = 1.9;
/** An excerpt in a picture that is wider than this has larger text. */
const WIDE_PICTURE_REM = 34;
const WIDE_PICTURE_FONT_REM = 1.15;

/** One literal or, where there is no space for each, several. */
export interface Chip {
  text: string;
  width: number;
  truth: Truth;
  literal?: number;
  /** How many literals it stands for, if it is not one. */
  count?: number;
}

export interface ClauseRow {
  clause: number;
  chips: Chip[];
  state: ClauseState;
}

export interface Sheet {
  lines: ClauseRow[];
  fontSize: number;
  rows: number;
  gap: number;
  nameWidth: number;
  columnWidth: number;
  /** What a clause's literals may take before they are gathered. */
  maxWidth: number;
}

function chip(text: string, truth: Truth, widest = text): Chip {
  return { text, truth, width: textWidth(widest, 1) + CHIP_PADDING };
}

const TRUTH_OF_STATE: Record<ClauseState, Truth> = { true: "true", false: "false", open: "open", unit: "open" };

function literalChip(namer: Namer, literal: number, truth: Truth): Chip {
  const negated = literalText(namer, -Math.abs(literal));
  return { ...chip(literalText(namer, literal), truth, negated), literal };
}

function gatheredChip(count: number, truth: Truth): Chip {
  return { ...chip(`${numeral(count)} ${truth}`, truth), count };
}

function countOf(chips: Chip[]): number {
  return chips.reduce((sum, { count = 1 }) => sum + count, 0);
}

export function lineOf(formula: Formula, clause: number, state: ClauseState, truthOf: Values["truthOf"]): ClauseRow {
  const literals = formula.clause(clause);
  const asOneChip = (text: string): ClauseRow => ({ clause, state, chips: [chip(text, TRUTH_OF_STATE[state])] });
  if (literals.length === 0) return asOneChip("empty");
  if (literals.length > LONG_CLAUSE) return asOneChip(counted(literals.length, "literal"));
  const named = (some: Int32Array): Chip[] =>
    Array.from(some, (literal) => literalChip(formula, literal, truthOf(literal)));
  if (literals.length <= MOST_CHIPS) return { clause, state, chips: named(literals) };

  // Naming a literal is slow, so those that could never fit are only counted.
  const chips = (["false", "true", "open"] as const).flatMap((truth) => {
    const some = literals.filter((literal) => truthOf(literal) === truth);
    return some.length > MOST_NAMED_OF_MANY ? [gatheredChip(some.length, truth)] : named(some);
  });
  return { clause, state, chips };
}

export function widthOf(chips: Chip[], gap = GAPS.tight): number {
  return chips.reduce((sum, { width }) => sum + width + gap, 0);
}

/** The false literals are the first to be gathered into one chip, and then the open ones. */
function gatheredToFit(chips: Chip[], maxWidth: number): Chip[] {
  if (widthOf(chips) <= maxWidth) return chips;
  const having = (truth: Truth): Chip[] => chips.filter((one) => one.truth === truth);
  const gathered = (some: Chip[], truth: Truth): Chip[] =>
    some.length > 1 ? [gatheredChip(countOf(some), truth)] : some;
  const falseChips = gathered(having("false"), "false");
  const withFalseGathered = [...falseChips, ...having("true"), ...having("open")];
  if (widthOf(withFalseGathered) <= maxWidth) return withFalseGathered;
  const [firstTrue] = having("true");
  if (firstTrue) {
    const others = countOf(chips) - countOf([firstTrue]);
    return others > 0 ? [firstTrue, chip(counted(others, "other"), "open")] : [firstTrue];
  }
  return [...falseChips, ...gathered(having("open"), "open")];
}

export function abridged(line: ClauseRow, maxWidth: number): ClauseRow {
  return { ...line, chips: gatheredToFit(line.chips, maxWidth) };
}

function measure(lines: ClauseRow[], gap = GAPS.tight): Pick<Sheet, "gap" | "nameWidth" | "columnWidth"> {
  const nameWidth = Math.max(0, ...lines.map(({ clause }) => textWidth(clauseName(clause), 1))) + NAME_PADDING;
  return {
    gap,
    nameWidth,
    columnWidth: nameWidth + Math.max(0, ...lines.map(({ chips }) => widthOf(chips, gap))) - gap + MARGIN,
  };
}

function largestSheet(lines: ClauseRow[], { width, height, rem }: Size, gap: number): Sheet {
  const widths = measure(lines, gap);
  const sheets = Array.from({ length: MOST_COLUMNS }, (_, index) => {
    const columns = index + 1;
    const rows = Math.ceil(lines.length / columns);
    const fontSize = Math.min(LARGEST_FONT_REM * rem, width / columns / widths.columnWidth, height / rows / LINE);
    return { lines, rows, fontSize, maxWidth: Infinity, ...widths };
  });
  return sheets.reduce((best, sheet) => (sheet.fontSize > best.fontSize ? sheet : best));
}

/** Every line, as large as fits, if that is `smallest` or more. */
export function wholeSheet(lines: ClauseRow[], size: Size, smallest: number): Sheet | undefined {
  const wide = largestSheet(lines, size, GAPS.wide);
  if (wide.fontSize >= size.rem) return wide;
  const tight = largestSheet(lines, size, GAPS.tight);
  return tight.fontSize >= smallest ? tight : undefined;
}

/** The first lines that fit, in as many columns as suit clauses of three literals. */
export function excerpt(all: ClauseRow[], { width, height, rem }: Size): Sheet {
  const em = width > WIDE_PICTURE_REM * rem ? WIDE_PICTURE_FONT_REM * rem : rem;
  const usualLines = all.map((line) => ({ ...line, chips: line.chips.slice(0, USUAL_CLAUSE_LENGTH) }));
  const { nameWidth, columnWidth: usual } = measure(usualLines);
  const rows = Math.max(1, Math.floor(height / em / LINE));
  const columns = Math.max(1, Math.min(Math.floor(width / em / usual), Math.ceil(all.length / rows)));
  const maxWidth = width / em / columns - nameWidth - MARGIN;
  const lines = all.slice(0, rows * columns).map((line) => abridged(line, maxWidth));
  const widths = measure(lines);
  return { lines, rows, maxWidth, fontSize: Math.min(em, width / columns / widths.columnWidth), ...widths };
}
