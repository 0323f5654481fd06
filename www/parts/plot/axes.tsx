import type { ScaleContinuousNumeric } from "d3-scale";
import type { JSX } from "preact";
import type { Size } from "../../ui/size";

export interface Axis {
  label: string;
  /** With its domain set. The plot sets the range. */
  scale: ScaleContinuousNumeric<number, number>;
  ticks: number[];
  format: (value: number) => string;
}

/** The rectangle between the axes, in pixels. */
export interface PlotArea {
  left: number;
  right: number;
  top: number;
  bottom: number;
  rem: number;
  toX: (value: number) => number;
  toY: (value: number) => number;
}

const MARGIN_REM = { left: 5, right: 1.5, top: 0.9, bottom: 3 };
/** How far each kind of text is from the area. */
const OFFSET_REM = { xTicks: 1.2, xLabel: 2.4, yLabel: 4.3 };
const Y_TICKS_OFFSET_PX = 15;

export function plotAreaOf(x: Axis, y: Axis, { width, height, rem }: Size): PlotArea {
  const left = MARGIN_REM.left * rem;
  const right = width - MARGIN_REM.right * rem;
  const top = MARGIN_REM.top * rem;
  const bottom = height - MARGIN_REM.bottom * rem;
  const toX = x.scale.copy().range([left, right]);
  const toY = y.scale.copy().range([bottom, top]);
  return { left, right, top, bottom, rem, toX, toY };
}

export function Axes({ x, y, area }: { x: Axis; y: Axis; area: PlotArea }): JSX.Element {
  const { left, right, top, bottom, rem, toX, toY } = area;
  return (
    <>
      {y.ticks.map((tick) => (
        <g key={tick} class="tick">
          <path d={`M${left} ${toY(tick)}H${right}`} />
          <text x={left - Y_TICKS_OFFSET_PX} y={toY(tick)} text-anchor="end">
            {y.format(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((tick) => (
        <text key={tick} x={toX(tick)} y={bottom + OFFSET_REM.xTicks * rem} text-anchor="middle">
          {x.format(tick)}
        </text>
      ))}
      <text x={(left + right) / 2} y={bottom + OFFSET_REM.xLabel * rem} text-anchor="middle">
        {x.label}
      </text>
      <text
        transform={`translate(${left - OFFSET_REM.yLabel * rem} ${(top + bottom) / 2}) rotate(-90)`}
        text-anchor="middle"
      >
        {y.label}
      </text>
    </>
  );
}
