// Four pigeons and three boxes, beside the three smaller puzzles that seating the first one leaves.
import type { JSX } from "preact";

const BOXES = 3;
const BOX_WIDTH = 34;
const BOX_HEIGHT = 26;
const PIGEON_SPACING = 29;
const SCENE_WIDTH = 120;
const SCENE_GAP = 16;
/** The space for the arrow after the first scene. */
const ARROW_WIDTH = 36;
const WAITING_Y = 15;
const BOX_Y = 36;
const HEIGHT = BOX_Y + BOX_HEIGHT + 2;

/** A bird that faces right, about 26 wide and centred on the origin. */
const BIRD = "M-14 0Q-4 1 1-5A5 5 0 0 1 10-8L14-6.5 10.5-4.5Q11 8 0 8-9 8-14 0ZM-1 8v4h1.5v-4ZM3 7v5h1.5v-5Z";

function Pigeon({ x, y, isFirst }: { x: number; y: number; isFirst: boolean }): JSX.Element {
  return (
    <g class={isFirst ? "pigeon first" : "pigeon"} transform={`translate(${x} ${y})`}>
      <path d={BIRD} />
      <circle cx={7} cy={-6.5} r={1.1} />
    </g>
  );
}

/** The x of each of `count` things in a row that is centred in a scene. */
function centresOf(count: number, spacing: number): number[] {
  return Array.from({ length: count }, (_, index) => SCENE_WIDTH / 2 + (index - (count - 1) / 2) * spacing);
}

/** `seat` is the first pigeon's box, once it has one. */
function Scene({ x, seat }: { x: number; seat?: number }): JSX.Element {
  const waiting = seat === undefined ? BOXES + 1 : BOXES;
  return (
    <g transform={`translate(${x} 0)`}>
      {centresOf(waiting, PIGEON_SPACING).map((middle, index) => (
        <Pigeon key={index} x={middle} y={WAITING_Y} isFirst={seat === undefined && index === 0} />
      ))}
      {centresOf(BOXES, BOX_WIDTH).map((middle, box) => (
        <g key={box}>
          <path class="box" d={`M${middle - BOX_WIDTH / 2} ${BOX_Y}v${BOX_HEIGHT}h${BOX_WIDTH}v${-BOX_HEIGHT}`} />
          {box === seat && <Pigeon x={middle} y={BOX_Y + BOX_HEIGHT / 2} isFirst />}
        </g>
      ))}
    </g>
  );
}

export function Pigeons(): JSX.Element {
  const caseX = (seat: number): number => (seat + 1) * (SCENE_WIDTH + SCENE_GAP) + ARROW_WIDTH;
  return (
    <svg
      class="pigeons"
      viewBox={`0 0 ${caseX(BOXES) - SCENE_GAP} ${HEIGHT}`}
      role="img"
      aria-label="Four pigeons and three boxes. Each box for the first leaves three pigeons and two boxes."
    >
      <Scene x={0} />
      <path class="leads-to" d={`M${SCENE_WIDTH + SCENE_GAP} ${HEIGHT / 2}h${ARROW_WIDTH - SCENE_GAP}m-6-6 6 6-6 6`} />
      {Array.from({ length: BOXES }, (_, seat) => (
        <Scene key={seat} x={caseX(seat)} seat={seat} />
      ))}
    </svg>
  );
}
