// Where a moment's vertices stand in a panel, in pixels, and how large they are.
import { between, clamp, distance, extent, ORIGIN, type Point, polar } from "../../engine/layout/geometry";
import type { Story, StoryFrame, StoryTable } from "../../engine/workers/proofs";
import type { Size } from "../../ui/size";
import { CAPTION_EMS, captionSize, wrapped } from "./room";
import type { Drawn } from "./finding";
import { type Flow, flowOf } from "./flow";
import type { Moment } from "./moment";

/** Up to this many vertices all say what they mean, all the time. */
const CAPTIONED = 7;
/** So few vertices, left after the last merge, get the panel to themselves. Those that say nothing yet need it sooner. */
const CLOSE_UP = { captioned: 2, others: 4 };
/** How far a picture may be pulled out of shape to fill its panel. */
const STRETCH = 1.6;
/** In rem. A narrower panel gets smaller text. */
export const SMALL_PANEL = 25;
const AMPLE_RADIUS = 3.15;

export interface Plan {
  size: Size;
  /** Merged vertices keep the place that they had. */
  points: Map<number, Point>;
  radius: number;
  fontSize: number;
  captioned: boolean;
  /** How far apart the vertices stand from left to right. */
  column: number;
  /** In a case that is drawn by itself, all its applications. They stand in for the edges. */
  flow?: Flow;
  /** Only the vertices that are left have places. */
  isCloseUp?: boolean;
}

/** Halfway between two vertices, or as near to that as the others allow. */
function meetingPoint(first: Point, second: Point, others: Point[]): Point {
  let point = between(first, second, 0.5);
  for (let round = 0; round < 12; round++) {
    for (const other of others) {
      const apart = distance(point, other);
      if (apart < 0.95) point = apart > 0.01 ? between(other, point, 0.95 / apart) : { x: point.x, y: point.y + 0.1 };
    }
  }
  return point;
}

/**
 * The place of the vertex that each merge makes. In a large graph it lies between the two vertices that were taken
 * in last, which along a ladder is the middle line.
 */
function mergePoints({ frames, cases }: Story, start: Map<number, Point>): Map<StoryFrame, Point> {
  const [made, standing] = [new Map<StoryFrame, Point>(), [] as Map<number, Point>[]];
  const takenLast = new Map<Point, Point>();
  for (const { origin, from, to } of cases) {
    const points = new Map(origin ? standing[origin.parent] : start);
    for (const frame of frames.slice(from, to)) {
      if (frame.act.kind !== "merge") continue;
      const { first, second, merged } = frame.act;
      const [one = ORIGIN, other = ORIGIN] = [points.get(first), points.get(second)];
      for (const half of [first, second]) points.delete(half);
      const point = meetingPoint(takenLast.get(one) ?? one, takenLast.get(other) ?? other, [...points.values()]);
      const taken = start.get(second) ?? start.get(first);
      if (taken && start.size > CAPTIONED) takenLast.set(point, taken);
      points.set(merged, point);
      made.set(frame, point);
    }
    standing.push(points);
  }
  return made;
}

/** Turns a long graph, such as a ladder, to lie along the panel. Any other stays as it is. */
function laidAlong(points: Point[], { width, height }: Size): Point[] {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const [xx, yy, xy] = [
    mean(({ x }) => (x - cx) ** 2),
    mean(({ y }) => (y - cy) ** 2),
    mean(({ x, y }) => (x - cx) * (y - cy)),
  ];
  if (points.length <= CAPTIONED || Math.hypot(xx - yy, 2 * xy) < 0.75 * (xx + yy)) return points;
  const angle = Math.atan2(2 * xy, xx - yy) / 2 - (height > width ? Math.PI / 2 : 0);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

function scaled(all: Point[], scale: Point, { width, height }: Size): (point: Point) => Point {
  const { centre } = extent(all);
  return ({ x, y }) => ({ x: width / 2 + (x - centre.x) * scale.x, y: height / 2 + (y - centre.y) * scale.y });
}

function flowPlan(story: Story, index: number, size: Size): Plan {
  const flow = flowOf(story, index);
  const upright = size.height > size.width * 1.1;
  const turned = [...flow.points].map(([vertex, { x, y }]) => [vertex, upright ? { x: y, y: x } : { x, y }] as const);
  const all = turned.map(([, point]) => point);
  const { width, height } = extent(all);
  const scale = {
    x: Math.min(size.width / (width + 1.3), 13 * size.rem),
    y: Math.min((size.height - size.rem) / (height + 1), 10 * size.rem),
  };
  const place = scaled(all, scale, size);
  return {
    size,
    points: new Map(turned.map(([vertex, point]) => [vertex, place(point)])),
    radius: clamp(
      Math.min(0.33 * Math.min(scale.x, scale.y), 0.26 * (upright ? scale.y : scale.x) + 3),
      2,
      2.3 * size.rem,
    ),
    fontSize: size.rem * (size.width < SMALL_PANEL * size.rem ? 0.875 : 1),
    captioned: false,
    column: scale.x,
    flow,
  };
}

/** The picture that leaves the first of these margins free if it is large enough, or else the largest. */
function bestFit(all: Point[], size: Size, margins: Point[], share: number): { scale: Point; radius: number } {
  const { width, height } = extent(all);
  const fits = margins.map((margin) => {
    const room = { x: size.width - 2 * margin.x, y: size.height - 2 * margin.y };
    const unit = Math.min(room.x / (width + 2 * share), room.y / (height + 2 * share), 20 * size.rem);
    const radius = clamp(share * unit, 1.5, 4.2 * size.rem);
    const along = (length: number, span: number): number =>
      clamp((length - 2 * radius) / (span || 1), 1, STRETCH * unit);
    const scale = { x: along(room.x, width), y: along(room.y, height) };
    return { radius, scale, spacing: Math.min(scale.x, scale.y) + 0.3 * scale.x };
  });
  const roomiest = fits.slice(0, 1).find(({ radius }) => radius >= AMPLE_RADIUS * size.rem);
  return roomiest ?? fits.reduce((best, fit) => (fit.spacing > best.spacing ? fit : best));
}

type Framed = Omit<Plan, "points"> & { place: (point: Point) => Point };

/** Fits these points to the panel, with room for all that their tables will say if they are `captioned`. */
function framed(all: Point[], tables: StoryTable[], captioned: boolean, size: Size): Framed {
  const fontSize = size.rem * (size.width < SMALL_PANEL * size.rem ? 0.8125 : size.width < 50 * size.rem ? 1 : 1.15);
  const boxes = tables.map(({ says }) => captionSize("d₁ x₁ x₂ x₃", wrapped(says, CAPTION_EMS), fontSize));
  const [wide, tall] = [Math.max(...boxes.map((box) => box.width)), Math.max(...boxes.map((box) => box.height))];
  const margins = captioned
    ? [
        { x: wide + 8, y: tall + 8 },
        { x: wide + 8, y: 0.6 * fontSize },
        { x: wide / 5, y: tall + 8 },
      ]
    : [{ x: 1.5 * size.rem, y: 1.3 * size.rem }];
  const { scale, radius } = bestFit(all, size, margins, captioned ? 0.25 : 0.31);
  return { size, radius, fontSize, captioned, column: scale.x, place: scaled(all, scale, size) };
}

/** The few vertices that the merges have left, spread evenly over the whole panel. */
function closeUp(story: Story, vertices: number[], size: Size): Plan {
  const turn = (2 * Math.PI) / vertices.length;
  const reach = vertices.length > 1 ? 0.5 / Math.sin(turn / 2) : 0;
  const all = vertices.map((_, index) => polar(reach, (index - 0.5) * turn));
  const { place, ...plan } = framed(all, story.tables, true, size);
  const points = new Map(vertices.map((vertex, index) => [vertex, place(all[index] ?? ORIGIN)]));
  return { ...plan, points, isCloseUp: true };
}

/** Works out once what does not change from step to step. */
export function planner({ story, points }: Drawn, size: Size): (moment: Moment) => Plan {
  if (!points) return (moment) => flowPlan(story, moment.case, size);
  const turned = laidAlong(points, size);
  const start = new Map(story.start.map(({ vertex }, index) => [vertex, turned[index] ?? ORIGIN]));
  const made = mergePoints(story, start);
  const { place, ...plan } = framed([...start.values(), ...made.values()], story.tables, start.size <= CAPTIONED, size);
  const lastMerge = story.frames.findLastIndex(({ act }) => act.kind === "merge") + 1;

  return ({ path, position, tables }) => {
    if (lastMerge > 0 && position > lastMerge && tables.size <= CLOSE_UP[plan.captioned ? "captioned" : "others"])
      return closeUp(story, [...tables.keys()], size);
    const placed = new Map([...start].map(([vertex, point]) => [vertex, place(point)]));
    for (const frame of path)
      if (frame.act.kind === "merge") placed.set(frame.act.merged, place(made.get(frame) ?? ORIGIN));
    return { ...plan, points: placed };
  };
}
