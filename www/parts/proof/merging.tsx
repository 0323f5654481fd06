// What merges leave behind, and the slide of two vertices into one.
import type { JSX } from "preact";
import { distance, ORIGIN, type Point, spell } from "../../engine/layout/geometry";
import type { StoryFrame } from "../../engine/workers/proofs";
import { vertexName } from "../../words/names";
import { linksOf } from "./links";
import type { Moment } from "./moment";
import type { Plan } from "./plan";
import { TableGlyph } from "./table-glyph";

type Merge = Extract<StoryFrame["act"], { kind: "merge" }>;

interface Props {
  moment: Moment;
  plan: Plan;
}

/** The radius of the dot that a vertex leaves when it is merged, and the size of the name in it, if that fits. */
function dotShape({ radius, captioned, fontSize }: Plan): { r: number; nameSize: number } {
  const nameSize = captioned ? fontSize : Math.min(0.8 * fontSize, 0.46 * radius);
  return nameSize >= 11 ? { r: 1.1 * nameSize, nameSize } : { r: 0.36 * radius, nameSize: 0 };
}

/** A dot where each of the formula's vertices stood, stitched to where it went. Along a ladder this is a closed zip. */
export function Seam({ moment: { path, frame }, plan }: Props): JSX.Element {
  const at = (vertex: number): Point => plan.points.get(vertex) ?? ORIGIN;
  const { r, nameSize } = dotShape(plan);
  const merges = path.flatMap(({ act }) => (act.kind === "merge" ? [act] : []));
  const wasMade = new Set(merges.map(({ merged }) => merged));
  const stitches = (merge: Merge): JSX.Element => {
    const [halves, isLatest] = [[merge.first, merge.second], merge === frame?.act];
    const dotted = halves.filter((half) => !wasMade.has(half) || (isLatest && plan.captioned));
    return (
      <g key={merge.merged} class={isLatest ? "latest" : undefined}>
        <path
          d={halves.map((half) => `M${spell(at(half))}L${spell(at(merge.merged))}`).join("")}
          stroke-width={Math.max(1.5, plan.radius * 0.12)}
        />
        {dotted.map((half) => (
          <g key={half} transform={`translate(${spell(at(half))})`}>
            <circle r={r} />
            {nameSize > 0 && <text font-size={nameSize}>{vertexName(half)}</text>}
          </g>
        ))}
      </g>
    );
  };
  return <g class="seam">{merges.map(stitches)}</g>;
}

/**
 * A line from one end to another, and its transforms before and after they move. It is only ever shrunk: Chromium
 * paints an animated element at its largest scale, and stops drawing the page if that is in the hundreds.
 */
function towedLine(before: [Point, Point], after: [Point, Point]): { d: string; start: string; end: string } {
  const length = Math.max(distance(...before), distance(...after), 1);
  const bearing = ([from, to]: [Point, Point]): number => Math.atan2(to.y - from.y, to.x - from.x);
  const turn = distance(...after) > 0 ? bearing(after) - bearing(before) : 0;
  const laid = (ends: [Point, Point], angle: number): string =>
    `translate(${ends[0].x}px, ${ends[0].y}px) rotate(${angle}rad) scale(${distance(...ends) / length}, 1)`;
  const shortestTurn = Math.atan2(Math.sin(turn), Math.cos(turn));
  return {
    d: `M0 0H${length}`,
    start: laid(before, bearing(before)),
    end: laid(after, bearing(before) + shortestTurn),
  };
}

/** The two halves on their way to each other, with their edges in tow. It is gone once the step has played. */
export function Slide({ moment: { before }, plan: { points, radius }, merge }: Props & { merge: Merge }): JSX.Element {
  const at = (vertex: number): Point => points.get(vertex) ?? ORIGIN;
  const [halves, meeting] = [[merge.first, merge.second], at(merge.merged)];
  const links = linksOf(before, ({ ends }) => distance(at(ends[0]), at(ends[1])));
  const towed = links.flatMap(({ ends }) => {
    const [still, moving] = halves.includes(ends[0]) ? [ends[1], ends[0]] : ends;
    if (!halves.includes(moving)) return [];
    const closes = halves.includes(still);
    const { d, start, end } = towedLine([at(still), at(moving)], [closes ? meeting : at(still), meeting]);
    const className = closes ? "towed closing" : "towed";
    return [<path key={ends.join()} class={className} d={d} style={`--start: ${start}; transform: ${end}`} />];
  });
  return (
    <g class="passing sliding">
      {towed}
      {halves.map((half) => {
        const [table, { x, y }] = [before.get(half), at(half)];
        return (
          <g key={half} transform={`translate(${spell(meeting)})`}>
            <g class="half" style={`--from: ${x - meeting.x}px ${y - meeting.y}px`}>
              {table && <TableGlyph radius={radius} table={table} />}
            </g>
          </g>
        );
      })}
    </g>
  );
}
