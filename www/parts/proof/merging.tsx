// What merges leave behind, and the slide of two vertices into one.
import type { JSX } from "preact";
import { distance, type Point, svgPoint } from "../../engine/layout/geometry";
import { Dial } from "../../picture/dial";
import { discOf } from "../../picture/scene";
import { vertexName } from "../../words/names";
import { type Merge, mergesOf, type Moment } from "./moment";
import type { Plan } from "./plan-shape";
import type { Dot } from "./scene";
import { faceOfTable, neededBetween } from "./tables";

interface Props {
  moment: Moment;
  plan: Plan;
}

/** A dot where each of the formula's vertices stood, and a stitch from there to the merged vertex. */
export function MergeTree({ moment: { path }, plan, dots }: Props & { dots: Dot[] }): JSX.Element {
  const merges = mergesOf(path);
  // A dot that is left out for a caption has no stitch either.
  const isMarked = (half: number): boolean =>
    !plan.captioned || dots.some(({ vertex }) => vertex === half) || merges.some(({ merged }) => merged === half);
  const stitch = (half: number, merged: number): string =>
    isMarked(half) ? `M${svgPoint(discOf(plan, half))}L${svgPoint(discOf(plan, merged))}` : "";
  return (
    <g class="merge-tree">
      <path d={merges.map(({ first, second, merged }) => stitch(first, merged) + stitch(second, merged)).join("")} />
      {dots.map((dot) => (
        <g key={dot.vertex} transform={`translate(${svgPoint(dot)})`}>
          <circle r={dot.radius} />
          {dot.fontSize > 0 && <text font-size={dot.fontSize}>{vertexName(dot.vertex)}</text>}
        </g>
      ))}
    </g>
  );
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
export function SlidingHalves({ moment: { before }, plan, merge }: Props & { merge: Merge }): JSX.Element {
  const at = (vertex: number): Point => discOf(plan, vertex);
  const halves = [merge.first, merge.second];
  const meeting = at(merge.merged);
  const drawn = new Map([...before].filter(([vertex]) => plan.discs.has(vertex)));
  const links = neededBetween(drawn, (first, second) => distance(at(first), at(second)));
  const towed = links.flatMap(({ first, second }) => {
    const [still, moving] = halves.includes(first) ? [second, first] : [first, second];
    if (!halves.includes(moving)) return [];
    const closes = halves.includes(still);
    const { d, start, end } = towedLine([at(still), at(moving)], [closes ? meeting : at(still), meeting]);
    const className = closes ? "towed closing" : "towed";
    return [<path key={`${first},${second}`} class={className} d={d} style={`--start: ${start}; transform: ${end}`} />];
  });
  return (
    <g class="passing sliding">
      {towed}
      {halves.map((half) => {
        const table = before.get(half);
        const { x, y } = at(half);
        return (
          <g key={half} transform={`translate(${svgPoint(meeting)})`}>
            <g class="half" style={`--from: ${x - meeting.x}px ${y - meeting.y}px`}>
              {table && <Dial radius={discOf(plan, half).radius} face={faceOfTable(table)} />}
            </g>
          </g>
        );
      })}
    </g>
  );
}
