// What stands beside each vertex: as much of its name, variables and meaning as there is room for.
import type { Formula } from "../../engine/formula";
import { distance, ORIGIN, type Point } from "../../engine/layout/geometry";
import { vertexName } from "../../words/names";
import { type Box, shortNames, textWidth } from "../graph/labels";
import { actorsOf, type Moment, type Tables } from "./moment";
import type { Plan } from "./plan";
import { CAPTION_EMS, captionSize, Room, wrapped } from "./room";

export interface Caption {
  vertex: number;
  box: Box;
  fontSize: number;
  /** Without them, the caption is only the vertex's name. */
  variables?: number[];
  lines: string[];
  /** Whether it lies on a plate, over whatever is there. */
  plated: boolean;
}

interface Setting {
  vertices: Tables;
  room: Room;
  /** Whether vertices that the step is not about are named. */
  named: boolean;
}

export function captionsOf(
  formula: Formula,
  moment: Moment,
  plan: Plan,
  { vertices, room, named }: Setting,
): Caption[] {
  const { size, points, radius, fontSize, captioned, flow } = plan;
  const act = moment.frame?.act;
  const spots = (vertex: number, gap: number, shape: Pick<Box, "width" | "height">): Box[] => {
    const [at, centre] = [points.get(vertex) ?? ORIGIN, { x: size.width / 2, y: size.height / 2 }];
    const reach = distance(at, centre);
    const outwards: Point =
      flow || reach < radius ? { x: 0, y: 1 } : { x: (at.x - centre.x) / reach, y: (at.y - centre.y) / reach };
    return Room.around(at, radius + gap, shape, outwards);
  };
  const inFull = (
    vertex: number,
    withMeaning: boolean,
  ): Omit<Caption, "box" | "plated"> & { shape: Pick<Box, "width" | "height"> } => {
    const { variables: own = [], rows = [], says } = vertices.get(vertex) ?? {};
    const variables = [...own, ...(act?.kind === "merge" && act.merged === vertex ? act.forgotten : [])];
    // An empty vertex shows what it said last, which is one half of the contradiction.
    const said = moment.before.get(vertex)?.says;
    const lines = withMeaning ? wrapped(rows.length > 0 ? says : said && `said ${said}`, CAPTION_EMS) : [];
    const shape = captionSize(`${vertexName(vertex)}  ${shortNames(formula, variables)}`, lines, fontSize);
    return { vertex, fontSize, variables, lines, shape };
  };

  // A calm flow with wide columns has room for every vertex's variables.
  const isSpacious = flow !== undefined && !flow.strays && plan.column >= 6.5 * fontSize;
  const isActor = (vertex: number): boolean =>
    actorsOf(moment.frame).includes(vertex) || vertices.get(vertex)?.rows.length === 0;
  const speaking = [...vertices.keys()].filter((vertex) => captioned || isSpacious || isActor(vertex));
  const captions = speaking.map((vertex): Caption => {
    const { shape, ...caption } = inFull(vertex, !flow || (isSpacious && plan.column >= 9.5 * fontSize));
    const plated = !captioned && !isSpacious;
    const gaps = plated ? [7, 2.5 * fontSize] : [7];
    return { ...caption, plated, box: room.claim(gaps.flatMap((gap) => spots(vertex, gap, shape))) };
  });

  const small = Math.min(fontSize, 0.45 * size.rem + 0.28 * radius);
  for (const vertex of named ? [...vertices.keys()].filter((other) => !speaking.includes(other)) : []) {
    const box = room.offer(spots(vertex, 3, { width: textWidth(vertexName(vertex), small), height: 1.1 * small }));
    if (box) captions.push({ vertex, box, fontSize: small, lines: [], plated: false });
  }
  return captions;
}
