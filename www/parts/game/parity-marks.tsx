// Says on each vertex of a parity formula whether it needs an odd or an even number of true edges.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { svgPoint } from "../../engine/layout/geometry";
import { has } from "../../engine/rows";
import type { GameTurn } from "../../engine/workers/widths";
import { dialShape } from "../../picture/dial-shape";
import type { Scene } from "../../picture/scene";
import { classes } from "../../ui/classes";

const FONT_OF_RADIUS = 0.74;
/** In pixels. A smaller mark has only its colour, which the caption explains. */
const LEAST_WORDED_RADIUS = 11;
/** In pixels. A dial with a smaller disc gives up its ring of rows, to leave space for the word. */
const LEAST_RINGED_DISC = 15;

interface Props {
  formula: Formula;
  scene: Scene;
  turn: GameTurn;
}

export function ParityMarks({ formula, scene, turn }: Props): JSX.Element {
  const allowed = formula.instance.initialRows();
  const marks = Array.from(scene.discs, ([vertex, dial]) => {
    const width = formula.variablesOf(vertex).length;
    const parity = has(allowed[vertex] ?? 0, "T".padEnd(width, "F")) ? "odd" : "even";
    const { disc } = dialShape(dial.radius, 2 ** width);
    const radius = disc < LEAST_RINGED_DISC ? dial.radius : disc;
    return (
      <g
        key={vertex}
        class={classes("parity", parity, turn.rows[vertex] === 0 && "broken")}
        transform={`translate(${svgPoint(dial)})`}
      >
        <circle r={radius} />
        {radius >= LEAST_WORDED_RADIUS && <text font-size={FONT_OF_RADIUS * radius}>{parity}</text>}
      </g>
    );
  });
  return <>{marks}</>;
}
