// Finds room for each label. One that would cover a vertex or another label is shortened or left out.
import type { Formula } from "../../engine/formula";
import { clamp, type Point, polar } from "../../engine/layout/geometry";
import type { Size } from "../../ui/size";
import { vertexName } from "../../words/names";
import { courseOf, distanceToCourse, type Geometry, pointOf } from "./drawing";
import { DETAIL_FROM } from "../../picture/dial-shape";

/** Where the page's own text is as large as for a projector, a graph of up to so many vertices keeps up with it. */
const PROJECTED = { fontSize: 20, vertices: 12 };
const LONGEST_NAME = 12;
/** Below first, then above, then round the sides. In twelfths of a turn from the top. */
const DIRECTIONS = [6, 0, 3, 9, 5, 7, 1, 11, 4, 8, 2, 10].map((hour) => (hour * Math.PI) / 6);
const ALONG_EDGE = [0.5, 0.45, 0.55, 0.4, 0.6, 0.32, 0.68];

/** What a vertex's label has room for. */
export type Says = "all" | "variables" | "name";

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Labels {
  fontSize: number;
  edgeFontSize: number;
  vertexLabels: Map<number, Box & { says: Says }>;
  edgeLabels: (Box & { first: number; second: number; faded: boolean; text: string })[];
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

export function leastFontSize({ rem }: Size, vertices: number): number {
  const projected = rem >= PROJECTED.fontSize && vertices <= PROJECTED.vertices;
  return Math.max(0.72 * rem, projected ? PROJECTED.fontSize : 0);
}

function distanceToBox(point: Point, { x, y, width, height }: Box): number {
  return Math.hypot(Math.max(0, Math.abs(point.x - x) - width / 2), Math.max(0, Math.abs(point.y - y) - height / 2));
}

/** On a ring a label stands over or under its vertex, away from the hub. One at the ring's side has no such place. */
function outsideRing(scene: Geometry, vertex: number, towards: (angle: number) => Box): Box[] {
  if (scene.hub === undefined) return [];
  const [from, to] = [pointOf(scene, scene.hub), pointOf(scene, vertex)];
  const [across, down] = [(to.x - from.x) / scene.spacing, (to.y - from.y) / scene.spacing];
  if (Math.abs(down) < 0.3) return [];
  const box = towards(down > 0 ? Math.PI : 0);
  const half = box.width / 2 + 1;
  return [{ ...box, x: clamp(box.x + 0.5 * half * clamp(across, -1, 1), half, scene.size.width - half) }];
}

/** Gives a function that takes the cheapest of some boxes that are still free. */
function claimer(scene: Geometry): (boxes: Box[], cost: (box: Box) => number) => Box | undefined {
  const { size, radius, visible } = scene;
  const taken: Box[] = [];
  const inFrame = ({ x, y, width, height }: Box): boolean =>
    x > width / 2 && y > height / 2 && x < size.width - width / 2 && y < size.height - height / 2;
  const isFree = (box: Box): boolean =>
    inFrame(box) &&
    visible.every((vertex) => distanceToBox(pointOf(scene, vertex), box) > 0.94 * radius) &&
    !taken.some((other) => overlap(box, other) > 0);
  return (boxes, cost) => {
    const costed = boxes.filter(isFree).map((box) => ({ box, cost: cost(box) }));
    const best = costed.sort((a, b) => a.cost - b.cost)[0]?.box;
    if (best) taken.push(best);
    return best;
  };
}

export function placeLabels(formula: Formula, scene: Geometry): Labels {
  const { size, radius, spacing, visible, crowded } = scene;
  const least = leastFontSize(size, scene.points.length);
  const labels: Labels = { fontSize: least, edgeFontSize: least, vertexLabels: new Map(), edgeLabels: [] };
  if (radius < DETAIL_FROM.labels) return labels;
  const widest = Math.max(...visible.map((vertex) => textWidth(labelText(formula, vertex, "all"), 1)));
  const wanted = Math.min(1.3 * size.rem, 0.42 * size.rem + 0.27 * radius, Math.max(spacing / widest, 0.9 * size.rem));
  const fontSize = (labels.fontSize = Math.max(least, wanted));
  const edgeFontSize = (labels.edgeFontSize = Math.max(least, 0.9 * fontSize));
  const choices: Says[] = ["all", "variables", "name"];

  if (crowded) {
    // Every label hangs below its vertex and says the same, or nobody could tell whose it is.
    const fitsAll = (says: Says): boolean =>
      visible.every((vertex) => textWidth(labelText(formula, vertex, says), fontSize) < spacing);
    const says = choices.find(fitsAll) ?? "name";
    for (const vertex of visible) {
      const box = beside(pointOf(scene, vertex), radius + 1, Math.PI, labelText(formula, vertex, says), fontSize);
      labels.vertexLabels.set(vertex, { ...box, says });
    }
    return labels;
  }

  const claim = claimer(scene);
  const edges = scene.edges.map((edge) => {
    const course = courseOf(scene, edge.first, edge.second);
    const text = shortNames(formula, formula.instance.sharedVariables(edge.first, edge.second));
    const shape = { width: textWidth(text, edgeFontSize) + 0.3 * edgeFontSize, height: 1.15 * edgeFontSize };
    return { ...edge, course, text, boxes: ALONG_EDGE.map((share) => ({ ...course.at(share), ...shape })) };
  });
  const edgesThrough = (box: Box): number =>
    edges.filter(
      ({ course }) =>
        distanceToCourse(box, course) < box.width / 2 + box.height &&
        [-0.39, -0.26, -0.13, 0, 0.13, 0.26, 0.39].some(
          (share) => distanceToCourse({ x: box.x + share * box.width, y: box.y }, course) < box.height * 0.55,
        ),
    ).length;
  const edgeLabelsUnder = (box: Box): number => edges.filter(({ boxes: [best] }) => best && overlap(box, best)).length;
  // A label that is about as near to another vertex could be taken for that one's.
  const verticesNear = (box: Box): number =>
    visible.filter((other) => distanceToBox(pointOf(scene, other), box) < 1.08 * radius + fontSize).length;
  const cost = (box: Box): number => edgesThrough(box) + edgeLabelsUnder(box) + 0.6 * verticesNear(box);
  const nudgedIn = (box: Box): Box => {
    const x = clamp(box.x, box.width / 2 + 1, size.width - box.width / 2 - 1);
    return Math.abs(x - box.x) < radius ? { ...box, x } : box;
  };
  for (const says of choices) {
    for (const vertex of visible.filter((other) => !labels.vertexLabels.has(other))) {
      const [centre, text] = [pointOf(scene, vertex), labelText(formula, vertex, says)];
      const towards = (angle: number): Box => beside(centre, 1.08 * radius + 3, angle, text, fontSize);
      const box =
        claim(outsideRing(scene, vertex, towards), cost) ?? claim(DIRECTIONS.map(towards).map(nudgedIn), cost);
      if (box) labels.vertexLabels.set(vertex, { ...box, says });
    }
  }
  for (const { first, second, faded, text, boxes } of edges) {
    const box = claim(boxes, edgesThrough);
    if (box) labels.edgeLabels.push({ ...box, first, second, faded, text });
  }
  return labels;
}
