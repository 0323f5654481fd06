// How the user has moved a graph. Places are shares of the frame, so they hold on a screen of another size.
import type { Point } from "../../engine/layout/geometry";
import { field, flag, group, list, type ValueOf } from "./fields";
import { parseVertex } from "./run";

const DIGITS = 4;

export const ZOOM_RANGE: [least: number, most: number] = [0.5, 30];

/** The screen holds no more digits than a link does, so that both draw the same picture. */
export function rounded(share: number): number {
  return Number(share.toFixed(DIGITS));
}

function parseNumbers(texts: string[]): number[] {
  return texts.every((text) => /^-?\d{1,6}(\.\d{1,17})?$/.test(text)) ? texts.map(Number) : [];
}

function parseZoom(text: string): (Point & { k: number }) | undefined {
  const [k = 0, x = 0, y, ...more] = parseNumbers(text.split("_"));
  return y !== undefined && more.length === 0 && k >= ZOOM_RANGE[0] && k <= ZOOM_RANGE[1] ? { k, x, y } : undefined;
}

function parseDragged(text: string): (Point & { vertex: number }) | undefined {
  const [name = "", ...place] = text.split("_");
  const vertex = parseVertex(name);
  const [x = 0, y] = parseNumbers(place);
  return vertex !== undefined && y !== undefined && place.length === 2 ? { vertex, x, y } : undefined;
}

export const FRAMING = group({
  /** Whether a graph that is too large to read is shown whole, and not only near the step. */
  whole: flag(),
  zoom: field({ k: 1, x: 0, y: 0 }, parseZoom, undefined, ({ k, x, y }) => [k, x, y].join("_")),
  dragged: list(parseDragged, ({ vertex, x, y }) => [vertex + 1, x, y].join("_"), "*"),
});

export type Framing = ValueOf<typeof FRAMING>;
