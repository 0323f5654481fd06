// The figure of partners: why an application of ∇ removes the rows that it does.
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { svgPoint } from "../engine/layout/geometry";
import { has } from "../engine/rows";
import { pointed, pointsAt } from "../state/pointing";
import { beats } from "../state/stepping/frame";
import { useRewound } from "../state/stepping/rewound";
import { classes } from "../ui/classes";
import { useSize } from "../ui/size";
import { counted } from "../words/english";
import { vertexName } from "../words/names";
import { partnersInWords } from "../words/partners";
import {
  type FigureRow,
  type FigureSide,
  type Junction,
  type Pairing,
  type PartnersShape,
  partnersShape,
  type TextBlock,
} from "./partners-shape";
import "./partners.css";
import "./picture.css";
import type { Subject } from "./scene";

const CORNER_OF_FONT = 0.3;
/** Half the width of the cross on a row that has gone, and its distance from the row, in ems. */
const CROSS = { reach: 0.22, gap: 0.5 };

interface Drawing {
  shape: PartnersShape;
  isPosed: boolean;
  phantoms: Uint8Array | undefined;
}

function Lines({ block, shape, look }: { block: TextBlock; shape: PartnersShape; look: string }): JSX.Element[] {
  return block.lines.map((line, index) => (
    <text key={index} class={look} x={block.x} y={block.y + index * shape.lineHeight}>
      {line}
    </text>
  ));
}

function Heading({ side, shape, isPosed }: Drawing & { side: FigureSide }): JSX.Element {
  const lost = isPosed ? 0 : side.rows.filter(({ state }) => state === "removed").length;
  const title = (look: string, rows: string): JSX.Element => (
    <text class={`title ${look}`} {...side.heading}>
      <tspan class="name">{vertexName(side.vertex)}</tspan> {rows}
    </text>
  );
  return (
    <>
      {title(lost > 0 ? "until-result" : "", counted(side.count, "row"))}
      {lost > 0 && title("with-result", `${side.count} → ${counted(side.count - lost, "row")}`)}
      <Lines block={side.statement} shape={shape} look="statement" />
      {side.columns.map(({ variable, isShared, name, stem }, column) => (
        <g
          key={column}
          class={classes("column", isShared && "shared", pointed.value.variable === variable && "lit")}
          {...pointsAt({ variable })}
        >
          {stem && <path d={stem} />}
          <Lines block={name} shape={shape} look={stem ? "" : "centred"} />
        </g>
      ))}
    </>
  );
}

interface RowProps extends Drawing {
  side: FigureSide;
  row: FigureRow;
  isLit: boolean;
}

function Row({ side, row: { row, state, y, startY }, shape, isPosed, phantoms, isLit }: RowProps): JSX.Element {
  const { fontSize, rowHeight } = shape;
  const shownState = isPosed && state === "removed" ? "kept" : state;
  const isPhantom = state === "kept" && has(phantoms?.[side.vertex] ?? 0, row);
  const reach = CROSS.reach * fontSize;
  const crossCorner = svgPoint({ x: side.left - CROSS.gap * fontSize - reach, y: y - reach });
  return (
    <g
      class={classes(Math.abs(startY - y) > 1 && "gathering", isPhantom && "phantom", isLit && "lit")}
      style={`--from: 0 ${(startY - y).toFixed(1)}px`}
      data-side={side.name}
      data-row={row}
      data-state={shownState}
      {...pointsAt({ vertex: side.vertex, row })}
    >
      <rect x={side.left} y={y - rowHeight / 2} width={side.width} height={rowHeight} rx={CORNER_OF_FONT * fontSize} />
      {side.columns.map(({ x, isShared }, column) => (
        <text key={column} class={isShared ? "shared" : undefined} x={x} y={y}>
          {row[column]}
        </text>
      ))}
      {shownState === "removed" && (
        <path
          class="cross with-result"
          d={`M${crossCorner}l${2 * reach} ${2 * reach}m0 ${-2 * reach}l${-2 * reach} ${2 * reach}`}
        />
      )}
    </g>
  );
}

function JunctionMark({ junction, isPosed }: Drawing & { junction: Junction }): JSX.Element {
  const { x, y, width, height, shared, isSupported, remark } = junction;
  return (
    <g
      class={classes("junction", !isPosed && remark && "dangling")}
      data-shared={shared}
      data-supported={isPosed ? undefined : String(isSupported)}
    >
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
      <text x={x} y={y}>
        {shared}
      </text>
    </g>
  );
}

/** The row that is pointed at, with its partners. Nothing is given away about a step that is only posed. */
function litRows({ shape: { sides }, isPosed }: Drawing): FigureRow[] {
  const { vertex, row } = pointed.value;
  const own = sides.find((side) => side.vertex === vertex)?.rows.find((other) => other.row === row);
  if (!own || own.state === "absent" || isPosed) return own ? [own] : [];
  const others = sides.find((side) => side.vertex !== vertex)?.rows ?? [];
  return [own, ...others.filter(({ shared, state }) => shared === own.shared && state !== "absent")];
}

function Drawn(drawing: Drawing): JSX.Element {
  const { shape, isPosed } = drawing;
  const [source, target] = shape.sides;
  const lit = litRows(drawing);
  const lines = (look: string, rows: FigureRow[], state: FigureRow["state"]): JSX.Element => (
    <path class={`lines ${look}`} d={rows.map((row) => (row.state === state ? row.line : "")).join("")} />
  );
  return (
    <>
      {!isPosed && (
        <g class={lit.length > 0 ? "faint" : undefined}>
          {lines("inward", source.rows, "kept")}
          {lines("onward", target.rows, "kept")}
          {lines("dangling", target.rows, "removed")}
        </g>
      )}
      {!isPosed && lit.length > 0 && lines("lit", lit, "kept")}
      {shape.sides.map((side) => (
        <g key={side.name} class={side.name}>
          <Heading {...drawing} side={side} />
          {side.rows.map((row) => (
            <Row key={row.row} {...drawing} side={side} row={row} isLit={lit.includes(row)} />
          ))}
        </g>
      ))}
      {shape.junctions.map((junction) => (
        <JunctionMark key={junction.shared} {...drawing} junction={junction} />
      ))}
      {shape.junctions.map(
        ({ shared, remark }) => !isPosed && remark && <Lines key={shared} block={remark} shape={shape} look="remark" />,
      )}
    </>
  );
}

interface Props {
  subject: Subject;
  /** A new one plays the beats again. */
  pairing: Pairing;
  /** In milliseconds, or 0 to show only the last frame. */
  beat?: number;
  /** The rows have gathered, and the result is held back. */
  isPosed?: boolean;
  /** By vertex, the rows to mark as phantoms. */
  phantoms?: Uint8Array | undefined;
  /** What stands beside each admissible row of the target while the step is posed. */
  beside?: (row: string) => ComponentChildren;
}

export function Partners({ subject, pairing, beat = 0, isPosed = false, phantoms, beside }: Props): JSX.Element {
  const [element, size] = useSize();
  const svg = useRewound<SVGSVGElement>(pairing, beat);
  const shape = useMemo(() => partnersShape(subject, pairing, size), [pairing, size]);
  const target = shape.sides[1];
  const scale = Math.min(1, size.width / shape.width, size.height / shape.height);
  const width = scale * shape.width;
  const placeBeside = ({ y }: FigureRow): string =>
    `top: ${scale * y}px; right: ${(size.width + width) / 2 - scale * target.left}px`;
  return (
    <div
      ref={element}
      data-partners
      {...beats(beat, classes("partners", pairing.event.removed.length > 0 && "removes"))}
    >
      <svg
        ref={svg}
        class="picture"
        viewBox={`0 0 ${shape.width} ${shape.height}`}
        width={width}
        height={scale * shape.height}
        font-size={shape.fontSize}
        aria-hidden="true"
      >
        <Drawn shape={shape} isPosed={isPosed} phantoms={phantoms} />
      </svg>
      <p class="unseen">{partnersInWords(subject, pairing, isPosed).join(" ")}</p>
      {isPosed &&
        beside &&
        target.rows
          .filter(({ state }) => state !== "absent")
          .toSorted((a, b) => a.y - b.y)
          .map((row) => (
            <div key={row.row} class="beside" style={placeBeside(row)}>
              {beside(row.row)}
            </div>
          ))}
    </div>
  );
}
