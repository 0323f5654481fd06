// The proportions of a vertex, shared by SVG and canvas.
import { polar, spell } from "../engine/layout/geometry";
import { rowNames } from "../engine/rows";

/** A vertex shows more as its radius, in pixels, grows past these. */
export const DETAIL_FROM = { ring: 8.5, count: 11, labels: 12, rowNames: 50 };
const RECENT_RINGS = 32;

export interface GlyphShape {
  disc: number;
  ringInside: number;
  countSize: number;
}

export function glyphShape(radius: number): GlyphShape {
  if (radius < DETAIL_FROM.ring) return { disc: radius, ringInside: radius, countSize: 0 };
  const disc = radius * (radius < DETAIL_FROM.rowNames ? 0.69 : 0.62);
  return {
    disc,
    ringInside: disc + Math.max(1, radius * 0.06),
    countSize: radius < DETAIL_FROM.count ? 0 : disc * 1.2,
  };
}

/** The segment for one of `rows` rows, clockwise from the top, as path data. */
export function segmentPath(radius: number, index: number, rows: number): string {
  const inside = glyphShape(radius).ringInside;
  const gap = Math.max(0.55, radius * 0.022);
  const corner = (reach: number, end: 0 | 1): string =>
    spell(polar(reach, (2 * Math.PI * (index + end)) / rows + (end ? -gap : gap) / reach));
  const arc = (reach: number, clockwise: 0 | 1): string => `A${spell({ x: reach, y: reach })} 0 0 ${clockwise} `;
  return `M${corner(radius, 0)}${arc(radius, 1)}${corner(radius, 1)}L${corner(inside, 1)}${arc(inside, 0)}${corner(inside, 0)}Z`;
}

const recentRings = new Map<string, string[]>();

/** Every segment of a vertex. A picture has few radii, so these are kept. */
export function segmentPaths(radius: number, width: number): string[] {
  const key = `${radius} ${width}`;
  const paths = recentRings.get(key) ?? rowNames(width).map((_, index) => segmentPath(radius, index, 2 ** width));
  if (recentRings.size > RECENT_RINGS) recentRings.clear();
  recentRings.set(key, paths);
  return paths;
}
