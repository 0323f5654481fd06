// The borders as tables in a ring round the map, and the lines between partners.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { polar } from "../../engine/layout/geometry";
import { bitsOf } from "../../engine/rows";
import { nodeAt } from "../../parts/ring/ring";
import { RingShape } from "../../parts/ring/ring-shape";
import { Band } from "../../parts/ring/ring-supports";
import { Dial, DialBefore } from "../../picture/dial";
import { faceOf } from "../../picture/dial-shape";
import { TagAt } from "../../picture/marks";
import { pathOf } from "../../picture/polyline";
import { classes } from "../../ui/classes";
import { coloursIn, isLeft, type Tested } from "./evidence";
import { type Colour, type Country, sidesOf } from "./island";
import { Cross } from "./map";
import type { Slide } from "./story";

const INNER_LANE = 182;
const TOKEN = { radius: 20, apart: 45 };
const ROW = { width: 102, height: 54 };
const TABLE_PADDING = 7;
const DIAL = { radius: 30, beyondLane: 70 };
const TAG_FONT = 23;
/** A dangling row's line reaches this share of the way to where a partner would be. */
const DANGLES = 0.45;

interface Props {
  slide: Slide;
  tested: Tested;
  shape: RingShape;
}

/** Red is round and blue is square, so that colour is not the only sign. */
function Token({
  country,
  colour,
  x,
  turn,
}: {
  country: Country;
  colour: Colour | undefined;
  x: number;
  turn: number;
}): JSX.Element {
  const { radius } = TOKEN;
  return (
    <g class={`country-token ${colour}`} transform={`translate(${x} 0)`}>
      <rect
        x={-radius}
        y={-radius}
        width={2 * radius}
        height={2 * radius}
        rx={colour === "red" ? radius : radius / 3}
      />
      <text style={`rotate: ${-turn}rad`}>{country[0]}</text>
    </g>
  );
}

function Table({ slide: { moment, stops = [] }, tested, shape, border }: Props & { border: number }): JSX.Element {
  const { rows, admissible } = nodeAt(tested.ring, border);
  const turn = shape.angle(border);
  const removed = moment?.event?.target === border ? moment.event.removed : [];
  const face = faceOf(2, moment?.rows[border] ?? admissible, 0, bitsOf(...removed));
  const height = 2 * (shape.outside - shape.middle + TABLE_PADDING) + ROW.height;
  const width = ROW.width + 2 * TABLE_PADDING;
  const lookOf = (row: string): string => {
    const stop = stops.findLastIndex((other, index) => other === row && index % tested.ring.length === border);
    const isGone = moment !== undefined && !isLeft(moment.rows, border, row);
    return classes(
      "border-row",
      isGone && "gone",
      removed.includes(row) && "going",
      stop >= 0 && "visited",
      stop === tested.ring.length && "astray",
    );
  };
  return (
    <g
      class="border"
      style={`rotate: ${turn}rad; --lane: ${-shape.middle}px; --beyond: ${-shape.outside - DIAL.beyondLane}px`}
    >
      <g class="border-table">
        <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={ROW.height / 2} />
        {rows.map((row, lane) => (
          <g key={lane} class={lookOf(row)} transform={`translate(0 ${shape.middle - shape.lane(border, row)})`}>
            <rect x={-ROW.width / 2} y={-ROW.height / 2} {...ROW} rx={ROW.height / 3.2} />
            {sidesOf(tested.countries, border).map((country, side) => (
              <Token
                key={side}
                {...{ country, turn }}
                colour={coloursIn(tested, border, row)[country]}
                x={(side - 0.5) * TOKEN.apart}
              />
            ))}
            <path class="strike" d={`M${-ROW.width / 2} 0h${ROW.width}`} />
          </g>
        ))}
      </g>
      <g class="border-dial" style={`rotate: ${-turn}rad`}>
        <Dial radius={DIAL.radius} face={face} />
        {removed.length > 0 && <DialBefore key={moment?.event?.step} radius={DIAL.radius} face={face} />}
      </g>
    </g>
  );
}

/** The lines from one border's rows to their partners at the next. */
function Stretch({
  slide: { look, moment, stops = [] },
  tested,
  shape,
  border,
}: Props & { border: number }): JSX.Element {
  const next = (border + 1) % tested.ring.length;
  const event = moment?.event;
  const isCompared = event !== undefined && [event.source, event.target].every((end) => end === border || end === next);
  const isShown = look === "lines" || look === "band" || isCompared;
  const lines = nodeAt(tested.ring, border).supports.map(({ from, to }) => {
    const points = shape.support(border, from, to);
    const fromTarget = event?.target === border ? points : points.toReversed();
    if (isCompared && event.removed.includes(event.target === border ? from : to)) {
      const stub = fromTarget.slice(0, Math.round(DANGLES * points.length));
      const end = stub.at(-1) ?? { x: 0, y: 0 };
      return (
        <g key={`${from} ${event.step}`} class="no-partner">
          <path d={pathOf(stub)} />
          <TagAt at={end} text="no partner" fontSize={TAG_FONT} look="plain" />
        </g>
      );
    }
    if (moment && !(isLeft(moment.rows, border, from) && isLeft(moment.rows, next, to))) return undefined;
    const isWalked = stops[border] === from && stops[border + 1] === to;
    return (
      <g key={shape.lane(border, from)}>
        <path class="support drawn" d={pathOf(isCompared ? fromTarget.toReversed() : points)} pathLength={1} />
        {isWalked && <path class="trail growing odd-lap" d={pathOf(points)} pathLength={1} />}
      </g>
    );
  });
  return <g>{isShown && lines}</g>;
}

function WalkTags({ slide: { stops = [] }, tested, shape }: Props): JSX.Element {
  const start = stops[0];
  const home = stops[tested.ring.length];
  const beside = (row: string, turn: number): { x: number; y: number } =>
    polar(shape.lane(0, row), shape.angle(0) + turn);
  const turnAside = ROW.width / shape.middle;
  const astray = home && beside(home, -0.85 * turnAside);
  return (
    <>
      {start && <TagAt at={beside(start, turnAside)} text="start" fontSize={TAG_FONT} look="dark" />}
      {astray && (
        <g class="clash late" transform={`translate(${astray.x} ${astray.y})`}>
          <circle r={TOKEN.radius} />
          <Cross reach={TOKEN.radius / 2.6} />
        </g>
      )}
    </>
  );
}

export function Borders({ slide, tested }: Omit<Props, "shape">): JSX.Element {
  const shape = useMemo(() => new RingShape(tested.ring, INNER_LANE), [tested]);
  const drawing = { slide, tested, shape };
  // A border keeps its elements when a country is added, so that it slides to its new place.
  const borders = tested.countries.map((country, border) => ({ key: country, border }));
  return (
    <g class={`borders with-${slide.look}`} aria-hidden="true">
      <circle class="joining" r={shape.middle} />
      <g class="bands">
        {borders.map(({ key, border }) => (
          <Band key={key} ring={tested.ring} shape={shape} node={border} />
        ))}
      </g>
      {borders.map(({ key, border }) => (
        <Stretch key={key} {...drawing} border={border} />
      ))}
      {borders.map(({ key, border }) => (
        <Table key={key} {...drawing} border={border} />
      ))}
      <WalkTags {...drawing} />
    </g>
  );
}
