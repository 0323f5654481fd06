import type { ScaleContinuousNumeric } from "d3-scale";
import type { JSX } from "preact";
import { type Box, boxesMeet, clamp } from "../../engine/layout/geometry";
import { pressable } from "../../ui/pressable";
import { useSize } from "../../ui/size";
import "./plot.css";

export interface Axis {
  label: string;
  /** With its domain set. The plot sets the range. */
  scale: ScaleContinuousNumeric<number, number>;
  ticks: number[];
  format: (value: number) => string;
}

export interface PlotPoint {
  x: number;
  y: number;
  interval?: [number, number];
  /** All that the point says, in words. */
  label: string;
  open: () => void;
}

export interface Series {
  name: string;
  /** Series differ in the shape and size of their marks too, and one that hides another is smaller. */
  look: "wide" | "second" | "third" | "fourth" | "accent";
  points: PlotPoint[];
}

export interface Guide {
  name: string;
  points: [x: number, y: number][];
}

/** The area between two series that have the same places on the x axis. */
export interface Gap {
  name: string;
  look: Series["look"];
  upper: PlotPoint[];
  lower: PlotPoint[];
}

/** A gap that is lower than this share of the y axis has no room for its name. */
const NAMED_FROM = 0.1;
const GAP_LABEL_REM = { letter: 0.6, height: 1.5 };

/** The middle of a gap's area, or nothing if it is too thin to name. */
function middleOf({ upper, lower }: Gap): { x: number; y: number } | undefined {
  const columns = upper.map(({ x, y }, index) => {
    const floor = lower[index]?.y ?? y;
    const width = (upper[index + 1]?.x ?? x) - (upper[index - 1]?.x ?? x);
    return { x, y: (y + floor) / 2, height: y - floor, area: (y - floor) * width };
  });
  if (!columns.some(({ height }) => height >= NAMED_FROM)) return undefined;
  const total = columns.reduce((sum, { area }) => sum + area, 0);
  const mean = (axis: "x" | "y"): number => columns.reduce((sum, one) => sum + (one[axis] * one.area) / total, 0);
  return { x: mean("x"), y: mean("y") };
}

const MARKS = {
  wide: "M-9 0a9 9 0 1 0 18 0a9 9 0 1 0 -18 0",
  second: "M-4.5 -4.5h9v9h-9z",
  third: "M0 -5.5l5.5 5.5l-5.5 5.5l-5.5 -5.5z",
  fourth: "M0 6.5l6 -10.5h-12z",
  accent: "M0 -6.5l6 10.5h-12z",
};

interface Props {
  x: Axis;
  y: Axis;
  series: Series[];
  gaps?: Gap[];
  guides?: Guide[];
}

export function Plot({ x, y, series, gaps = [], guides = [] }: Props): JSX.Element {
  const [element, { width, height, rem }] = useSize();
  const left = 5 * rem;
  const right = width - 1.5 * rem;
  const top = 0.9 * rem;
  const bottom = height - 3 * rem;
  const toX = x.scale.copy().range([left, right]);
  const toY = y.scale.copy().range([bottom, top]);
  const line = (points: [number, number][]): string =>
    points.map(([across, up]) => `${toX(across)},${toY(up)}`).join(" ");
  const through = (points: PlotPoint[]): string => line(points.map((point) => [point.x, point.y]));
  const bar = ({ x: across, interval }: PlotPoint): string =>
    interval ? `M${toX(across)} ${toY(interval[0])}V${toY(interval[1])}` : "";
  const gapLabels: (Box & { gap: Gap })[] = [];
  for (const gap of gaps) {
    const middle = middleOf(gap);
    if (!middle) continue;
    const extent = { width: GAP_LABEL_REM.letter * rem * gap.name.length, height: GAP_LABEL_REM.height * rem };
    const across = clamp(toX(middle.x), left + extent.width / 2, right - extent.width / 2);
    const label = { gap, ...extent, x: across, y: toY(middle.y) };
    // In a narrow plot two names can meet, and the later one then goes below.
    const met = gapLabels.find((other) => boxesMeet(label, other));
    gapLabels.push(met ? { ...label, y: met.y + met.height } : label);
  }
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
        {width > 0 && (
          <svg class="layer" role="group" aria-label={`${y.label} against ${x.label}`}>
            {y.ticks.map((tick) => (
              <g key={tick} class="tick">
                <path d={`M${left} ${toY(tick)}H${right}`} />
                <text x={left - 15} y={toY(tick)} text-anchor="end">
                  {y.format(tick)}
                </text>
              </g>
            ))}
            {x.ticks.map((tick) => (
              <text key={tick} x={toX(tick)} y={bottom + 1.2 * rem} text-anchor="middle">
                {x.format(tick)}
              </text>
            ))}
            <text x={(left + right) / 2} y={height - 0.6 * rem} text-anchor="middle">
              {x.label}
            </text>
            <text transform={`translate(${0.7 * rem} ${(top + bottom) / 2}) rotate(-90)`} text-anchor="middle">
              {y.label}
            </text>
            {gaps.map(({ name, look, upper, lower }) => (
              <polygon key={name} class={`series ${look}`} points={through([...upper, ...lower.toReversed()])} />
            ))}
            {guides.map(({ name, points }) => {
              const [across = 0, up = 0] = points.at(-1) ?? [];
              return (
                <g key={name} class="guide">
                  <polyline points={line(points)} />
                  <text
                    x={toX(across) + (toX(across) < right - 1 ? 8 : -4)}
                    y={toY(up) + (toX(across) < right - 1 ? 8 : -12)}
                    text-anchor={toX(across) < right - 1 ? "start" : "end"}
                  >
                    {name}
                  </text>
                </g>
              );
            })}
            {series.map(({ name, look, points }) => (
              <g key={name} class={`series ${look}`}>
                <path class="bars" d={points.map(bar).join("")} />
                <polyline points={through(points)} />
              </g>
            ))}
            {series.map(({ name, look, points }) => (
              <g key={name} class={`series ${look}`} role="group" aria-label={name}>
                {points.map(({ label, open, ...at }) => (
                  <path
                    key={at.x}
                    class="mark"
                    d={MARKS[look]}
                    transform={`translate(${toX(at.x)} ${toY(at.y)})`}
                    aria-label={label}
                    {...pressable(open)}
                  >
                    <title>{label}</title>
                  </path>
                ))}
              </g>
            ))}
            {gapLabels.map(({ gap: { name, look }, x: across, y: down }) => (
              <text key={name} class={`gap series ${look}`} x={across} y={down} text-anchor="middle">
                {name}
              </text>
            ))}
          </svg>
        )}
      </div>
    </figure>
  );
}
