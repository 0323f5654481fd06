// One case of a proof at one moment. What is drawn is the state after the step; the animations lead up to it.
import type { JSX } from "preact";
import { svgPoint } from "../../engine/layout/geometry";
import type { Story, StoryTable } from "../../engine/workers/proofs";
import { pathOf } from "../../picture/polyline";
import { Dial } from "../../picture/dial";
import { Arrow, Halo, Packet, TagMark, VertexLabel } from "../../picture/marks";
import { discOf } from "../../picture/scene";
import type { Label } from "../../picture/wording";
import { classes } from "../../ui/classes";
import { pressable } from "../../ui/pressable";
import { counted, listed } from "../../words/english";
import { type Namer, vertexName } from "../../words/names";
import { MergeTree, SlidingHalves } from "./merging";
import { caseAt, type Moment, tableAt } from "./moment";
import type { Plan } from "./plan-shape";
import { type ProofScene, proofScene } from "./scene";
import { faceOfTable } from "./tables";

/** A screen reader hears the rows of a vertex that has no more than this. */
const SPOKEN_ROWS = 8;
/** Of the other arrows, against the current one. */
const ARROW_SCALE = 0.6;
/** A vertex can be pressed this far beyond its rim. */
const PRESS_MARGIN = 4;

/** The vertices that the reader can press, to merge them. */
export interface Picking {
  offered: (vertex: number) => boolean;
  picked: number | undefined;
  onPick: (vertex: number) => void;
}

interface Props {
  formula: Namer;
  story: Story;
  moment: Moment;
  plan: Plan;
  animated: boolean;
  picking?: Picking | undefined;
}

function describe(vertex: number, { rows, says }: StoryTable): string {
  const which = rows.length > 0 && rows.length <= SPOKEN_ROWS ? `: ${listed(rows)}` : "";
  return `${vertexName(vertex)}${says ? `: ${says}` : ""}. ${counted(rows.length, "row")} left${which}.`;
}

export function ProofGraph({ formula, story, moment, plan, animated, picking }: Props): JSX.Element {
  const { vertices, dots, links, arrows, labels, packet, tags } = proofScene(formula, story, moment, plan);
  const act = moment.frame?.act;
  const merge = act?.kind === "merge" ? act : undefined;
  const changed = new Set(moment.frame?.changes.map(({ vertex }) => vertex));
  const split = act?.kind === "case" ? caseAt(story, moment.case).origin?.variable : undefined;
  const lit = act?.kind === "application" ? tableAt(story, act.allows).variables : [];
  const isActing = (vertex: number): boolean =>
    changed.has(vertex) || (act?.kind === "application" && act.source === vertex);
  // A new key starts the animations again.
  const replay = animated ? moment.position : "still";

  const linkMark = ({ first, second, polyline, faint }: ProofScene["links"][number]): JSX.Element => {
    const isNew = first === merge?.merged || second === merge?.merged;
    return (
      <path key={`${first},${second}`} class={classes(isNew && "arriving", faint && "faint")} d={pathOf(polyline)} />
    );
  };

  const arrowMark = (
    { application, polyline, when, faint }: ProofScene["arrows"][number],
    index: number,
  ): JSX.Element => {
    const { radius } = discOf(plan, application.target);
    if (when === "now") return <Arrow key={index} polyline={polyline} radius={radius} look="strong" />;
    return (
      <Arrow key={index} polyline={polyline} radius={ARROW_SCALE * radius} look={classes(when, faint && "faint")} />
    );
  };
  const currentLast = [...arrows.filter(({ when }) => when !== "now"), ...arrows.filter(({ when }) => when === "now")];

  const vertexMark = ([vertex, table]: [number, StoryTable]): JSX.Element => {
    const disc = discOf(plan, vertex);
    const { radius } = disc;
    const before = changed.has(vertex) ? moment.before.get(vertex) : undefined;
    const button = picking?.offered(vertex) && {
      ...pressable(() => picking.onPick(vertex)),
      "aria-label": describe(vertex, table),
      "aria-pressed": picking.picked === vertex,
    };
    return (
      <g
        key={vertex}
        transform={`translate(${svgPoint(disc)})`}
        data-vertex={table.variables.join()}
        data-admissible={table.rows.length}
        {...(!button && { role: "img", "aria-label": describe(vertex, table) })}
      >
        <g key={replay} class={vertex === merge?.merged ? "arriving" : undefined} aria-hidden="true">
          <Dial radius={radius} face={faceOfTable(table, before)} />
          {animated && before && (
            <g class="passing">
              <Dial radius={radius} face={faceOfTable(before)} />
            </g>
          )}
          {!button && isActing(vertex) && (
            <Halo disc={{ x: 0, y: 0, radius }} look={split === undefined ? "imposing" : "chosen"} />
          )}
        </g>
        {button && <circle class="offer" r={radius + PRESS_MARGIN} data-control {...button} />}
      </g>
    );
  };

  const labelMark = (label: Label): JSX.Element => {
    const { vertex } = label;
    const lookOf = (variable: number): string | false => {
      if (vertex === merge?.merged && merge.forgotten.includes(variable)) return "forgotten";
      if (variable === split) return "split";
      return isActing(vertex) && lit.includes(variable) && "lit";
    };
    const look = classes(
      changed.has(vertex) && "changed",
      vertex === merge?.merged && "arriving",
      vertices.get(vertex)?.rows.length === 0 && "emptied",
    );
    return <VertexLabel key={vertex} namer={formula} {...{ label, lookOf, look }} />;
  };

  return (
    <g class={classes("proof-graph", animated && `animated plays-${act?.kind ?? ""}`)}>
      <g key={`under ${replay}`} aria-hidden="true">
        {plan.hasMergeTree && <MergeTree moment={moment} plan={plan} dots={dots} />}
        <g class="edges">{links.map(linkMark)}</g>
        {currentLast.map(arrowMark)}
        {animated && merge && <SlidingHalves moment={moment} plan={plan} merge={merge} />}
      </g>
      {[...vertices].map(vertexMark)}
      <g key={`over ${replay}`} class="proof-words" aria-hidden="true">
        {labels.map(labelMark)}
        {tags.map((tag, index) => (
          <g key={index} class={`said ${tag.about}`}>
            <TagMark tag={tag} look="plain" />
          </g>
        ))}
        {packet && act?.kind === "application" && <Packet tag={packet} from={discOf(plan, act.source)} look="strong" />}
      </g>
    </g>
  );
}
