// All that a panel draws at a moment, with its place: edges, arrows, captions and tags.
import type { Formula } from "../../engine/formula";
import { distance, ORIGIN, type Point } from "../../engine/layout/geometry";
import type { Story, StoryTable } from "../../engine/workers/proofs";
import { tagWidth } from "../graph/captions";
import { type Box, shortName, shortNames } from "../graph/labels";
import { type Caption, captionsOf } from "./captions";
import { along, type Curve, curveBetween, samples } from "./curves";
import { type Arrow, arrowsOf } from "./flow";
import { keyOf, type Link, linksOf } from "./links";
import { type Moment, tableAt } from "./moment";
import type { Plan } from "./plan";
import { Room } from "./room";

/** Beyond this many vertices, or below this radius, only those of the step are named. */
const NAMED = { vertices: 70, radius: 8 };
/** Among more vertices than this, an edge does not go round those in its way. */
const BENT_UP_TO = 24;
const LONGEST_TAG = 18;

export interface DrawnArrow {
  curve: Curve;
  when: "past" | "now" | "ahead" | "stray";
}

export interface SceneTag {
  box: Box;
  text: string;
  fontSize: number;
  about: "edge" | "past" | "now";
}

export interface Scene {
  vertices: Map<number, StoryTable>;
  links: (Link & { curve: Curve })[];
  arrows: DrawnArrow[];
  captions: Caption[];
  tags: SceneTag[];
}

/** What an application passes on, in as few signs as will do. */
function message(formula: Formula, { variables, rows, says }: StoryTable): string {
  const [row] = rows;
  if (row && rows.length === 1 && variables.length <= 2)
    return variables.map((variable, column) => `${shortName(formula, variable)} = ${row.charAt(column)}`).join(", ");
  return says && says.length <= LONGEST_TAG ? says : shortNames(formula, variables);
}

/** On the curve where it is long enough, and else to either side. */
function spotsOn(curve: Curve, text: string, fontSize: number, plain: boolean): Box[] {
  const shape = {
    width: tagWidth(text, fontSize) - (plain ? 0.8 * fontSize : 0),
    height: (plain ? 1.2 : 1.7) * fontSize,
  };
  const length = distance(curve.from, curve.to) || 1;
  const [x, y] = [(curve.to.x - curve.from.x) / length, (curve.to.y - curve.from.y) / length];
  const across = (Math.abs(y) * shape.width + Math.abs(x) * shape.height) / 2 + 4;
  const fits = length > Math.min(shape.width / Math.abs(x), shape.height / Math.abs(y)) + (plain ? 1.2 : 2) * fontSize;
  const offsets = [...(fits ? [0] : []), across, -across, ...(plain ? [] : [2 * across, -2 * across])];
  return offsets.flatMap((aside) =>
    [0.46, 0.34, 0.62, 0.24, 0.74].map((share) => {
      const point = along(curve, share);
      return { x: point.x + aside * y, y: point.y - aside * x, ...shape };
    }),
  );
}

export function sceneOf(formula: Formula, story: Story, moment: Moment, plan: Plan): Scene {
  const { size, points, radius, fontSize, captioned, flow } = plan;
  const at = (vertex: number): Point => points.get(vertex) ?? ORIGIN;
  const vertices = new Map([...moment.tables].filter(([vertex]) => points.has(vertex)));
  const discs = [...vertices.keys()].map(at);
  const act = moment.frame?.act;

  // An arrow stays for as long as both its ends do, so that the last picture of a case tells its whole story.
  const own = moment.path.filter((frame) => frame.case === moment.case);
  const made = arrowsOf(flow || moment.case > 0 ? own : moment.path);
  const standing = (flow?.arrows ?? made).filter(({ source, target }) => vertices.has(source) && vertices.has(target));
  const whenIs = (arrow: Arrow): DrawnArrow["when"] => {
    if (arrow === act) return "now";
    if (flow?.strays?.includes(arrow)) return "stray";
    return made.includes(arrow) ? "past" : "ahead";
  };
  const arrows = standing.map((arrow): DrawnArrow & { arrow: Arrow } => ({
    arrow,
    curve: curveBetween(at(arrow.source), at(arrow.target), radius, discs),
    when: whenIs(arrow),
  }));
  const links = (flow ? [] : linksOf(vertices, ({ ends }) => distance(at(ends[0]), at(ends[1])))).map((link) => {
    const curve = curveBetween(at(link.ends[0]), at(link.ends[1]), radius, vertices.size <= BENT_UP_TO ? discs : []);
    return { ...link, curve };
  });

  const named = vertices.size <= NAMED.vertices && radius >= NAMED.radius;
  const ink = [...arrows, ...(named ? links : [])].flatMap(({ curve }) => samples(curve));
  const room = new Room(size, discs, radius + 1, ink);
  const halves = moment.path.flatMap(({ act }) => (captioned && act.kind === "merge" ? [act.first, act.second] : []));
  for (const half of halves.filter((one) => points.has(one)))
    room.claim([{ ...at(half), width: 2.4 * fontSize, height: 2.4 * fontSize }]);

  const tags: SceneTag[] = [];
  const tagArrow = ({ arrow, curve, when }: (typeof arrows)[number]): void => {
    const [text, now] = [message(formula, tableAt(story, arrow.allows)), when === "now"];
    const itsSize = fontSize * (now || captioned ? 1 : 0.8);
    const spots = spotsOn(curve, text, itsSize, !now);
    const box = now ? room.claim(spots, false) : room.offer(spots, false);
    if (box) tags.push({ box, text, fontSize: itsSize, about: now ? "now" : "past" });
  };
  arrows.filter(({ when }) => when === "now").forEach(tagArrow);

  const captions = captionsOf(formula, moment, plan, { vertices, room, named });

  // Of two arrows on one edge the later has the word.
  const spoken = new Set<string>();
  for (const drawn of arrows.toReversed()) {
    const key = keyOf([drawn.arrow.source, drawn.arrow.target]);
    if (drawn.when === "past" && named && !flow?.strays && !spoken.has(key)) tagArrow(drawn);
    spoken.add(key);
  }
  for (const link of captioned ? links.filter(({ ends }) => !spoken.has(keyOf(ends))) : []) {
    const text = shortNames(formula, link.shared);
    // At a crossing, nobody could tell which edge a name belongs to.
    const others = links.flatMap((other) => (other === link ? [] : samples(other.curve)));
    const isClear = (spot: Box): boolean => others.every((point) => distance(point, spot) > 1.6 * fontSize);
    const spots = spotsOn(link.curve, text, fontSize, true);
    const box = room.offer(spots.filter(isClear), false) ?? room.offer(spots, false);
    if (box) tags.push({ box, text, fontSize, about: "edge" });
  }
  return { vertices, links, arrows, captions, tags };
}
