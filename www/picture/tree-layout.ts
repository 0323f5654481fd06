// A tree of choices or cases as data: a pill for each node that has room for its words, and a dot for any other.
import { type Box, boxesMeet, clamp, isInFrame, type Point } from "../engine/layout/geometry";
import type { Size } from "../ui/size";
import { leastFontSize } from "./scene";
import { LINE_HEIGHT_EM, type Tag, TAG_EM, tagOf } from "./wording";

const FONT_REM = 0.85;
const LEVEL_REM = 3.6;
const COLUMN_GAP_REM = 0.8;
const DOT_RADIUS = { ofCell: 0.42, leastPx: 1.2, mostRem: 0.55 };
/** The margin at each side is at most this share of the width. */
const MOST_MARGIN = 1 / 6;
/** No pill is tried if the widest would span this many columns. */
const MOST_SPANNED = 5;
const PILL_GAP = 4;

/** Nodes come before their children. The root, which is no node, is the parent `undefined`. */
export interface Branch {
  id: number;
  parent: number | undefined;
  text: string;
}

export interface TreeScene {
  places: Map<number | undefined, Point>;
  pills: Map<number, Tag>;
  dotRadius: number;
  levelHeight: number;
}

/** By column and depth. A first child stands under its parent, so that nothing moves as a tree grows. */
function cellsOf(branches: Branch[]): Map<number | undefined, Point> {
  const cells = new Map<number | undefined, Point>([[undefined, { x: 0, y: 0 }]]);
  let column = 0;
  for (const [index, { id, parent }] of branches.entries()) {
    if (index > 0 && parent !== branches[index - 1]?.id) column++;
    cells.set(id, { x: column, y: (cells.get(parent)?.y ?? 0) + 1 });
  }
  return cells;
}

function centreParents(branches: Branch[], cells: Map<number | undefined, Point>): void {
  const lastChildAt = new Map<number | undefined, number>();
  for (const { id, parent } of branches.toReversed()) {
    const { x = 0 } = cells.get(id) ?? {};
    const cell = cells.get(parent);
    if (!lastChildAt.has(parent)) lastChildAt.set(parent, x);
    if (cell) cell.x = (x + (lastChildAt.get(parent) ?? x)) / 2;
  }
}

/** A tree that `isWhole` will not grow, so its parents stand over the middle of their children. */
export function treeScene(branches: Branch[], size: Size, isWhole: boolean): TreeScene {
  const cells = cellsOf(branches);
  const columns = branches.reduce((most, { id }) => Math.max(most, cells.get(id)?.x ?? 0), 0);
  const depth = branches.reduce((most, { id }) => Math.max(most, cells.get(id)?.y ?? 0), 1);
  if (isWhole) centreParents(branches, cells);

  const fontSize = Math.max(leastFontSize(size), FONT_REM * size.rem);
  const shapes = branches.map(({ text }) => tagOf(text, fontSize));
  const widest = shapes.reduce((most, { width }) => Math.max(most, width), 0);
  const margin = Math.min(widest / 2 + PILL_GAP, MOST_MARGIN * size.width);
  const across = Math.min(widest + COLUMN_GAP_REM * size.rem, (size.width - 2 * margin) / (columns || 1));
  const levelHeight = Math.min(LEVEL_REM * size.rem, (size.height - LINE_HEIGHT_EM * fontSize) / depth);
  const left = isWhole ? (size.width - columns * across) / 2 : margin;
  const top = isWhole ? (size.height - depth * levelHeight - fontSize) / 2 : 2;
  const places = new Map(
    Array.from(cells, ([id, { x, y }]) => [id, { x: left + x * across, y: top + y * levelHeight }]),
  );
  const cell = Math.min(across, levelHeight);
  const dotRadius = clamp(DOT_RADIUS.ofCell * cell, DOT_RADIUS.leastPx, DOT_RADIUS.mostRem * size.rem);

  // A pill must leave its neighbours in the row room for pills of their own.
  const boxes = branches.map(({ id }, index) => ({ ...(shapes[index] as Tag), ...places.get(id), id }));
  const padded = (box: Box): Box => ({ ...box, width: box.width + PILL_GAP, height: box.height + PILL_GAP });
  const mayFit = levelHeight > TAG_EM.height * fontSize + PILL_GAP && across > widest / MOST_SPANNED;
  const fits = (box: Box): boolean =>
    mayFit && isInFrame(box, size) && boxes.every((other) => other === box || !boxesMeet(padded(box), other));
  const pills = new Map(boxes.filter(fits).map((box) => [box.id, box]));
  return { places, pills, dotRadius, levelHeight };
}
