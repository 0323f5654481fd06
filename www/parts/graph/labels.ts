// Finds room for each label. One that would cover a vertex or another label is shortened or left out.
import type { Formula } from "../../engine/formula";
import { between, clamp, distanceToSegment, ORIGIN, type Point, polar } from "../../engine/layout/geometry";
import { vertexName } from "../../words/names";
import { DETAIL_FROM } from "./glyph-shape";
import type { Geometry } from "./scene";

/** With more edges than this a graph is a crowd: its edges are faint, and labelled only when pointed at. */
export const LABELLED_EDGES = 160;
const LONGEST_NAME = 12;
/** Below first, then above, then round the sides. In twelfths of a turn from the top. */
const DIRECTIONS = [6, 0, 3, 9, 5, 7, 1, 11, 4, 8, 2, 10].map((hour) => (hour * Math.PI) / 6);

/** What a vertex's label has room for. */
export type Says = "all" | "variables" | "name";

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Labels {
  fontSize: number;
  vertexLabels: Map<number, Box & { says: Says }>;
  edgeLabels: (Box & { first: number; second: number; text: string })[];
}

export function shortName(formula: Formula, variable: number): string {
  const letters = Array.from(formula.name(variable));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : letters.join("");
}

export function shortNames(formula: Formula, variables: Iterable<number>): string {
  return Array.from(variables, (variable) => shortName(formula, variable)).join(" ");
}

/** An estimate, since measuring would make the picture depend on when the font arrives. */
export function textWidth(text: string, fontSize: number): number {
  const narrow = text.match(/[\s,₀-₉]/g)?.length ?? 0;
  return fontSize * (0.63 * text.length - 0.28 * narrow);
}

export function labelText(formula: Formula, vertex: number, says: Says): string {
  if (says === "name") return vertexName(vertex);
  return (says === "all" ? `${vertexName(vertex)}  ` : "") + shortNames(formula, formula.variablesOf(vertex));
}

/** The area that two boxes have in common. */
export function overlap(a: Box, b: Box): number {
  const along = (apart: number, first: number, second: number): number =>
    Math.max(0, Math.min(first, second, (first + second) / 2 - Math.abs(apart)));
  return along(a.x - b.x, a.width, b.width) * along(a.y - b.y, a.height, b.height);
}

function beside(centre: Point, reach: number, angle: number, text: string, fontSize: number): Box {
  const [width, height] = [textWidth(text, fontSize) + 0.6 * fontSize, fontSize * 1.2];
  const { x, y } = polar(1, angle);
  const push = (component: number): number => clamp(1.5 * component, -1, 1);
  return {
    x: centre.x + x * reach + (push(x) * width) / 2,
    y: centre.y + y * reach + (push(y) * height) / 2,
    width,
    height,
  };
}

export function placeLabels(formula: Formula, { size, points, radius, spacing, visible, edges }: Geometry): Labels {
  const labels: Labels = { fontSize: 0.72 * size.rem, vertexLabels: new Map(), edgeLabels: [] };
  if (radius < DETAIL_FROM.labels) return labels;
  const widest = Math.max(...visible.map((vertex) => textWidth(labelText(formula, vertex, "all"), 1)));
  const wanted = Math.min(1.3 * size.rem, 0.42 * size.rem + 0.27 * radius, Math.max(spacing / widest, 0.9 * size.rem));
  const fontSize = (labels.fontSize = Math.max(labels.fontSize, wanted));

  const at = (vertex: number): Point => points[vertex] ?? ORIGIN;
  const taken: Box[] = visible.map((vertex) => ({ ...at(vertex), width: 1.8 * radius, height: 1.8 * radius }));
  const inFrame = ({ x, y, width, height }: Box): boolean =>
    x > width / 2 && y > height / 2 && x < size.width - width / 2 && y < size.height - height / 2;
  const isFree = (box: Box): boolean => inFrame(box) && !taken.some((other) => overlap(box, other) > 0);
  const crowded = edges.length > LABELLED_EDGES;
  const sparse = crowded ? [] : edges;
  const edgesThrough = (box: Box): number =>
    sparse.filter(({ first, second }) =>
      [-0.39, -0.26, -0.13, 0, 0.13, 0.26, 0.39].some(
        (share) =>
          distanceToSegment({ x: box.x + share * box.width, y: box.y }, at(first), at(second)) < box.height * 0.55,
      ),
    ).length;
  const claim = (boxes: Box[]): Box | undefined => {
    const ranked = boxes.filter(isFree).map((box) => ({ box, crossed: edgesThrough(box) }));
    const best = ranked.sort((a, b) => a.crossed - b.crossed)[0]?.box;
    if (best) taken.push(best);
    return best;
  };

  // In a crowd every label hangs below its vertex and says the same, or nobody could tell whose it is.
  const fitsAll = (says: Says): boolean =>
    visible.every((vertex) => textWidth(labelText(formula, vertex, says), fontSize) < spacing);
  const reach = crowded ? radius + 1 : 1.08 * radius + 3;
  const nudgedIn = (box: Box): Box => {
    const x = clamp(box.x, box.width / 2 + 1, size.width - box.width / 2 - 1);
    return Math.abs(x - box.x) < radius ? { ...box, x } : box;
  };
  const choices: Says[] = ["all", "variables", "name"];
  for (const says of crowded ? [choices.find(fitsAll) ?? "name"] : choices) {
    for (const vertex of visible.filter((other) => !labels.vertexLabels.has(other))) {
      const text = labelText(formula, vertex, says);
      const towards = (angle: number): Box => beside(at(vertex), reach, angle, text, fontSize);
      const box = crowded ? towards(Math.PI) : claim(DIRECTIONS.map(towards).map(nudgedIn));
      if (box) labels.vertexLabels.set(vertex, { ...box, says });
    }
  }
  for (const { first, second } of sparse) {
    const text = shortNames(formula, formula.instance.sharedVariables(first, second));
    const shape = { width: textWidth(text, 0.9 * fontSize) + 0.5 * fontSize, height: 1.15 * fontSize };
    const box = claim(
      [0.5, 0.4, 0.6, 0.32, 0.68].map((share) => ({ ...between(at(first), at(second), share), ...shape })),
    );
    if (box) labels.edgeLabels.push({ ...box, first, second, text });
  }
  return labels;
}
