import type { JSX } from "preact";
import { clamp } from "../../engine/layout/geometry";
import { bitsOf } from "../../engine/rows";
import type { StoryTable } from "../../engine/workers/proofs";
import { fillOf, inkOn } from "../../picture/colours";
import { Glyph } from "../../picture/dial";
import { glyphShape, segmentPath } from "../../picture/dial-shape";

/** A ring whose segments would be shorter than this, in pixels, is left out. */
const SHORTEST_SEGMENT = 5;

interface Props {
  radius: number;
  table: StoryTable;
  /** The table from before the current step. The rows that it has lost since are struck. */
  before?: StoryTable | undefined;
}

/** A merged vertex, coloured by its share of rows. Only an empty or a full one gets an end of the scale. */
function WideGlyph({ radius, table: { variables, rows }, before }: Props): JSX.Element {
  const all = 2 ** variables.length;
  const level = rows.length % all === 0 ? (8 * rows.length) / all : clamp(Math.round((8 * rows.length) / all), 1, 7);
  const hasRing = (2 * Math.PI * radius) / all >= SHORTEST_SEGMENT && glyphShape(radius).disc < radius && all > 1;
  const disc = hasRing ? glyphShape(radius).disc : radius;
  const stateOf = (index: number): string => {
    const row = index.toString(2).padStart(variables.length, "0").replaceAll("0", "T").replaceAll("1", "F");
    if (rows.includes(row)) return "admissible";
    return before?.rows.includes(row) ? "struck" : "excluded";
  };
  const line = (text: string | number, y: number, share: number): JSX.Element => (
    <text class="count" y={y * disc} font-size={share * disc} fill={inkOn(level)}>
      {text}
    </text>
  );
  return (
    <g class={level === 0 ? "glyph empty" : "glyph"}>
      <circle class="backing" r={radius + 1.5} />
      {Array.from({ length: hasRing ? all : 0 }, (_, index) => (
        <g key={index} class={`segment ${stateOf(index)}`}>
          <path d={segmentPath(radius, index, all)} />
        </g>
      ))}
      <circle class="disc" r={disc} fill={fillOf(level)} />
      {disc >= 8 && (level === 0 ? line("∅", 0, 1.3) : line(rows.length, -0.26, rows.length > 99 ? 0.7 : 0.9))}
      {disc >= 8 && level > 0 && line(` of ${all}`, 0.44, all > 99 ? 0.42 : 0.5)}
    </g>
  );
}

export function TableGlyph(props: Props): JSX.Element {
  const { radius, table, before = table } = props;
  const width = table.variables.length;
  if (width < 1 || width > 3) return <WideGlyph {...props} />;
  const rows = bitsOf(...table.rows);
  return <Glyph radius={radius} width={width} rows={rows} struck={bitsOf(...before.rows) & ~rows} />;
}
