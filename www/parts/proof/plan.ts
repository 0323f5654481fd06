// Where a moment's vertices stand in a panel, in pixels, and how large they are.
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import { between, clamp, type Disc, distance, type Point } from "../../engine/layout/geometry";
import { evenlySpread } from "../../engine/layout/honeycomb";
import type { Layout } from "../../engine/layout/layout";
import type { Story, StoryFrame } from "../../engine/workers/proofs";
import { runAtOnce, type Sliced } from "../../engine/slices";
import { arranging } from "../../picture/arrange/arrange";
import { nearPlacement } from "../../picture/near";
import { leastFontSize, type Subject } from "../../picture/scene";
import { cellOf } from "../../picture/arrange/styles";
import type { Wording } from "../../picture/wording";
import type { Size } from "../../ui/size";
import { numeral } from "../../words/english";
import type { Namer } from "../../words/names";
import { CROWD_RADIUS, fitted } from "../graph/crowd";
import type { Drawn } from "./finding";
import { flowPlanner } from "./flow-plan";
import { actorsOf, type Moment, momentAt, tableAt, type Tables } from "./moment";
import { captionsOf } from "./tables";
import type { Plan } from "./plan-shape";

/** Up to this many vertices all say what they mean, all the time. */
const CAPTIONED = 7;
/** The side of the square that each vertex needs, for a merged one to find room for its caption. */
const LEAST_CELL_REM = 6.4;
/** After the last merge, so few vertices are arranged again to fill the panel. Those without captions need that sooner. */
const CLOSE_UP = { captioned: 2, others: 4 };
/** A merged vertex keeps this many radii from the centres of others. */
const MERGED_CLEARANCE = 2.9;
/** Its place is sought on so many circles round the middle, half a radius apart, in so many directions. */
const MEETING = { circles: 12, directions: 12 };

/** `saysOf` gives the longest thing that a vertex will say. */
function* arrangedPlan(namer: Namer, tables: Tables, saysOf: (vertex: number) => string, size: Size): Sliced<Plan> {
  const vertices = [...tables.keys()];
  const at = (index: number): number => vertices[index] as number;
  const variablesOf = (index: number): number[] => tables.get(at(index))?.variables ?? [];
  const captioned = vertices.length <= CAPTIONED;
  const subject: Subject = {
    name: (variable) => namer.name(variable),
    variablesOf,
    wordings: (index, fontSize): Wording[] =>
      captionsOf(namer, at(index), variablesOf(index), captioned ? saysOf(at(index)) : "", fontSize),
  };
  const { discs, fontSize, sides } = yield* arranging({ subject, vertices: vertices.length }, size);
  return {
    size,
    fontSize,
    captioned,
    discs: new Map(Array.from(discs, ([index, disc]) => [at(index), disc])),
    sides: new Map(vertices.map((vertex, index) => [vertex, sides?.get(index)])),
  };
}

/** The vertices fill the panel evenly, so that each is large enough to press. */
function laidOutPlan(layout: Layout, size: Size): Plan {
  const aspect = Math.max(size.width / size.height, size.height / size.width);
  const { points, spacing } = fitted({ points: evenlySpread(layout.points, aspect) }, size);
  const discs = new Map(points.map((point, vertex) => [vertex, { ...point, radius: CROWD_RADIUS * spacing }]));
  return { size, discs, fontSize: leastFontSize(size), captioned: false };
}

/** Halfway between two points, or as near to that as the other vertices allow. */
function meetingPoint(first: Point, second: Point, others: Disc[], { width, height }: Size, radius: number): Disc {
  const clearance = MERGED_CLEARANCE * radius;
  const middle = between(first, second, 0.5);
  for (let circle = 0; circle < MEETING.circles; circle++) {
    const away = (circle * radius) / 2;
    for (let direction = 0; direction < MEETING.directions; direction++) {
      const angle = (2 * Math.PI * direction) / MEETING.directions;
      const x = clamp(middle.x + away * Math.sin(angle), radius, width - radius);
      const y = clamp(middle.y + away * Math.cos(angle), radius, height - radius);
      if (others.every((other) => distance({ x, y }, other) >= clearance)) return { x, y, radius };
    }
  }
  return { x: first.x, y: first.y, radius };
}

/**
 * The place of the vertex that each merge makes. In a large graph it lies between the two vertices that were taken
 * in last, which along a ladder is the middle line.
 */
function mergedDiscs({ frames, cases }: Story, { discs: start, size, captioned }: Plan): Map<StoryFrame, Disc> {
  const made = new Map<StoryFrame, Disc>();
  const byCase: Map<number, Disc>[] = [];
  const takenLast = new Map<Disc, Disc>();
  for (const { origin, from, to } of cases) {
    const discs = new Map(origin ? byCase[origin.parent] : start);
    for (const frame of frames.slice(from, to)) {
      if (frame.act.kind !== "merge") continue;
      const { first, second, merged } = frame.act;
      const one = discs.get(first) as Disc;
      const other = discs.get(second) as Disc;
      for (const half of [first, second]) discs.delete(half);
      const others = [...discs.values()];
      const disc = meetingPoint(takenLast.get(one) ?? one, takenLast.get(other) ?? other, others, size, one.radius);
      const taken = start.get(second) ?? start.get(first);
      if (taken && !captioned) takenLast.set(disc, taken);
      discs.set(merged, disc);
      made.set(frame, disc);
    }
    byCase.push(discs);
  }
  return made;
}

function longestCaptions(story: Story): (vertex: number) => string {
  const longest = new Map<number, string>();
  for (const { vertex, table } of [...story.start, ...story.frames.flatMap(({ changes }) => changes)]) {
    const { says = "" } = tableAt(story, table);
    if (says.length > (longest.get(vertex) ?? "").length) longest.set(vertex, says);
  }
  return (vertex) => longest.get(vertex) ?? "";
}

function wholePlanner(namer: Namer, story: Story, size: Size, plan: Plan): (moment: Moment) => Plan {
  const saysOf = longestCaptions(story);
  const made = mergedDiscs(story, plan);
  const lastMerge = story.frames.findLastIndex(({ act }) => act.kind === "merge") + 1;
  const closeUpFrom = plan.captioned ? CLOSE_UP.captioned : CLOSE_UP.others;
  const closeUps = new Map<string, Plan>();
  return ({ path, position, tables }) => {
    if (lastMerge > 0 && position > lastMerge && tables.size <= closeUpFrom) {
      const key = [...tables.keys()].join();
      const closeUp = closeUps.get(key) ?? runAtOnce(arrangedPlan(namer, tables, saysOf, size));
      closeUps.set(key, closeUp);
      return closeUp;
    }
    const discs = new Map(plan.discs);
    for (const frame of path) if (frame.act.kind === "merge") discs.set(frame.act.merged, made.get(frame) as Disc);
    return { ...plan, discs, hasMergeTree: true };
  };
}

/** The vertices of the current step or, between steps, of the nearest one, and some of their neighbours. */
function nearPlan(namer: Namer, story: Story, moment: Moment, size: Size): Plan {
  const { frame, before, tables, position } = moment;
  const nearest = [frame, story.frames[position], story.frames[position - 2]].find((one) => actorsOf(one).length > 0);
  const [first = [...tables.keys()][0] ?? 0, second, merged] = actorsOf(nearest);
  const variablesOf = (vertex: number): number[] => (tables.get(vertex) ?? before.get(vertex))?.variables ?? [];
  const neighboursOf = (vertex: number): number[] =>
    [...tables.keys()].filter(
      (other) => other !== merged && variablesOf(other).some((variable) => variablesOf(vertex).includes(variable)),
    );
  const subject = { name: (variable: number) => namer.name(variable), variablesOf };
  const pair = second === undefined ? [first] : [first, second];
  const { discs, fontSize, sides } = nearPlacement(subject, pair, neighboursOf, size);
  const [one, other] = [...discs.values()];
  if (merged !== undefined && one && other) discs.set(merged, { ...between(one, other, 0.5), radius: one.radius });
  const shown = [...discs.keys()].filter((vertex) => tables.has(vertex)).length;
  return { size, discs, fontSize, sides, captioned: true, note: `${shown} of ${numeral(tables.size)} vertices` };
}

/** How many vertices the start's plan has to arrange. It has none if it is laid out, or if only parts are drawn. */
export function verticesToArrange({ story, part, layout }: Drawn, size: Size): number {
  const { length } = story.start;
  const isReadable =
    length <= VERTICES_UP_TO.arranged && (length <= CAPTIONED || cellOf(size, length) >= LEAST_CELL_REM * size.rem);
  return !layout && part !== "case" && (part === "all" || isReadable) ? length : 0;
}

/** Where the vertices stand at the start, if they are all drawn. */
export interface Start {
  plan: Plan | undefined;
}

export function* firstPlan(namer: Namer, drawn: Drawn, size: Size): Sliced<Start> {
  const { story, layout } = drawn;
  if (layout) return { plan: laidOutPlan(layout, size) };
  if (verticesToArrange(drawn, size) === 0) return { plan: undefined };
  return { plan: yield* arrangedPlan(namer, momentAt(story, 0).tables, longestCaptions(story), size) };
}

/** Works out once what does not change from step to step. */
export function planner(namer: Namer, { story, part }: Drawn, size: Size, { plan }: Start): (moment: Moment) => Plan {
  if (part === "case") return flowPlanner(story, size);
  return plan ? wholePlanner(namer, story, size, plan) : (moment) => nearPlan(namer, story, moment, size);
}
