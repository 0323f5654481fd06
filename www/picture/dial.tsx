import type { JSX } from "preact";
import { count, has, level, rowNames } from "../engine/rows";
import { polar, spell } from "../engine/layout/geometry";
import { presenting } from "../state/screen/screen";
import { fillOf, inkOn } from "./colours";
import { DETAIL_FROM, glyphShape, segmentPaths } from "./dial-shape";

export interface GlyphProps {
  radius: number;
  /** The number of variables. */
  width: number;
  rows: number;
  phantoms?: number;
  /** The rows that the current step removed. */
  struck?: number;
}

const STATES = ["admissible", "phantom", "struck", "excluded"];

/** The segments of all rows, or `only` of some. */
export function Ring({
  radius,
  width,
  rows,
  phantoms = 0,
  struck = 0,
  only = 255,
}: GlyphProps & { only?: number }): JSX.Element {
  const [names, paths] = [rowNames(width), segmentPaths(radius, width)];
  const { ringInside } = glyphShape(radius);
  const stateOf = (row: string): string | undefined => {
    if (!has(only, row)) return undefined;
    if (has(rows, row)) return has(phantoms, row) ? "phantom" : "admissible";
    return has(struck, row) ? "struck" : "excluded";
  };
  if (radius < DETAIL_FROM.rowNames) {
    // Without names to go with them, the segments that look alike are one path.
    const states = names.map(stateOf);
    const pathOf = (state: string): string => paths.filter((_, index) => states[index] === state).join("");
    return (
      <>
        {STATES.map(
          (state) =>
            states.includes(state) && (
              <g key={state} class={`segment ${state}`}>
                <path d={pathOf(state)} />
              </g>
            ),
        )}
      </>
    );
  }
  const nameAt = (index: number): string => {
    const turn = (index + 0.5) / names.length;
    const upright = 360 * turn + (turn > 0.25 && turn < 0.75 ? 180 : 0);
    return `translate(${spell(polar((radius + ringInside) / 2, 2 * Math.PI * turn))}) rotate(${width === 1 ? 0 : upright})`;
  };
  return (
    <>
      {names.map(
        (row, index) =>
          has(only, row) && (
            <g key={row} class={`segment ${stateOf(row)}`} data-row={row}>
              <path d={paths[index]} />
              <text transform={nameAt(index)} font-size={radius * 0.19}>
                {row}
              </text>
            </g>
          ),
      )}
    </>
  );
}

function Count({ size, width, rows }: { size: number; width: number; rows: number }): JSX.Element {
  const [shown, all, ink] = [count(rows, width), 2 ** width, inkOn(level(rows))];
  const line = (text: string | number, y: number, share: number): JSX.Element => (
    <text class="count" y={y * size} font-size={size * share} fill={ink}>
      {text}
    </text>
  );
  if (rows === 0) return line("∅", 0, 1.1);
  if (width === 3) return line(shown, 0, 1);
  // The second line would be too small to read, or to read from the back of a room.
  if (size < (presenting.value ? 50 : 20)) return line(`${shown}/${all}`, 0, 0.7);
  return (
    <>
      {line(shown, -0.2, 0.78)}
      {line(`of ${all}`, 0.4, 0.4)}
    </>
  );
}

export function Disc({ radius, width, rows }: GlyphProps): JSX.Element {
  const { disc, countSize } = glyphShape(radius);
  return (
    <>
      <circle class="disc" r={disc} fill={fillOf(level(rows))} />
      {countSize > 0 && <Count size={countSize} width={width} rows={rows} />}
    </>
  );
}

/** A vertex, centred on the origin: a disc coloured by its count, in a ring of its rows. */
export function Glyph(props: GlyphProps): JSX.Element {
  const { radius, rows } = props;
  return (
    <g class={`glyph${rows === 0 ? " empty" : ""}${radius < DETAIL_FROM.rowNames ? " little" : ""}`}>
      <circle class="backing" r={radius + 1.5} />
      {radius >= DETAIL_FROM.ring && <Ring {...props} />}
      <Disc {...props} />
    </g>
  );
}

/** A vertex by itself, outside any graph. */
export function LoneGlyph({ size, ...props }: GlyphProps & { size: string }): JSX.Element {
  const reach = props.radius + 3;
  return (
    <svg
      class="picture"
      style={`width: ${size}`}
      viewBox={`${-reach} ${-reach} ${2 * reach} ${2 * reach}`}
      aria-hidden="true"
    >
      <Glyph {...props} />
    </svg>
  );
}
