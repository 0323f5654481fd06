// The sizes of dials and labels that are tried for a small graph.
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import type { Extent } from "../../engine/layout/geometry";
import type { Size } from "../../ui/size";
import { LEAST_RADIUS_PX } from "../dial-shape";
import { leastFontSize, type Placement, type Subject, wordingsOf } from "../scene";

/** A dial's radius, as a share of its cell and at most. In a tiny cell it may exceed that share by a factor. */
export const RADIUS = { ofCell: 0.2, mostRem: 4.9, mostExcess: 1.5 };
const LABEL_WIDTH_OF_CELL = { variables: 0.8, statement: 1.1 };
/** Fewer vertices than this get no larger cells. */
const FEWEST_CELLS = 2.5;
const FONT = { baseRem: 0.45, ofRadius: 0.25, mostRem: 1.3 };
/** Where all three hold, text is no smaller than the page's own. */
const PAGE_FONT = { mostVertices: 8, leastCellRem: 9, amplePx: 160, leastScale: 0.8 };
/** Labels give the variables if they would cover no more than this share of the frame. */
const MOST_COVERED = { usual: 0.16, statements: 0.2, captions: 0.26, lastResort: 0.3 };
/** A larger graph has full labels only if its dials keep more than this share of their size. */
const LEAST_DIAL_FOR_FULL_LABELS = 0.8;
/** The sizes that are tried in turn, against the largest. Text shrinks more slowly than dials do. */
const SCALES = [
  { dial: 1, text: 1 },
  { dial: 0.85, text: 0.92 },
  { dial: 0.7, text: 0.82 },
  { dial: 0.6, text: 0.72 },
  { dial: 0.5, text: 0 },
];
/** Where there is room for large labels, plain clauses are worth only this many of those. */
const SCALES_FOR_CLAUSES = 2;

export interface Style extends Pick<Placement, "fontSize" | "widest" | "statements"> {
  radius: number;
  labels: Extent[];
  isLastResort?: boolean;
}

/** The side of the square that each vertex has to itself. */
export function cellOf({ width, height }: Extent, vertices: number): number {
  return Math.sqrt((width * height) / vertices);
}

function lastResort(styles: Style[]): Style[] {
  return styles.slice(-1).map((style) => ({ ...style, isLastResort: true }));
}

/** The styles with statements, with variables and with names alone, each from the largest to the smallest. */
export function stylesOf(subject: Subject, vertices: number, size: Size): Record<"stated" | "full" | "named", Style[]> {
  const { rem } = size;
  const cell = cellOf(size, Math.max(vertices, FEWEST_CELLS));
  const largestRadius = Math.min(RADIUS.ofCell * cell, RADIUS.mostRem * rem);
  const leastRadius = Math.min(LEAST_RADIUS_PX, RADIUS.mostExcess * largestRadius);
  const largestFont = Math.min(FONT.baseRem * rem + FONT.ofRadius * largestRadius, FONT.mostRem * rem);
  const isSpacious =
    vertices <= PAGE_FONT.mostVertices && cell > Math.min(PAGE_FONT.leastCellRem * rem, PAGE_FONT.amplePx);
  const atEachScale = (widest?: number, statements = false): Style[] =>
    SCALES.map(({ dial, text }) => {
      const leastFont = isSpacious && text > PAGE_FONT.leastScale ? rem : leastFontSize(size);
      const font = { fontSize: Math.max(leastFont, text * largestFont), widest, statements };
      const labels = Array.from({ length: vertices }, (_, vertex) => wordingsOf(subject, font, vertex)[0] as Extent);
      return { ...font, radius: Math.max(dial * largestRadius, leastRadius), labels };
    });
  const covered = ({ labels }: Style): number =>
    labels.reduce((sum, { width, height }) => sum + width * height, 0) / (size.width * size.height);

  const bare = atEachScale();
  const tried =
    vertices <= VERTICES_UP_TO.arrangedAtOnce ? bare : bare.slice(0, -1).filter((_, index) => index % 2 === 0);
  const named = [...tried, ...lastResort(bare)];
  const hasStatement = Array.from({ length: vertices }).some((_, vertex) => subject.statementOf?.(vertex));
  const withStatements = hasStatement ? atEachScale(LABEL_WIDTH_OF_CELL.statement * cell, true) : [];
  const worthwhile = isSpacious && !subject.hasOwnWords ? withStatements.slice(0, SCALES_FOR_CLAUSES) : withStatements;
  const stated = worthwhile.filter((style) => covered(style) <= MOST_COVERED.statements);
  const full = atEachScale(LABEL_WIDTH_OF_CELL.variables * cell);
  const mostCovered = subject.wordings ? MOST_COVERED.captions : MOST_COVERED.usual;
  const loose = full.filter((style) => covered(style) <= mostCovered);
  if (vertices > VERTICES_UP_TO.fullLabels) {
    const smallestLegible = (styles: Style[]): Style[] =>
      styles.filter(({ radius }) => radius > LEAST_DIAL_FOR_FULL_LABELS * largestRadius).slice(-1);
    return { stated: smallestLegible(stated), full: smallestLegible(loose), named };
  }
  const tight = full.slice(-1).filter((style) => covered(style) <= MOST_COVERED.lastResort);
  // The search goes on from where it was, so the same size is worth more than one try.
  return { stated, full: [...loose, ...tight, ...lastResort(tight), ...lastResort(tight)], named };
}
