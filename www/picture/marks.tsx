// The words and lines of every picture. Each only draws what it is given.
import type { JSX } from "preact";
import { type Disc, ORIGIN, type Point, svgPoint } from "../engine/layout/geometry";
import { classes } from "../ui/classes";
import { type Namer, vertexName } from "../words/names";
import { type Polyline, headLength, lengthOf, pathOf, cutAfter } from "./polyline";
import "./picture.css";
import { shortName } from "./text";
import { type Label, LINE_HEIGHT_EM, type Tag, tagOf, WORD_GAP_EM } from "./wording";

/** A packet sets out from this share of the way back to its source. */
const PACKET_TRAVEL = 0.8;
const SHAFT_OF_HEAD = 0.26;
const HALO_GAP_PX = 3.5;

interface LabelProps {
  namer: Namer;
  label: Label;
  /** The class of a variable's name. */
  lookOf?: ((variable: number) => string | false) | undefined;
  /** Whether it lies on a plate, over whatever is there. */
  plated?: boolean | undefined;
  look?: string;
}

export function VertexLabel({ namer, label, lookOf, plated, look }: LabelProps): JSX.Element {
  const { vertex, lines, isStatement, says, fontSize, x, y, width, height } = label;
  const middle = (lines.length + says.length - 1) / 2;
  const lineStart = (line: number): Point => ({ x, y: y + (line - middle) * LINE_HEIGHT_EM * fontSize });
  const words = lines.flatMap((pieces, line) =>
    pieces.map((piece, column) => {
      // A statement has its own spaces.
      const startsWord = column === 0 || !isStatement;
      const gap = startsWord ? { dx: WORD_GAP_EM * fontSize } : {};
      const isVariable = typeof piece === "number";
      return (
        <tspan
          key={`${line} ${column}`}
          class={(isVariable && lookOf?.(piece)) || undefined}
          {...(line > 0 && column === 0 ? lineStart(line) : gap)}
        >
          {(startsWord ? " " : "") + (isVariable ? shortName(namer, piece) : piece)}
        </tspan>
      );
    }),
  );
  return (
    <>
      {plated && <rect class="plate" x={x - width / 2} y={y - height / 2} {...{ width, height }} rx={fontSize / 3} />}
      <text class={classes("vertex-label", isStatement && "stated", look)} font-size={fontSize}>
        <tspan class="name" {...lineStart(0)}>
          {vertexName(vertex)}
        </tspan>
        {words}
        {says.map((text, line) => (
          <tspan key={`says ${line}`} class="says" {...lineStart(lines.length + line)}>
            {` ${text}`}
          </tspan>
        ))}
      </text>
    </>
  );
}

type TagLook = "plain" | "dark" | "strong";

export function TagMark({ tag, look }: { tag: Tag; look: TagLook }): JSX.Element {
  const { width, height, text, fontSize } = tag;
  return (
    <g class={`tag ${look}`} transform={`translate(${svgPoint(tag)})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text font-size={fontSize}>{text}</text>
    </g>
  );
}

/** A tag at a point that needs no search for room. */
export function TagAt(props: { at: Point; text: string; fontSize: number; look: TagLook }): JSX.Element {
  const { at, text, fontSize, look } = props;
  return <TagMark tag={{ ...tagOf(text, fontSize, look === "plain"), x: at.x, y: at.y }} look={look} />;
}

/** A tag that travels to its place as a step plays. */
export function Packet({ tag, from, look }: { tag: Tag; from: Point; look: TagLook }): JSX.Element {
  return (
    <g class="packet" style={`--from: ${(from.x - tag.x) * PACKET_TRAVEL}px ${(from.y - tag.y) * PACKET_TRAVEL}px`}>
      <TagMark tag={tag} look={look} />
    </g>
  );
}

/** Its thickness follows `radius`, which is the vertices'. */
export function Arrow({ polyline, radius, look }: { polyline: Polyline; radius: number; look?: string }): JSX.Element {
  const head = headLength(radius);
  const length = lengthOf(polyline);
  const tip = polyline.at(-1) ?? ORIGIN;
  const neck = cutAfter(polyline, length - head).at(-1) ?? ORIGIN;
  const degrees = (Math.atan2(tip.y - neck.y, tip.x - neck.x) * 180) / Math.PI;
  const shaft = cutAfter(polyline, length - head + 1);
  return (
    <g class={classes("arrow", look)}>
      <path class="shaft" d={pathOf(shaft)} pathLength={1} stroke-width={SHAFT_OF_HEAD * head} />
      <path
        class="head"
        transform={`translate(${svgPoint(tip)}) rotate(${degrees.toFixed(1)})`}
        d={`M0 0l${-head} ${head / 2}v${-head}z`}
      />
    </g>
  );
}

export function Halo({ disc: { x, y, radius }, look = "halo" }: { disc: Disc; look?: string }): JSX.Element {
  return <circle class={look} cx={x} cy={y} r={radius + HALO_GAP_PX} />;
}
