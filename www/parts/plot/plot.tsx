import type { JSX } from "preact";
import type { Point } from "../../engine/layout/geometry";
import { pressable } from "../../ui/pressable";
import { useSize } from "../../ui/size";
import { Axes, type Axis, type PlotArea, plotAreaOf } from "./axes";
import { type Gap, gapLabelsOf } from "./gaps";
import "./plot.css";

/** Series differ in shape as well as colour. The wide circle still shows when another mark lies on it. */
const MARKS = {
  wide: "M-9 0a9 9 0 1 0 18 0a9 9 0 1 0 -18 0",
  second: "M-4.5 -4.5h9v9h-9z",
  third: "M0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z",
  fourth: "M0 6.5l6 -10.5h-12z",
  accent: "M0 -6.5l6 10.5h-12z",
};

/** Where a guide's name goes, in pixels from the end of its line. */
const GUIDE_NAME = {
  beside: { dx: 8, dy: 8, anchor: "start" },
  above: { dx: -4, dy: -12, anchor: "end" },
} as const;

interface PlotPoint extends Point {
  interval?: [low: number, high: number];
  /** All that the point says, in words. */
  label: string;
  /** Absent if the point has nothing to open. */
  open: (() => void) | undefined;
}

export interface Series {
  name: string;
  look: keyof typeof MARKS;
  points: PlotPoint[];
}

/** A dashed line to compare the series with. */
export interface Guide {
  name: string;
  from: Point;
  to: Point;
}

function svgPoints(points: Point[], { toX, toY }: PlotArea): string {
  return points.map(({ x, y }) => `${toX(x)},${toY(y)}`).join(" ");
}

function GuideLine({ guide: { name, from, to }, area }: { guide: Guide; area: PlotArea }): JSX.Element {
  const endsAtRightEdge = area.toX(to.x) >= area.right - 1;
  const { dx, dy, anchor } = endsAtRightEdge ? GUIDE_NAME.above : GUIDE_NAME.beside;
  return (
    <g class="guide">
      <polyline points={svgPoints([from, to], area)} />
      <text x={area.toX(to.x) + dx} y={area.toY(to.y) + dy} text-anchor={anchor}>
        {name}
      </text>
    </g>
  );
}

interface SeriesProps {
  series: Series;
  area: PlotArea;
}

function SeriesLine({ series: { look, points }, area }: SeriesProps): JSX.Element {
  const errorBar = ({ x, interval }: PlotPoint): string =>
    interval ? `M${area.toX(x)} ${area.toY(interval[0])}V${area.toY(interval[1])}` : "";
  return (
    <g class={`series ${look}`}>
      <path class="bars" d={points.map(errorBar).join("")} />
      <polyline points={svgPoints(points, area)} />
    </g>
  );
}

function SeriesMarks({ series: { name, look, points }, area }: SeriesProps): JSX.Element {
  return (
    <g class={`series ${look}`} role="group" aria-label={name}>
      {points.map(({ x, y, label, open }) => (
        <path
          key={x}
          class="mark"
          d={MARKS[look]}
          transform={`translate(${area.toX(x)} ${area.toY(y)})`}
          aria-label={label}
          {...(open ? pressable(open) : { role: "img" })}
        >
          <title>{label}</title>
        </path>
      ))}
    </g>
  );
}

interface Props {
  x: Axis;
  y: Axis;
  series: Series[];
  gaps?: Gap[];
  guides?: Guide[];
}

export function Plot({ x, y, series, gaps = [], guides = [] }: Props): JSX.Element {
  const [element, size] = useSize();
  const area = plotAreaOf(x, y, size);
  return (
    <figure class="plot">
      <figcaption class="row">
        {series.map(({ name, look }) => (
          <span key={name} class="field">
            <svg class={`series ${look}`} viewBox="-11 -11 22 22" aria-hidden="true">
              <path class="mark" d={MARKS[look]} />
            </svg>
            {name}
          </span>
        ))}
      </figcaption>
      <div ref={element}>
        {size.width > 0 && (
          <svg class="layer" role="group" aria-label={`${y.label} against ${x.label}`}>
            <Axes x={x} y={y} area={area} />
            {gaps.map(({ name, look, upper, lower }) => (
              <polygon
                key={name}
                class={`series ${look}`}
                points={svgPoints([...upper, ...lower.toReversed()], area)}
              />
            ))}
            {guides.map((guide) => (
              <GuideLine key={guide.name} guide={guide} area={area} />
            ))}
            {series.map((one) => (
              <SeriesLine key={one.name} series={one} area={area} />
            ))}
            {series.map((one) => (
              <SeriesMarks key={one.name} series={one} area={area} />
            ))}
            {gapLabelsOf(gaps, area).map(({ gap: { name, look }, ...at }) => (
              <text key={name} class={`gap series ${look}`} x={at.x} y={at.y} text-anchor="middle">
                {name}
              </text>
            ))}
          </svg>
        )}
      </div>
    </figure>
  );
}
