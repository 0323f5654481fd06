// One case of a proof at one moment. What is drawn is the state after the step; the animations lead up to it.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { clamp, ORIGIN, type Point, spell } from "../../engine/layout/geometry";
import type { Story, StoryTable } from "../../engine/workers/proofs";
import { classes } from "../../ui/classes";
import { pressable } from "../../ui/pressable";
import { vertexName } from "../../words/names";
import { Tag } from "../graph/captions";
import { shortName } from "../graph/labels";
import { LINE_HEIGHT } from "./room";
import type { Caption } from "./captions";
import { arrowShape, pathOf } from "./curves";
import type { Link } from "./links";
import { Seam, Slide } from "./merging";
import { caseAt, type Moment, tableAt } from "./moment";
import type { Plan } from "./plan";
import { type DrawnArrow, type Scene, sceneOf } from "./scene";
import { TableGlyph } from "./table-glyph";

/** The vertices that the reader can press, to merge them. */
export interface Picking {
  offered: (vertex: number) => boolean;
  picked: number | undefined;
  onPick: (vertex: number) => void;
}

interface Props {
  formula: Formula;
  story: Story;
  moment: Moment;
  plan: Plan;
  animated: boolean;
  picking?: Picking | undefined;
}

const SHAFTS = { now: 0.24, past: 0.24, ahead: 0.15, stray: 0.1 };

function ArrowMark({ curve, when, radius }: DrawnArrow & { radius: number }): JSX.Element {
  const head = clamp(4 + radius * 0.28, 5, 19) * (when === "now" ? 1.15 : 0.9);
  const { shaft, tip } = arrowShape(curve, head);
  return (
    <g class={`inference ${when}`}>
      <path class="stem" d={shaft} pathLength={1} stroke-width={head * SHAFTS[when]} />
      <path class="tip" transform={tip} d={`M0 0l${-head} ${head / 2}v${-head}z`} />
    </g>
  );
}

interface CaptionProps extends Caption {
  formula: Formula;
  /** The class of a variable's name. */
  lookOf: (variable: number) => string | undefined;
  look: string;
}

function CaptionText({ formula, vertex, box, fontSize, variables, lines, lookOf, look }: CaptionProps): JSX.Element {
  const lineAt = (line: number): number => (line - lines.length / 2) * LINE_HEIGHT * fontSize;
  const { width, height } = box;
  return (
    <g class={`caption ${look}`} transform={`translate(${spell(box)})`} font-size={fontSize}>
      {variables && <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={0.35 * fontSize} />}
      <text y={lineAt(0)}>
        <tspan class="name">{vertexName(vertex)}</tspan>
        {variables?.map((variable) => (
          <tspan key={variable} class={lookOf(variable)} dx={0.35 * fontSize}>
            {shortName(formula, variable)}
          </tspan>
        ))}
      </text>
      {lines.map((line, index) => (
        <text key={index} class="says" y={lineAt(index + 1)}>
          {line}
        </text>
      ))}
    </g>
  );
}

export function ProofGraph({ formula, story, moment, plan, animated, picking }: Props): JSX.Element {
  const { vertices, links, arrows, captions, tags } = sceneOf(formula, story, moment, plan);
  const { radius } = plan;
  const at = (vertex: number): Point => plan.points.get(vertex) ?? ORIGIN;
  const act = moment.frame?.act;
  const merge = act?.kind === "merge" ? act : undefined;
  const changed = new Set(moment.frame?.changes.map(({ vertex }) => vertex));
  const split = act?.kind === "case" ? caseAt(story, moment.case).origin?.variable : undefined;
  const lit = act?.kind === "application" ? tableAt(story, act.allows).variables : [];
  const isActing = (vertex: number): boolean =>
    changed.has(vertex) || (act?.kind === "application" && act.source === vertex);

  const lines = (some: Scene["links"]): string => some.map(({ curve }) => pathOf(curve)).join("");
  const isNew = ({ ends }: Link): boolean => merge !== undefined && ends.includes(merge.merged);

  const vertexMark = ([vertex, table]: [number, StoryTable]): JSX.Element => {
    const before = changed.has(vertex) ? moment.before.get(vertex) : undefined;
    const button = picking?.offered(vertex) && {
      ...pressable(() => picking.onPick(vertex)),
      "aria-label": `${vertexName(vertex)}${table.says ? `: ${table.says}` : ""}`,
      "aria-pressed": picking.picked === vertex,
    };
    return (
      <g
        key={vertex}
        transform={`translate(${spell(at(vertex))})`}
        data-vertex={table.variables.join()}
        data-admissible={table.rows.length}
      >
        <g key={animated ? moment.position : "still"} class={vertex === merge?.merged ? "arriving" : undefined}>
          {!button && isActing(vertex) && (
            <circle class={split === undefined ? "acting" : "acting split"} r={radius + 4} />
          )}
          <TableGlyph radius={radius} table={table} before={before} />
          {animated && before && (
            <g class="passing outgoing">
              <TableGlyph radius={radius} table={before} />
            </g>
          )}
        </g>
        {button && <circle class="offer" r={radius + 6} data-control {...button} />}
      </g>
    );
  };

  const captionMark = (caption: Caption): JSX.Element => {
    const { vertex } = caption;
    const lookOf = (variable: number): string | undefined => {
      if (vertex === merge?.merged && merge.forgotten.includes(variable)) return "forgotten";
      if (variable === split) return "split";
      return isActing(vertex) && lit.includes(variable) ? "lit" : undefined;
    };
    const look = [
      caption.plated && "plated",
      changed.has(vertex) && "changed",
      vertex === merge?.merged && "arriving",
      vertices.get(vertex)?.rows.length === 0 && "emptied",
    ];
    return <CaptionText key={vertex} {...{ ...caption, formula, lookOf }} look={classes(...look)} />;
  };

  const replay = animated ? moment.position : "still";
  return (
    <g class={`proof-graph${animated ? ` playing plays-${act?.kind ?? ""}` : ""}`}>
      <g key={`under ${replay}`}>
        {!plan.isCloseUp && <Seam moment={moment} plan={plan} />}
        <path class="proof-edges" d={lines(links.filter((link) => !isNew(link)))} />
        <path class="proof-edges arriving" d={lines(links.filter(isNew))} />
        {arrows
          .toSorted((a, b) => Number(a.when === "now") - Number(b.when === "now"))
          .map((arrow, index) => (
            <ArrowMark key={index} {...arrow} radius={radius} />
          ))}
        {animated && merge && <Slide moment={moment} plan={plan} merge={merge} />}
      </g>
      {[...vertices].map(vertexMark)}
      <g key={`over ${replay}`} class="proof-words">
        {captions.map(captionMark)}
        {tags.toReversed().map(({ box, text, fontSize, about }, index) => {
          const from = act?.kind === "application" && about === "now" ? at(act.source) : box;
          return (
            <g
              key={index}
              class={`said ${about}`}
              style={`--from: ${0.8 * (from.x - box.x)}px ${0.8 * (from.y - box.y)}px`}
            >
              <Tag at={box} text={text} fontSize={fontSize} look={about === "now" ? "strong" : "plain"} />
            </g>
          );
        })}
      </g>
    </g>
  );
}
