import type { JSX } from "preact";
import { COLOURS, type MapPuzzle, REGIONS } from "../../engine/puzzles/puzzle";
import { classes } from "../../ui/classes";
import { CHARTS, type Region } from "./atlas";
import { type BoardProps, candidateClass, pointsAtCandidate } from "./interaction";
import { isLeft, type Place } from "./places";

const TOKEN_RADIUS_EM = 0.6;
const NAME_Y_EM = -0.68;
/** The line from a small region's name to the region starts this far from the name's middle. */
const LEADER_START_EM = 0.7;
/** In units of a token's radius. */
const TOKEN = { pitch: 2.2, firstRowY: 1.15, socketRadius: 0.9, strikeReach: 0.85 };

/** A given is square, and any other candidate is round. */
function Shape({ radius, isGiven, name }: { radius: number; isGiven: boolean; name?: string }): JSX.Element {
  if (!isGiven) return <circle class={name} r={radius} />;
  return <rect class={name} x={-radius} y={-radius} width={2 * radius} height={2 * radius} rx={radius / 4} />;
}

/** A region's name, and under it a token for each colour that it has left. */
export function Badge({ puzzle, position, place }: BoardProps<MapPuzzle> & { place: Place }): JSX.Element {
  const { fontSize, regions } = CHARTS[puzzle.map];
  const { badge, port, small } = regions[place.index] as Region;
  const { x, y } = badge;
  const radius = fontSize * TOKEN_RADIUS_EM;
  const pitch = radius * TOKEN.pitch;
  const hasTwoRows = puzzle.colours === 4;
  const perRow = hasTwoRows ? 2 : puzzle.colours;
  const rise = hasTwoRows ? radius / 3 : 0;
  const nameY = NAME_Y_EM * fontSize;
  const leaderX = Math.sign(port.x - x) * LEADER_START_EM * fontSize;
  return (
    <g key={position} transform={`translate(${x} ${y - rise})`} font-size={fontSize}>
      {small && <path class="leader" d={`M${leaderX} ${nameY}L${port.x - x} ${port.y - y + rise}`} />}
      <text class="region-name" y={nameY}>
        {REGIONS[puzzle.map][place.index]}
      </text>
      {place.candidates.map((candidate, index) => {
        const column = (index % perRow) - (perRow - 1) / 2;
        const row = Math.floor(index / perRow);
        const { option, truth } = candidate;
        const colour = COLOURS[option - 1] ?? "";
        const isGoing = truth === "false" && candidate.fresh;
        const reach = radius * TOKEN.strikeReach;
        const isGiven = place.given === option;
        return (
          <g
            key={option}
            class={classes(candidateClass(candidate), colour)}
            transform={`translate(${column * pitch} ${TOKEN.firstRowY * radius + row * pitch})`}
            data-candidate={candidate.variable}
            {...pointsAtCandidate(place, candidate)}
          >
            <circle class="socket" r={radius * TOKEN.socketRadius} />
            {(isLeft(candidate) || isGoing) && (
              <g class="token">
                <Shape radius={radius} isGiven={isGiven} />
                <text>{colour.charAt(0).toUpperCase()}</text>
              </g>
            )}
            {(isGoing || truth === "clash") && <path class="strike" d={`M${-reach} ${reach}L${reach} ${-reach}`} />}
            <Shape radius={pitch / 2} isGiven={isGiven} name="hoop" />
          </g>
        );
      })}
    </g>
  );
}
