// One application of ∇ as data: two tables that face each other, with their rows gathered by the shared values.
import { clamp, type Extent, type Point, svgPoint } from "../engine/layout/geometry";
import { withNames } from "../engine/placeholders";
import { count, has, lettersUnder, rowNames } from "../engine/rows";
import type { Size } from "../ui/size";
import type { Application } from "../words/sentence";
import { leastFontSize, type Subject } from "./scene";
import { brokenToFit, textWidth } from "./text";

/** The type is as large as lets a figure of this many ems fit its frame, up to a size in rem. */
const FONT = { widthEm: 21, heightEm: 19, mostRem: 1.25 };

// All other lengths are in ems of that type.
const WIDTH = { least: 21, most: 30 };
const LINE = 1.25;
const CELL = { least: 1.55, padding: 0.3 };
/** Names stand in a row if their table then leaves this much on its side of the middle, for "no partner". */
const ROOM_FOR_LINES = 5.6;
const ROW_PITCH = { least: 1.3, most: 2.2 };
const ROW_OF_PITCH = 0.88;
const GROUP_GAP_OF_PITCH = 0.3;
/** Between the two headings, and all round the figure. */
const GUTTER = 1;
const MARGIN = 0.15;
const BELOW_TITLES = 0.35;
/** The shortest line from a name in a staircase down to its column. */
const STEM = 0.45;
const JUNCTION = { height: 1.5, padding: 1.1 };
const REMARK_GAP = 0.4;
/** Bold type is this much wider than the estimate. */
const BOLD = 1.05;

export type SideName = "source" | "target";
export type RowState = "kept" | "removed" | "absent";

/** An application, with the rows of its two vertices from before it. */
export interface Pairing {
  event: Application;
  sourceRows: number;
  targetRows: number;
}

/** Lines of text. `x` is their outer end, and `y` the middle of the first. */
export interface TextBlock extends Point {
  lines: string[];
}

export interface Column {
  variable: number;
  isShared: boolean;
  x: number;
  name: TextBlock;
  /** From a name in a staircase down to its column. A name without one is centred. */
  stem: string | undefined;
}

export interface FigureRow {
  row: string;
  /** Its letters under the shared variables. */
  shared: string;
  state: RowState;
  y: number;
  /** Where it stands in the paper's order, before the rows gather. */
  startY: number;
  /** To its junction. */
  line: string;
}

export interface FigureSide {
  name: SideName;
  vertex: number;
  left: number;
  width: number;
  /** Where the vertex's name and count stand. */
  heading: Point;
  count: number;
  statement: TextBlock;
  columns: Column[];
  rows: FigureRow[];
}

export interface Junction extends Point, Extent {
  shared: string;
  isSupported: boolean;
  /** "no partner", where rows dangle. */
  remark: TextBlock | undefined;
}

/** In pixels. It is larger than its frame if it cannot fit, and must then be scaled down. */
export interface PartnersShape extends Extent {
  fontSize: number;
  lineHeight: number;
  rowHeight: number;
  sides: [FigureSide, FigureSide];
  junctions: Junction[];
}

interface Heading {
  statement: string[];
  cell: number;
  /** The lines of each name. */
  names: string[][];
  isStaircase: boolean;
}

function headingOf(subject: Subject, vertex: number, width: number): Heading {
  const half = (width - GUTTER) / 2 - MARGIN;
  const statement = brokenToFit(withNames(subject.statementOf?.(vertex) ?? "", subject), half / BOLD).filter(Boolean);
  const names = subject.variablesOf(vertex).map((variable) => subject.name(variable));
  const cell = Math.max(CELL.least, ...names.map((name) => BOLD * textWidth(name, 1) + CELL.padding));
  if (cell * names.length <= width / 2 - ROOM_FOR_LINES)
    return { statement, cell, names: names.map((name) => [name]), isStaircase: false };
  const room = (half - (names.length - 1 + 1 / 4) * CELL.least) / BOLD;
  return { statement, cell: CELL.least, names: names.map((name) => brokenToFit(name, room)), isStaircase: true };
}

function namesHeight({ names, isStaircase }: Heading): number {
  return isStaircase ? names.flat().length * LINE + STEM : LINE;
}

function curve(from: Point, to: Point): string {
  const x = (from.x + to.x) / 2;
  return `M${svgPoint(from)}C${svgPoint({ x, y: from.y })} ${svgPoint({ x, y: to.y })} ${svgPoint(to)}`;
}

export function partnersShape(subject: Subject, { event, sourceRows, targetRows }: Pairing, size: Size): PartnersShape {
  const fitting = Math.min(size.width / FONT.widthEm, size.height / FONT.heightEm);
  const em = clamp(fitting, leastFontSize(size), FONT.mostRem * size.rem);
  const width = clamp(size.width / em, WIDTH.least, WIDTH.most);
  const headings = { source: headingOf(subject, event.source, width), target: headingOf(subject, event.target, width) };
  const both = Object.values(headings);
  const titleLines = 1 + Math.max(...both.map(({ statement }) => statement.length));
  const top = MARGIN + titleLines * LINE + BELOW_TITLES + Math.max(...both.map(namesHeight));

  const groups = rowNames(event.shared.length);
  const slots = 2 ** Math.max(event.sourceVariables.length, event.targetVariables.length);
  const pitches = slots + (groups.length - 1) * GROUP_GAP_OF_PITCH;
  const pitch = clamp((size.height / em - top - MARGIN) / pitches, ROW_PITCH.least, ROW_PITCH.most);
  const groupHeight = (slots / groups.length) * pitch;
  const middleOf = (shared: string): number =>
    top + groups.indexOf(shared) * (groupHeight + GROUP_GAP_OF_PITCH * pitch) + groupHeight / 2;
  const junctionWidth = textWidth("T".repeat(event.shared.length), 1) + JUNCTION.padding;
  const inPixels = (x: number, y: number): Point => ({ x: x * em, y: y * em });

  const sideOf = (name: SideName): FigureSide => {
    const { statement, cell, names, isStaircase } = headings[name];
    const isSource = name === "source";
    const inwards = isSource ? 1 : -1;
    const variables = subject.variablesOf(event[name]);
    const admissible = isSource ? sourceRows : targetRows;
    const tableWidth = variables.length * cell;
    const outer = isSource ? MARGIN : width - MARGIN;
    const inner = outer + inwards * tableWidth;
    const left = Math.min(outer, inner);

    const columns = variables.map((variable, column): Column => {
      const x = left + (column + 0.5) * cell;
      const lines = names[column] ?? [];
      const place = { variable, isShared: event.shared.includes(variable), x: x * em };
      if (!isStaircase) return { ...place, name: { ...inPixels(x, top - LINE / 2), lines }, stem: undefined };
      // The outermost name stands highest, so that no stem runs through another name.
      const below = isSource ? names.slice(column + 1) : names.slice(0, column);
      const foot = top - STEM - below.flat().length * LINE;
      const start = inPixels(x - (inwards * cell) / 4, foot - (lines.length - 0.5) * LINE);
      return { ...place, name: { ...start, lines }, stem: `M${svgPoint(inPixels(x, foot))}V${top * em}` };
    });

    const all = rowNames(variables.length);
    const sharedOf = (row: string): string => lettersUnder(row, variables, event.shared);
    const rows = all.map((row, index): FigureRow => {
      const shared = sharedOf(row);
      const group = all.filter((other) => sharedOf(other) === shared);
      const y = middleOf(shared) + (group.indexOf(row) - (group.length - 1) / 2) * pitch;
      const startY = top + (pitches / 2 + index - (all.length - 1) / 2) * pitch;
      const goes = !isSource && event.removed.includes(row);
      const unchanged = has(admissible, row) ? "kept" : "absent";
      const state = goes ? "removed" : unchanged;
      const atRow = inPixels(inner, y);
      const atJunction = inPixels((width - inwards * junctionWidth) / 2, middleOf(shared));
      // Lines grow from the source to the target, and a dangling one from its row.
      const line = isSource || goes ? curve(atRow, atJunction) : curve(atJunction, atRow);
      return { row, shared, state, y: y * em, startY: startY * em, line };
    });

    return {
      name,
      vertex: event[name],
      left: left * em,
      width: tableWidth * em,
      heading: inPixels(outer, MARGIN + LINE / 2),
      count: count(admissible, variables.length),
      statement: { ...inPixels(outer, MARGIN + 1.5 * LINE), lines: statement },
      columns,
      rows,
    };
  };
  const sides: PartnersShape["sides"] = [sideOf("source"), sideOf("target")];

  const remarkEnd = (width - junctionWidth) / 2 - REMARK_GAP;
  const remarkLines =
    textWidth("no partner", 1) < remarkEnd - MARGIN - sides[0].width / em ? ["no partner"] : ["no", "partner"];
  const junctions = groups.map((shared): Junction => {
    const remarkAt = inPixels(remarkEnd, middleOf(shared) - ((remarkLines.length - 1) * LINE) / 2);
    const dangles = sides[1].rows.some((row) => row.shared === shared && row.state === "removed");
    return {
      ...inPixels(width / 2, middleOf(shared)),
      width: junctionWidth * em,
      height: JUNCTION.height * em,
      shared,
      isSupported: !event.forbidden.includes(shared),
      remark: dangles ? { ...remarkAt, lines: remarkLines } : undefined,
    };
  });
  return {
    width: width * em,
    height: (top + pitches * pitch + MARGIN) * em,
    fontSize: em,
    lineHeight: LINE * em,
    rowHeight: ROW_OF_PITCH * pitch * em,
    sides,
    junctions,
  };
}
