// Where a moment's vertices stand in a panel, in pixels, and how large they are.
import { between, clamp, type Disc, distance, extent, ORIGIN, type Point } from "../../engine/layout/geometry";
import type { Side } from "../../engine/layout/sides";
import type { Story, StoryFrame } from "../../engine/workers/proofs";
import { arrange, ARRANGED_UP_TO } from "../../picture/arrange";
import { LEAST_RADIUS_PX } from "../../picture/dial-shape";
import { nearPlacing } from "../../picture/near";
import { leastFontSize, type Subject } from "../../picture/scene";
import { cellOf } from "../../picture/styles";
import type { Wording } from "../../picture/wording";
import type { Size } from "../../ui/size";
import { numeral } from "../../words/english";
import type { Namer } from "../../words/names";
import type { Drawn } from "./finding";
import { type Flow, type Flows, flowsOf } from "./flow";
import { actorsOf, caseAt, type Moment, momentAt, tableAt, type Tables } from "./moment";
import { captionsOf } from "./tables";

/** Up to this many vertices all say what they mean, all the time. */
const CAPTIONED = 7;
/** The side of the square that each vertex needs, for a merged one to find room for its caption. */
const LEAST_CELL_REM = 6.4;
/** So few vertices, left after the last merge, get the panel to themselves. Those that say nothing yet need it sooner. */
const CLOSE_UP = { captioned: 2, others: 4 };
/** A merged vertex keeps this many radii from the centres of others. */
const MERGED_CLEARANCE = 2.9;
/** How many applications of a long case are drawn at a time: the most that leave the vertices this far apart, in rem. */
const STRETCHES = [24, 14, 9, 6, 4, 2];
const FLOW_PITCH = { least: 4.4, most: 12 };
/** Only the first stretches of a case are tried for size. */
const TRIED_STRETCHES = 12;

export interface Plan {
  size: Size;
  /** Merged vertices keep the place that they had. */
  discs: Map<number, Disc>;
  fontSize: number;
  /** Whether all vertices say what they mean, as far as there is room. */
  captioned: boolean;
  sides?: Map<number, Side | undefined> | undefined;
  /** In a case that is drawn by itself, its applications. They stand in for the edges. */
  flow?: Flow;
  /** Whether merged vertices leave a dot. */
  hasSeam?: boolean;
  /** Says so if only a part is drawn. */
  note?: string | undefined;
}

/** `saysOf` gives the longest thing that a vertex will say. */
function arrangedPlan(namer: Namer, tables: Tables, saysOf: (vertex: number) => string, size: Size): Plan {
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
  const { discs, fontSize, sides } = arrange({ subject, vertices: vertices.length }, size);
  return {
    size,
    fontSize,
    captioned,
    discs: new Map(Array.from(discs, ([index, disc]) => [at(index), disc])),
    sides: new Map(vertices.map((vertex, index) => [vertex, sides?.get(index)])),
  };
}

/** Halfway between two points, or as near to that as the other vertices allow. */
function meetingPoint(first: Point, second: Point, others: Disc[], { width, height }: Size, radius: number): Disc {
  const clearance = MERGED_CLEARANCE * radius;
  const middle = between(first, second, 0.5);
  for (let ring = 0; ring < 12; ring++) {
    for (let turn = 0; turn < (ring === 0 ? 1 : 12); turn++) {
      const x = clamp(middle.x + 0.5 * ring * radius * Math.sin((turn * Math.PI) / 6), radius, width - radius);
      const y = clamp(middle.y + 0.5 * ring * radius * Math.cos((turn * Math.PI) / 6), radius, height - radius);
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
  const standing: Map<number, Disc>[] = [];
  const takenLast = new Map<Disc, Disc>();
  for (const { origin, from, to } of cases) {
    const discs = new Map(origin ? standing[origin.parent] : start);
    for (const frame of frames.slice(from, to)) {
      if (frame.act.kind !== "merge") continue;
      const { first, second, merged } = frame.act;
      const [one, other] = [discs.get(first), discs.get(second)] as [Disc, Disc];
      for (const half of [first, second]) discs.delete(half);
      const others = [...discs.values()];
      const disc = meetingPoint(takenLast.get(one) ?? one, takenLast.get(other) ?? other, others, size, one.radius);
      const taken = start.get(second) ?? start.get(first);
      if (taken && !captioned) takenLast.set(disc, taken);
      discs.set(merged, disc);
      made.set(frame, disc);
    }
    standing.push(discs);
  }
  return made;
}

function longestSayings(story: Story): (vertex: number) => string {
  const longest = new Map<number, string>();
  for (const { vertex, table } of [...story.start, ...story.frames.flatMap(({ changes }) => changes)]) {
    const { says = "" } = tableAt(story, table);
    if (says.length > (longest.get(vertex) ?? "").length) longest.set(vertex, says);
  }
  return (vertex) => longest.get(vertex) ?? "";
}

function wholePlanner(namer: Namer, story: Story, size: Size): (moment: Moment) => Plan {
  const saysOf = longestSayings(story);
  const plan = arrangedPlan(namer, momentAt(story, 0).tables, saysOf, size);
  const made = mergedDiscs(story, plan);
  const lastMerge = story.frames.findLastIndex(({ act }) => act.kind === "merge") + 1;
  const closeUps = new Map<string, Plan>();
  return ({ path, position, tables }) => {
    if (lastMerge > 0 && position > lastMerge && tables.size <= CLOSE_UP[plan.captioned ? "captioned" : "others"]) {
      const key = [...tables.keys()].join();
      const closeUp = closeUps.get(key) ?? arrangedPlan(namer, tables, saysOf, size);
      closeUps.set(key, closeUp);
      return closeUp;
    }
    const discs = new Map(plan.discs);
    for (const frame of path) if (frame.act.kind === "merge") discs.set(frame.act.merged, made.get(frame) as Disc);
    return { ...plan, discs, hasSeam: true };
  };
}

/** The vertices of the step in hand or, between steps, of the nearest one, and some of their neighbours. */
function nearPlan(namer: Namer, story: Story, moment: Moment, size: Size): Plan {
  const { frame, before, tables, position } = moment;
  const telling = [frame, story.frames[position], story.frames[position - 2]].find((one) => actorsOf(one).length > 0);
  const [first = [...tables.keys()][0] ?? 0, second, merged] = actorsOf(telling);
  const variablesOf = (vertex: number): number[] => (tables.get(vertex) ?? before.get(vertex))?.variables ?? [];
  const neighboursOf = (vertex: number): number[] =>
    [...tables.keys()].filter(
      (other) => other !== merged && variablesOf(other).some((variable) => variablesOf(vertex).includes(variable)),
    );
  const subject = { name: (variable: number) => namer.name(variable), variablesOf };
  const { discs, fontSize, sides } = nearPlacing(
    subject,
    second === undefined ? [first] : [first, second],
    neighboursOf,
    size,
  );
  const [one, other] = [...discs.values()];
  if (merged !== undefined && one && other) discs.set(merged, { ...between(one, other, 0.5), radius: one.radius });
  const shown = [...discs.keys()].filter((vertex) => tables.has(vertex)).length;
  return { size, discs, fontSize, sides, captioned: true, note: `${shown} of ${numeral(tables.size)} vertices` };
}

/** How far apart a flow's columns and rows stand. It runs down an upright panel. */
function flowPitch({ points }: Flow, size: Size): { pitch: Point; isUpright: boolean } {
  const isUpright = size.height > size.width * 1.1;
  const span = extent([...points.values()]);
  const [columns, rows] = isUpright ? [span.height, span.width] : [span.width, span.height];
  const most = FLOW_PITCH.most * size.rem;
  const x = Math.min(size.width / (columns + 1.1), most);
  const y = Math.min((size.height - 1.5 * size.rem) / (rows + 1), most);
  return { pitch: { x, y }, isUpright };
}

function flowPlan(flow: Flow, size: Size): Plan {
  const { pitch, isUpright } = flowPitch(flow, size);
  const turned = Array.from(flow.points.values(), ({ x, y }) => (isUpright ? { x: y, y: x } : { x, y }));
  const { centre } = extent(turned);
  const radius = clamp(0.25 * Math.min(pitch.x, pitch.y), LEAST_RADIUS_PX, 2.4 * size.rem);
  const discs = [...flow.points.keys()].map((vertex, index): [number, Disc] => {
    const { x, y } = turned[index] ?? ORIGIN;
    const down = (size.height - size.rem) / 2 + (y - centre.y) * pitch.y;
    return [vertex, { x: size.width / 2 + (x - centre.x) * pitch.x, y: down, radius }];
  });
  const fontSize = clamp(0.5 * radius, leastFontSize(size), size.rem);
  return { size, discs: new Map(discs), fontSize, captioned: pitch.x >= 9.5 * fontSize, flow, note: flow.note };
}

function flowPlanner(story: Story, size: Size): (moment: Moment) => Plan {
  const byCase = new Map<number, Flows>();
  const fits = ({ count, flowAt }: Flows): boolean =>
    Array.from({ length: Math.min(count, TRIED_STRETCHES) }, (_, stretch) => flowPitch(flowAt(stretch), size)).every(
      ({ pitch }) => Math.min(pitch.x, pitch.y) >= FLOW_PITCH.least * size.rem,
    );
  return (moment) => {
    const most = (): number => STRETCHES.find((length) => fits(flowsOf(story, moment.case, length))) ?? 1;
    const flows = byCase.get(moment.case) ?? flowsOf(story, moment.case, most());
    byCase.set(moment.case, flows);
    const { from, to } = caseAt(story, moment.case);
    const made = story.frames
      .slice(from, Math.min(to, moment.position))
      .filter(({ act }) => act.kind === "application");
    return flowPlan(flows.flowAt(Math.floor(Math.max(0, made.length - 1) / flows.length)), size);
  };
}

/** Works out once what does not change from step to step. */
export function planner(namer: Namer, { story, part }: Drawn, size: Size): (moment: Moment) => Plan {
  if (part === "case") return flowPlanner(story, size);
  const { length } = story.start;
  const isReadable =
    length <= ARRANGED_UP_TO && (length <= CAPTIONED || cellOf(size, length) >= LEAST_CELL_REM * size.rem);
  if (part === "all" || isReadable) return wholePlanner(namer, story, size);
  return (moment) => nearPlan(namer, story, moment, size);
}
