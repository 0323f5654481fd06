// Which clauses a picture shows, and where. All lengths but the font size are in ems.
import { type Formula, LONG_CLAUSE } from "../../engine/formula";
import type { ClauseState } from "../../engine/stepper";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { clauseName, literalText, type Namer } from "../../words/names";
import type { Truth, Values } from "../../state/stepping/values";
import { textWidth } from "../../picture/text";

export const LINE = 2.05;
/** Between two literals: with room for ∨, and without. */
export const GAPS = { wide: 0.95, tight: 0.22 };
/** Room for the mark after a clause, and before the next column. */
const MARGIN = 1.65;
/** No picture has room for more. */
export const MOST_CLAUSES = 160;
const LARGEST_REM = 1.9;
const ROOMY_REM = 34;

/** One literal or, where there is no room for each, several. */
export interface Chip {
  text: string;
  width: number;
  truth: Truth;
  literal?: number;
}

export interface Line {
  clause: number;
  chips: Chip[];
  state: ClauseState;
}

export interface Sheet {
  lines: Line[];
  fontSize: number;
  rows: number;
  gap: number;
  nameWidth: number;
  columnWidth: number;
  /** What a clause's literals may take before they are gathered. */
  room: number;
}

function chip(text: string, truth: Truth, widest = text): Chip {
  return { text, truth, width: textWidth(widest, 1) + 0.58 };
}

const TRUTH_OF_STATE: Record<ClauseState, Truth> = { true: "true", false: "false", open: "open", unit: "open" };

function literalChip(namer: Namer, literal: number, truth: Truth): Chip {
  const negated = literalText(namer, -Math.abs(literal));
  return { ...chip(literalText(namer, literal), truth, negated), literal };
}

export function lineOf(formula: Formula, clause: number, state: ClauseState, truthOf: Values["truthOf"]): Line {
  const literals = formula.clause(clause);
  const asOneChip = (text: string): Line => ({ clause, state, chips: [chip(text, TRUTH_OF_STATE[state])] });
  if (literals.length === 0) return asOneChip("empty");
  if (literals.length > LONG_CLAUSE) return asOneChip(counted(literals.length, "literal"));
  return { clause, state, chips: Array.from(literals, (literal) => literalChip(formula, literal, truthOf(literal))) };
}

export function widthOf(chips: Chip[], gap = GAPS.tight): number {
  return chips.reduce((sum, { width }) => sum + width + gap, 0);
}

/** The false literals are the first to be gathered into one chip, and then the open ones. */
function fitted(chips: Chip[], room: number): Chip[] {
  if (widthOf(chips) <= room) return chips;
  const having = (truth: Truth): Chip[] => chips.filter((one) => one.truth === truth);
  const gathered = (some: Chip[], truth: Truth): Chip[] =>
    some.length > 1 ? [chip(`${numeral(some.length)} ${truth}`, truth)] : some;
  const spent = gathered(having("false"), "false");
  const left = [...having("true"), ...having("open")];
  if (widthOf([...spent, ...left]) <= room) return [...spent, ...left];
  const held = having("true");
  const [first, ...rest] = left;
  if (held.length > 0 && first) return [first, chip(counted(chips.length - 1, "other"), "open")];
  return [...spent, ...(rest.length > 0 ? gathered(left, "open") : left)];
}

export function abridged(line: Line, room: number): Line {
  return { ...line, chips: fitted(line.chips, room) };
}

function measure(lines: Line[], gap = GAPS.tight): Pick<Sheet, "gap" | "nameWidth" | "columnWidth"> {
  const nameWidth = Math.max(0, ...lines.map(({ clause }) => textWidth(clauseName(clause), 1))) + 0.6;
  return {
    gap,
    nameWidth,
    columnWidth: nameWidth + Math.max(0, ...lines.map(({ chips }) => widthOf(chips, gap))) - gap + MARGIN,
  };
}

function largestSheet(lines: Line[], { width, height, rem }: Size, gap: number): Sheet {
  const widths = measure(lines, gap);
  const sheets = Array.from({ length: 8 }, (_, more) => {
    const rows = Math.ceil(lines.length / (more + 1));
    const fontSize = Math.min(LARGEST_REM * rem, width / (more + 1) / widths.columnWidth, height / rows / LINE);
    return { lines, rows, fontSize, room: Infinity, ...widths };
  });
  return sheets.reduce((best, sheet) => (sheet.fontSize > best.fontSize ? sheet : best));
}

/** Every line, as large as there is room for, if that is `smallest` or more. */
export function wholeSheet(lines: Line[], size: Size, smallest: number): Sheet | undefined {
  const wide = largestSheet(lines, size, GAPS.wide);
  const tight = largestSheet(lines, size, GAPS.tight);
  return wide.fontSize >= size.rem ? wide : tight.fontSize >= smallest ? tight : undefined;
}

/** The first lines that fit, in as many columns as suit clauses of three literals. */
export function excerpt(all: Line[], { width, height, rem }: Size): Sheet {
  const em = width > ROOMY_REM * rem ? 1.15 * rem : rem;
  const { nameWidth, columnWidth: usual } = measure(all.map((line) => ({ ...line, chips: line.chips.slice(0, 3) })));
  const rows = Math.max(1, Math.floor(height / em / LINE));
  const columns = Math.max(1, Math.min(Math.floor(width / em / usual), Math.ceil(all.length / rows)));
  const room = width / em / columns - nameWidth - MARGIN;
  const lines = all.slice(0, rows * columns).map((line) => abridged(line, room));
  const widths = measure(lines);
  return { lines, rows, room, fontSize: Math.min(em, width / columns / widths.columnWidth), ...widths };
}
