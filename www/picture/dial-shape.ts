// What a vertex shows, and its proportions. SVG and canvas both draw from these.
import { polar, svgPoint } from "../engine/layout/geometry";
import { has, rowNames } from "../engine/rows";

/** Outside a crowd, no vertex is smaller. */
export const LEAST_RADIUS_PX = 14;
/** A vertex shows more as its radius, in pixels, grows past these. */
export const DETAIL_FROM = { ring: 8.5, count: 11, labels: 12, rowNames: 54 };
/** A ring whose segments would be shorter than this, in pixels, is left out. */
const SHORTEST_SEGMENT = 5;
/** The disc's share of the radius. A ring that names its rows is wider. */
const DISC_SHARE = { usual: 0.7, withRowNames: 0.62 };
const COUNT_OF_DISC = 1.2;
const RING_GAP = { ofRadius: 0.06, leastPx: 1 };
const SEGMENT_GAP = { ofRadius: 0.022, leastPx: 0.55 };
const RECENT_RINGS = 32;

export type RowLook = "admissible" | "phantom" | "struck" | "excluded";

/** The look of each row, in the paper's order. */
export type Face = RowLook[];

/** `struck` holds the rows that the current step removed. */
export function faceOf(width: number, rows: number, phantoms = 0, struck = 0): Face {
  return rowNames(width).map((row) => {
    if (has(rows, row)) return has(phantoms, row) ? "phantom" : "admissible";
    return has(struck, row) ? "struck" : "excluded";
  });
}

export function countOf(face: Face): number {
  return face.filter((look) => look === "admissible" || look === "phantom").length;
}

export interface DialShape {
  hasRing: boolean;
  disc: number;
  ringInside: number;
  countSize: number;
}

export function dialShape(radius: number, rows: number): DialShape {
  const hasRing = radius >= DETAIL_FROM.ring && rows > 1 && (2 * Math.PI * radius) / rows >= SHORTEST_SEGMENT;
  const share = radius < DETAIL_FROM.rowNames ? DISC_SHARE.usual : DISC_SHARE.withRowNames;
  const disc = hasRing ? share * radius : radius;
  const countSize = radius < DETAIL_FROM.count ? 0 : COUNT_OF_DISC * disc;
  return { hasRing, disc, ringInside: disc + Math.max(RING_GAP.leastPx, RING_GAP.ofRadius * radius), countSize };
}

function segmentPath(radius: number, index: number, rows: number): string {
  const inside = dialShape(radius, rows).ringInside;
  const gap = Math.max(SEGMENT_GAP.leastPx, SEGMENT_GAP.ofRadius * radius);
  const start = (reach: number): string => svgPoint(polar(reach, (2 * Math.PI * index) / rows + gap / reach));
  const end = (reach: number): string => svgPoint(polar(reach, (2 * Math.PI * (index + 1)) / rows - gap / reach));
  const arc = (reach: number, clockwise: 0 | 1): string => `A${svgPoint({ x: reach, y: reach })} 0 0 ${clockwise} `;
  return `M${start(radius)}${arc(radius, 1)}${end(radius)}L${end(inside)}${arc(inside, 0)}${start(inside)}Z`;
}

const recentRings = new Map<string, string[]>();

/** The segment of each row, clockwise from the top, as path data. A picture has few radii, so these are kept. */
export function segmentPaths(radius: number, rows: number): string[] {
  const key = `${radius} ${rows}`;
  const paths = recentRings.get(key) ?? Array.from({ length: rows }, (_, index) => segmentPath(radius, index, rows));
  if (recentRings.size > RECENT_RINGS) recentRings.clear();
  recentRings.set(key, paths);
  return paths;
}
