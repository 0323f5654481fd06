import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { clamp } from "../../engine/layout/geometry";
import { count } from "../../engine/rows";
import { fillOf } from "../../picture/colours";
import { TagAt } from "../../picture/marks";
import { pointed } from "../../state/pointing";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import type { Size } from "../../ui/size";
import { vertexName } from "../../words/names";

const MARGIN = 24;
const LARGEST_TILE = 48;
/** Tiles are a little smaller than would fill the frame, since the last line may be short. */
const SLACK = 0.98;
const HALO_GAP = 6;
/** A marked tile's name: its size, its distance from the tile, and what it needs towards the frame's edges. */
const TAG_REM = { font: 0.85, away: 1.6, sideways: 2.5, upright: 3 };

/** A colour such as "#bd3512" as a pixel of ImageData. */
function pixelOf(colour: string): number {
  const bytes = Uint8Array.from(`${colour}ff`.match(/\w\w/g) ?? [], (hex) => parseInt(hex, 16));
  return new Uint32Array(bytes.buffer)[0] ?? 0;
}

/** By a vertex's width, in the high byte, and its rows, in the low one. */
const PIXELS = Uint32Array.from({ length: 4 << 8 }, (_, key) => pixelOf(fillOf(count(key & 0xff, key >> 8))));

/** One tile a vertex, in reading order, for graphs too large to lay out. */
export function Tiles({ player, size }: { player: Player; size: Size }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { rows, event, emptied } = player.frame.value;
  const widths = useMemo(() => player.formula.instance.vertexWidths(), [player]);
  const width = Math.max(1, size.width - 2 * MARGIN);
  const height = Math.max(1, size.height - 2 * MARGIN);
  const ideal = Math.min(LARGEST_TILE, Math.sqrt((width * height) / rows.length) * SLACK);
  // Whole pixels keep the tiles even, unless that would waste much of the frame.
  const side = ideal >= 2 ? Math.floor(ideal) : ideal;
  const columns = Math.min(Math.floor(width / side), Math.ceil(Math.sqrt((rows.length * width) / height)));
  const lines = Math.ceil(rows.length / columns);
  const left = Math.round((size.width - columns * side) / 2);
  const top = Math.round((size.height - lines * side) / 2);

  useLayoutEffect(() => {
    const image = new ImageData(columns, lines);
    const pixels = new Uint32Array(image.data.buffer);
    for (let vertex = 0; vertex < rows.length; vertex++)
      pixels[vertex] = PIXELS[((widths[vertex] ?? 0) << 8) | (rows[vertex] ?? 0)] ?? 0;
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [rows, columns, lines]);

  const select = ({ offsetX, offsetY }: MouseEvent): void => {
    const vertex = Math.floor(offsetY / side) * columns + Math.floor(offsetX / side);
    player.select(vertex < rows.length ? vertex : undefined);
  };
  const source = event?.kind === "application" ? event.source : undefined;
  const subject = event && subjectOf(event);
  const marked = new Set([source, player.selected.value, pointed.value.vertex, subject, emptied]);
  const mark = (vertex: number): JSX.Element => {
    const x = left + ((vertex % columns) + 0.5) * side;
    const y = top + (Math.floor(vertex / columns) + 0.5) * side;
    const reach = side / 2 + TAG_REM.away * size.rem;
    const sideways = TAG_REM.sideways * size.rem;
    const upright = TAG_REM.upright * size.rem;
    // The source's name goes above and the others' below, so that those of two neighbours stay apart.
    const isAbove = y > size.height - upright || (vertex === source && y > upright);
    const at = { x: clamp(x, sideways, size.width - sideways), y: isAbove ? y - reach : y + reach };
    return (
      <g key={vertex}>
        <circle class="halo" cx={x} cy={y} r={side / 2 + HALO_GAP} />
        <TagAt
          at={at}
          text={vertexName(vertex)}
          fontSize={TAG_REM.font * size.rem}
          look={vertex === subject ? "strong" : "dark"}
        />
      </g>
    );
  };
  return (
    <>
      <canvas
        ref={canvas}
        class="tiles"
        width={columns}
        height={lines}
        style={`left: ${left}px; top: ${top}px; width: ${columns * side}px; height: ${lines * side}px`}
        onClick={select}
      />
      <svg class="picture layer overlay" aria-hidden="true">
        {[...marked].filter((vertex) => vertex !== undefined).map(mark)}
      </svg>
    </>
  );
}
