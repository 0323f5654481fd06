import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { polar, svgPoint } from "../../engine/layout/geometry";
import type { Root } from "../../engine/workers/analysis";
import { along, pathOf } from "../../picture/polyline";
import { Dial } from "../../picture/dial";
import { faceOf } from "../../picture/dial-shape";
import { TagAt, TagMark, VertexLabel } from "../../picture/marks";
import { classes } from "../../ui/classes";
import { pressable } from "../../ui/pressable";
import { vertexName } from "../../words/names";
import { around, onEachLap, type Ring, type RingWalk, nodeAt, nodeOfStop } from "./ring";
import { CAPSULE_RADIUS, ringScene, FONT_SIZE } from "./ring-scene";
import { ROW_RADIUS, RingShape } from "./ring-shape";
import { Band, lapClass, Supports } from "./ring-supports";

const OUTCOME_LINE_EM = 1.3;

interface Props {
  formula: Formula;
  ring: Ring;
  walk: RingWalk;
  stop: number;
  animated: boolean;
  /** Without it the rows cannot be picked. */
  onRoot: ((root: Root) => void) | undefined;
  /** Points out the parts of the walk by the names that the paper's addendum gives them. */
  inPaperTerms?: boolean;
}

function NodeRows(props: Props & { shape: RingShape; node: number }): JSX.Element {
  const { formula, ring, walk, stop, animated, onRoot, shape, node } = props;
  const { vertex, rows } = nodeAt(ring, node);
  const outer = shape.place(node, rows[0] ?? "");
  const inner = shape.place(node, rows.at(-1) ?? "");
  const centre = polar(shape.middle, shape.angle(node));
  const isAstray = (visit: number): boolean => visit === ring.length && walk.homeAfter !== 1;
  const firstVisit = around(ring, (node - walk.start) * walk.direction);
  const lastVisit = (row: string): number =>
    onEachLap(ring, firstVisit, stop).findLast((visit) => walk.stops[visit]?.includes(row)) ?? -1;
  return (
    <g>
      <path class="capsule" d={pathOf([outer, inner])} stroke-width={2 * CAPSULE_RADIUS} />
      {rows.map((row, lane) => {
        const at = shape.place(node, row);
        const visit = lastVisit(row);
        const isRoot = vertex === walk.root.vertex && row === walk.root.row;
        const look = [
          "ring-row",
          visit >= 0 && `visited ${isAstray(visit) ? "even-lap" : lapClass(ring, visit)}`,
          visit === stop && "here",
          visit === stop && animated && "arriving",
        ];
        return (
          <g
            key={lane}
            class={classes(...look)}
            style={`translate: ${at.x}px ${at.y}px; --folded: ${centre.x}px ${centre.y}px`}
            data-marker={visit === stop ? `${formula.variablesOf(vertex).join()}:${row}` : undefined}
            {...(onRoot && {
              "aria-label": `Start from ${row} at ${vertexName(vertex)}`,
              "aria-pressed": isRoot,
              ...pressable(() => onRoot({ vertex, row })),
            })}
          >
            <circle r={ROW_RADIUS} />
            <text>{row}</text>
          </g>
        );
      })}
    </g>
  );
}

function Outcome({ ring, walk, stop }: Props): JSX.Element {
  const kept = walk.stops[ring.length] ?? [];
  const lap = Math.ceil(stop / ring.length);
  const lines = [{ text: `start: ${walk.root.row}`, look: "" }];
  if (stop >= ring.length) {
    const rows = kept.length > 2 ? `${kept.length} rows` : kept.join(", ");
    const isHome = walk.homeAfter === 1;
    lines.push({ text: `lap 1: ${rows} ${isHome ? "✓" : "✗"}`, look: isHome ? "odd-lap" : "even-lap" });
  }
  if (lap > 1 && stop === walk.stops.length - 1)
    lines.push({ text: walk.homeAfter ? `lap ${lap}: too late` : "never back", look: lapClass(ring, stop) });
  return (
    <g class="outcome">
      {lines.map(({ text, look }, index) => (
        <text key={text} class={look} y={(index - (lines.length - 1) / 2) * OUTCOME_LINE_EM * FONT_SIZE}>
          {text}
        </text>
      ))}
    </g>
  );
}

/** The path on the stretch after the root's, and the closure on the last, where the walk misses its root. */
function PaperTerms({ ring, walk, shape }: Props & { shape: RingShape }): JSX.Element[] {
  const terms = [
    { text: "path", stop: 1, share: 0.27, reach: 1 },
    // Just inside the band, so as to hide neither the twist nor a row.
    { text: "cyclic closure", stop: ring.length - 1, share: 0.5, reach: 0.7 },
  ];
  return terms.map(({ text, stop, share, reach }) => {
    const [from = "", to = ""] = [stop, stop + 1].map((end) => walk.stops[end]?.[0]);
    const { x, y } = along(shape.support(walk.start + stop, from, to), share);
    return <TagAt key={text} at={{ x: x * reach, y: y * reach }} text={text} fontSize={FONT_SIZE} look="dark" />;
  });
}

/** A ring with a walk on it, up to `stop`. */
export function RingPicture(props: Props): JSX.Element {
  const { formula, ring, walk, stop } = props;
  const shape = useMemo(() => new RingShape(ring), [ring]);
  const hasAllRows = useMemo(() => ring.every(({ unreached }) => unreached === 0), [ring]);
  const here = nodeOfStop(ring, walk, stop);
  const { isWhole, camera, view, nodes, flag } = ringScene(formula, ring, shape, walk, here);
  const parts = { ...props, shape, nodes: nodes.map(({ node }) => node) };
  return (
    <svg
      class="picture ring"
      viewBox={`${view.x - view.width / 2} ${view.y - view.height / 2} ${view.width} ${view.height}`}
      style={`--type: ${FONT_SIZE}px`}
      role="group"
      aria-label={`${formula.source.title}, unfolded`}
    >
      <g class="camera" style={`translate: ${-camera.x}px ${-camera.y}px`}>
        {hasAllRows && nodes.map(({ node }) => <Band key={node} ring={ring} shape={shape} node={node} />)}
        <Supports {...parts} />
        {nodes.map(({ node, dial, label, shared }) => {
          const { admissible } = nodeAt(ring, node);
          return (
            <g key={node}>
              {shared && <TagMark tag={shared} look="plain" />}
              <g transform={`translate(${svgPoint(dial)})`} aria-hidden="true">
                <Dial radius={dial.radius} face={faceOf(formula.variablesOf(label.vertex).length, admissible)} />
              </g>
              <VertexLabel namer={formula} label={label} />
              <NodeRows {...parts} node={node} />
            </g>
          );
        })}
        <g class="root">
          <TagMark tag={props.inPaperTerms ? { ...flag, text: "root" } : flag} look="dark" />
          {props.inPaperTerms && <PaperTerms {...props} shape={shape} />}
        </g>
        {isWhole && <Outcome {...props} />}
      </g>
    </svg>
  );
}
