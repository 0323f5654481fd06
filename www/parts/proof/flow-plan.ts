// Fits the flow of one case to a panel.
import { clamp, type Disc, extent, ORIGIN, type Point } from "../../engine/layout/geometry";
import type { Story } from "../../engine/workers/proofs";
import { LEAST_RADIUS_PX } from "../../picture/dial-shape";
import { leastFontSize } from "../../picture/scene";
import type { Size } from "../../ui/size";
import { applicationsOf, type Flow, type Flows, flowsOf } from "./flow";
import { caseAt, type Moment } from "./moment";
import type { Plan } from "./plan-shape";

/** A long case is cut into stretches of the first of these lengths that keeps the least pitch. */
const STRETCHES = [24, 14, 9, 6, 4, 2];
/** Only the first stretches of a case are tried for size. */
const TRIED_STRETCHES = 12;
const PITCH_REM = { least: 4.4, most: 12 };
const UPRIGHT_FROM_ASPECT = 1.1;
/** What the outer vertices and their labels take, both sides together. */
const MARGIN = { columns: 1.1, rows: 1, noteRem: 1.5 };
const RADIUS = { ofPitch: 0.25, mostRem: 2.4 };
const FONT_OF_RADIUS = 0.5;
const CAPTIONED_FROM_PITCH_EM = 9.5;

/** A flow's points and how far apart they stand. It runs down an upright panel. */
function fit(flow: Flow, size: Size): { points: Point[]; pitch: Point } {
  const isUpright = size.height > UPRIGHT_FROM_ASPECT * size.width;
  const points = Array.from(flow.points.values(), ({ x, y }) => (isUpright ? { x: y, y: x } : { x, y }));
  const { width: columns, height: rows } = extent(points);
  const most = PITCH_REM.most * size.rem;
  const x = Math.min(size.width / (columns + MARGIN.columns), most);
  const y = Math.min((size.height - MARGIN.noteRem * size.rem) / (rows + MARGIN.rows), most);
  return { points, pitch: { x, y } };
}

function flowPlan(flow: Flow, size: Size): Plan {
  const { points, pitch } = fit(flow, size);
  const { centre } = extent(points);
  const radius = clamp(RADIUS.ofPitch * Math.min(pitch.x, pitch.y), LEAST_RADIUS_PX, RADIUS.mostRem * size.rem);
  const discs = [...flow.points.keys()].map((vertex, index): [number, Disc] => {
    const { x, y } = points[index] ?? ORIGIN;
    const down = (size.height - size.rem) / 2 + (y - centre.y) * pitch.y;
    return [vertex, { x: size.width / 2 + (x - centre.x) * pitch.x, y: down, radius }];
  });
  const fontSize = clamp(FONT_OF_RADIUS * radius, leastFontSize(size), size.rem);
  const captioned = pitch.x >= CAPTIONED_FROM_PITCH_EM * fontSize;
  return { size, discs: new Map(discs), fontSize, captioned, flow, note: flow.note };
}

function fits({ count, flowAt }: Flows, size: Size): boolean {
  const tried = Array.from({ length: Math.min(count, TRIED_STRETCHES) }, (_, stretch) => fit(flowAt(stretch), size));
  return tried.every(({ pitch }) => Math.min(pitch.x, pitch.y) >= PITCH_REM.least * size.rem);
}

export function flowPlanner(story: Story, size: Size): (moment: Moment) => Plan {
  const byCase = new Map<number, Flows>();
  const longestIn = (index: number): number =>
    STRETCHES.find((length) => fits(flowsOf(story, index, length), size)) ?? 1;
  return (moment) => {
    const flows = byCase.get(moment.case) ?? flowsOf(story, moment.case, longestIn(moment.case));
    byCase.set(moment.case, flows);
    const { from, to } = caseAt(story, moment.case);
    const made = applicationsOf(story.frames.slice(from, Math.min(to, moment.position))).length;
    return flowPlan(flows.flowAt(Math.floor(Math.max(0, made - 1) / flows.length)), size);
  };
}
