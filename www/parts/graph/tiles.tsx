import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { level } from "../../engine/rows";
import { clamp } from "../../engine/layout/geometry";
import { subjectOf } from "../../state/stepping/frame";
import type { Player } from "../../state/stepping/player";
import { pointed } from "../../state/pointing";
import type { Size } from "../../ui/size";
import { vertexName } from "../../words/names";
import { TagAt } from "../../picture/marks";
import { fillOf } from "../../picture/colours";

const MARGIN = 24;

/** A pixel for each byte of rows, in the order in which ImageData stores it. */
const PIXELS = new Uint32Array(
  Uint8Array.from(
    Array.from({ length: 256 }, (_, rows) => `${fillOf(level(rows))}ff`.match(/\w\w/g) ?? []).flat(),
    (hex) => parseInt(hex, 16),
  ).buffer,
);

/** One tile a vertex, in reading order, for graphs too large to lay out. */
export function Tiles({ player, size }: { player: Player; size: Size }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { rows, event, emptied } = player.frame.value;
  const width = Math.max(1, size.width - 2 * MARGIN);
  const height = Math.max(1, size.height - 2 * MARGIN);
  const ideal = Math.min(48, Math.sqrt((width * height) / rows.length) * 0.98);
  // Whole pixels keep the tiles even, unless that would waste much of the frame.
  const side = ideal >= 2 ? Math.floor(ideal) : ideal;
  const columns = Math.min(Math.floor(width / side), Math.ceil(Math.sqrt((rows.length * width) / height)));
  const lines = Math.ceil(rows.length / columns);
  const left = Math.round((size.width - columns * side) / 2);
  const top = Math.round((size.height - lines * side) / 2);

  useLayoutEffect(() => {
    const image = new ImageData(columns, lines);
    const pixels = new Uint32Array(image.data.buffer);
    for (let vertex = 0; vertex < rows.length; vertex++) pixels[vertex] = PIXELS[rows[vertex] ?? 0] ?? 0;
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
    const reach =
      (side / 2 + 1.6 * size.rem) *
      (y > size.height - 3 * size.rem || (vertex === source && y > 3 * size.rem) ? -1 : 1);
    const at = { x: clamp(x, 2.5 * size.rem, size.width - 2.5 * size.rem), y: y + reach };
    return (
      <g key={vertex}>
        <circle class="halo" cx={x} cy={y} r={side / 2 + 6} />
        <TagAt
          at={at}
          text={vertexName(vertex)}
          fontSize={0.85 * size.rem}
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
