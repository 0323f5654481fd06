import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { Tag, VertexLabel } from "../graph/captions";
import { labelText, shortNames, textWidth } from "../graph/labels";
import { ORIGIN, polar } from "../../engine/layout/geometry";
import { pressable } from "../../ui/pressable";
import { vertexName } from "../../words/names";
import type { Root } from "../../engine/workers/analysis";
import { classes } from "../../ui/classes";
import { around, type Ring, type RingWalk, stationAt, stationOfStop } from "./ring";
import { pathThrough, ROW_RADIUS, RingShape } from "./ring-shape";
import { Band, lapClass, Threads } from "./ring-threads";

/** Of all the text in the picture, in its own units. Two rings on a projector draw it at 20 px. */
const TYPE = 24;
/** A short ring has no room inside for the names of the shared variables. */
const NAMES_OUTSIDE_UP_TO = 4;
/** A larger ring is not shrunk to fit: the picture follows the marker instead. */
const WHOLE_UP_TO = 420;
const STATIONS_IN_VIEW = 5;

interface Props {
  formula: Formula;
  ring: Ring;
  walk: RingWalk;
  stop: number;
  animated: boolean;
  /** Without it the rows cannot be picked. */
  onRoot: ((root: Root) => void) | undefined;
}

type Parts = Props & { shape: RingShape; stations: number[] };

function StationRows({
  formula,
  ring,
  walk,
  stop,
  animated,
  onRoot,
  shape,
  station,
}: Parts & { station: number }): JSX.Element {
  const { vertex, rows } = stationAt(ring, station);
  const [outer, inner] = [shape.place(station, rows[0] ?? ""), shape.place(station, rows.at(-1) ?? "")];
  const centre = polar(shape.middle, shape.angle(station));
  const outward = polar(1, shape.angle(station));
  const halfLabel = textWidth(labelText(formula, vertex, "all"), TYPE) / 2;
  const label = {
    x: outer.x + outward.x * (halfLabel * 0.62 + 8),
    y: outer.y + (outward.y > 0.05 ? 1 : -1) * (ROW_RADIUS + 26),
  };
  const lastVisit = (row: string): number =>
    walk.stops.findLastIndex(
      (kept, at) => at <= stop && stationOfStop(ring, walk, at) === station && kept.includes(row),
    );
  return (
    <g>
      <path class="capsule" d={pathThrough([outer, inner])} stroke-width={2 * ROW_RADIUS + 14} />
      <VertexLabel formula={formula} vertex={vertex} at={label} fontSize={TYPE} says="all" />
      {rows.map((row, lane) => {
        const [at, visit] = [shape.place(station, row), lastVisit(row)];
        const isRoot = vertex === walk.root.vertex && row === walk.root.row;
        const look = [
          "ring-row",
          visit >= 0 && `visited ${lapClass(ring, visit)}`,
          visit === stop && "here",
          visit === stop && animated && "arriving",
        ];
        return (
          <g
            key={lane}
            class={classes(...look)}
            style={`translate: ${at.x}px ${at.y}px; --folded: ${centre.x}px ${centre.y}px`}
            data-marker={visit === stop ? `${formula.variablesOf(vertex).join()}:${row}` : undefined}
            {...(onRoot && {
              "aria-label": `Start from ${row} at ${vertexName(vertex)}`,
              "aria-pressed": isRoot,
              ...pressable(() => onRoot({ vertex, row })),
            })}
          >
            <circle r={ROW_RADIUS} />
            <text>{row}</text>
          </g>
        );
      })}
    </g>
  );
}

function Outcome({ ring, walk, stop }: Props): JSX.Element {
  const kept = walk.stops[ring.length] ?? [];
  const lap = Math.min(Math.ceil(stop / ring.length), Math.floor(stop / ring.length) + 1);
  const lines = [{ text: `start: ${walk.root.row}`, look: "" }];
  if (stop >= ring.length)
    lines.push({
      text: `lap 1: ${kept.length > 2 ? `${kept.length} rows` : kept.join(", ")} ${walk.homeAfter === 1 ? "✓" : "✗"}`,
      look: "odd-lap",
    });
  if (lap > 1 && stop === walk.stops.length - 1)
    lines.push({ text: walk.homeAfter ? `lap ${lap}: home` : "never home", look: lapClass(ring, stop) });
  return (
    <g class="outcome">
      {lines.map(({ text, look }, index) => (
        <text key={text} class={look} y={(index - (lines.length - 1) / 2) * 1.3 * TYPE}>
          {text}
        </text>
      ))}
    </g>
  );
}

/** A ring with a walk on it, up to `stop`. */
export function RingPicture(props: Props): JSX.Element {
  const { formula, ring, walk, stop } = props;
  const shape = new RingShape(ring);
  const whole = shape.outside <= WHOLE_UP_TO || ring.length <= 2 * STATIONS_IN_VIEW + 1;
  const here = stationOfStop(ring, walk, stop);
  const stations = whole
    ? [...ring.keys()]
    : Array.from({ length: 2 * STATIONS_IN_VIEW + 1 }, (_, index) => around(ring, here + index - STATIONS_IN_VIEW));
  const reach = whole ? shape.outside + 74 : 340;
  const centre = whole ? ORIGIN : polar(shape.middle, shape.angle(here));
  const parts = { ...props, shape, stations };
  // The flag stands on the thread by which the walk sets out.
  const root = shape.place(walk.start, walk.root.row);
  const ahead = polar(1, shape.angle(walk.start) + (walk.direction * Math.PI) / 2);
  const flag = { x: root.x + ahead.x * (ROW_RADIUS + 30), y: root.y + ahead.y * (ROW_RADIUS + 14) };
  const short = ring.length <= NAMES_OUTSIDE_UP_TO;
  // In a short ring no station stands at the top, so the frame can be shallower there.
  const top = short ? reach - 30 : reach;
  return (
    <svg
      class="picture ring"
      viewBox={`${-reach - 30} ${-top} ${2 * reach + 60} ${reach + top}`}
      style={`--type: ${TYPE}px`}
      role="group"
      aria-label={`${formula.source.title}, unfolded`}
    >
      <g class="camera" style={`translate: ${-centre.x}px ${-centre.y}px`}>
        {stations.map((station) => (
          <Band key={station} ring={ring} shape={shape} station={station} />
        ))}
        <Threads {...parts} />
        {stations.map((station) => {
          const at = polar(
            short ? shape.outside + TYPE : 2 * shape.middle - shape.outside - TYPE,
            shape.angle(station + 0.5),
          );
          return (
            <Tag
              key={station}
              at={at}
              text={shortNames(formula, stationAt(ring, station).shared)}
              fontSize={TYPE}
              look="plain"
            />
          );
        })}
        {stations.map((station) => (
          <StationRows key={station} {...parts} station={station} />
        ))}
        <g class="root">
          <Tag at={flag} text="start" fontSize={16} look="dark" />
        </g>
        {whole && <Outcome {...props} />}
      </g>
    </svg>
  );
}
