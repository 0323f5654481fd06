// The paper's Figs. 1 to 3 for one vertex. The drawings are ours, made from its captions and text.
import type { JSX } from "preact";
import { ORIGIN, type Point, polar } from "../../engine/layout/geometry";
import type { Cell } from "../../engine/stepper";
import { Arrow } from "../../picture/marks";
import { pathOf } from "../../picture/polyline";
import { shortNames, textWidth } from "../../picture/text";
import type { Player } from "../../state/stepping/player";
import { classes } from "../../ui/classes";
import { track } from "../../ui/track";
import { numeral } from "../../words/english";
import { vertexName } from "../../words/names";
import { Clause } from "../notation/notation";
import "./paper.css";

const LISTED_NEIGHBOURS = 3;
const FONT = 15;
const LINE = 19;
const HEXAGON = { radius: 56, gap: 3, textWidth: 88 };
/** The cells clockwise, by their columns: each pair stands between its two variables. */
const CELLS_ROUND = ["0", "01", "1", "12", "2", "02"];
const STATE = { radius: 30, namesWidth: 92, namesGap: 8 };
const STATES = [
  { values: "{F, T}", allowed: "TF", x: 0, y: -78 },
  { values: "{T}", allowed: "T", x: -62, y: 0 },
  { values: "{F}", allowed: "F", x: 62, y: 0 },
  { values: "∅", allowed: "", x: 0, y: 78 },
] as const;
const ARROW_SIZE = 8;

interface Props {
  player: Player;
  vertex: number;
}

function cellsOf({ player, vertex }: Props): Cell[] {
  track(player.frame);
  return player.run.cells(vertex, LISTED_NEIGHBOURS);
}

/** A line that is too long for its place gets smaller type. */
function Fitted({ text, at, width, look }: { text: string; at: Point; width: number; look?: string }): JSX.Element {
  return (
    <text class={look} x={at.x} y={at.y} font-size={Math.min(FONT, width / textWidth(text || " ", 1))}>
      {text}
    </text>
  );
}

export function BitVectors({ player, vertex }: Props): JSX.Element {
  track(player.frame);
  const { rows } = player.run.vertex(vertex);
  // The paper's clause pattern 7 has every variable negated, and excludes row 0.
  const patterns = rows.toReversed();
  const bit = (isSet: boolean): JSX.Element => <td class={isSet ? "bit set" : "bit"}>{isSet ? 1 : 0}</td>;
  return (
    <figure class="paper-figure">
      <table class="bit-vectors">
        <thead>
          <tr>
            {["bit", "clause", "C", "row", "R", "S"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, admissible }, index) => (
            <tr key={row}>
              <th scope="row">{index}</th>
              <td>
                <Clause namer={player.formula} literals={patterns[index]?.literals ?? []} />
              </td>
              {bit(patterns[index]?.clause !== undefined)}
              <td>{row}</td>
              {bit(!admissible)}
              {bit(admissible)}
            </tr>
          ))}
        </tbody>
      </table>
      <figcaption>
        <b>Fig. 1</b>, for {vertexName(vertex)}. C marks its clauses, R the rows that are out, and S the rows that are
        left.
      </figcaption>
    </figure>
  );
}

function Hexagon({ at, look, lines }: { at: Point; look: string; lines: string[] }): JSX.Element {
  const corners = CELLS_ROUND.map((_, corner) => polar(HEXAGON.radius, ((corner + 0.5) * Math.PI) / 3));
  return (
    <g class={`hexagon ${look}`} transform={`translate(${at.x} ${at.y})`}>
      <path d={`${pathOf(corners)}Z`} />
      {lines.map((text, line) => (
        <Fitted
          key={line}
          text={text}
          at={{ x: 0, y: (line - (lines.length - 1) / 2) * LINE }}
          width={HEXAGON.textWidth}
        />
      ))}
    </g>
  );
}

export function Cluster(props: Props): JSX.Element {
  const {
    player: { formula },
    vertex,
  } = props;
  const own = formula.variablesOf(vertex);
  const cells = cellsOf(props).map(({ variables, allowed, neighbours, size }) => {
    const place = CELLS_ROUND.indexOf(variables.map((variable) => own.indexOf(variable)).join(""));
    const more = size > neighbours.length ? ` +${numeral(size - neighbours.length)}` : "";
    const lines = [
      shortNames(formula, variables),
      allowed.join(" ") || "∅",
      neighbours.map(vertexName).join(" ") + more,
    ];
    return { at: polar(Math.sqrt(3) * HEXAGON.radius + HEXAGON.gap, (place * Math.PI) / 3), lines, isFilled: size > 0 };
  });
  return (
    <figure class="paper-figure">
      <svg
        class="picture"
        viewBox="-150 -152 300 304"
        role="img"
        aria-label={cells.map(({ lines }) => lines.join(": ")).join(". ")}
      >
        <Hexagon at={ORIGIN} look="centre" lines={[vertexName(vertex), shortNames(formula, own)]} />
        {cells.map(({ at, lines, isFilled }, index) => (
          <Hexagon key={index} at={at} look={isFilled ? "filled" : ""} lines={lines} />
        ))}
      </svg>
      <figcaption>
        <b>Fig. 2</b>, round {vertexName(vertex)}. Each cell has some of its variables, the values that it still allows
        them, and the neighbours that share just those.
      </figcaption>
    </figure>
  );
}

function Transition({ from, to, loses }: { from: Point; to: Point; loses: string }): JSX.Element {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const at = (way: number): Point => ({
    x: from.x + ((to.x - from.x) * way) / length,
    y: from.y + ((to.y - from.y) * way) / length,
  });
  const middle = at(length / 2);
  return (
    <>
      <Arrow polyline={[at(STATE.radius), at(length - STATE.radius)]} radius={ARROW_SIZE} />
      <text
        class="loses"
        x={middle.x + Math.sign(middle.x) * STATE.radius}
        y={middle.y + Math.sign(middle.y) * STATE.namesGap}
        font-size={FONT}
      >
        {loses} goes
      </text>
    </>
  );
}

export function Automaton(props: Props): JSX.Element {
  const {
    player: { formula },
    vertex,
  } = props;
  const singles = cellsOf(props).filter(({ variables }) => variables.length === 1);
  const states = STATES.map((state) => {
    const here = singles.filter(({ allowed }) => allowed.join("") === state.allowed);
    return {
      ...state,
      names: shortNames(
        formula,
        here.flatMap(({ variables }) => variables),
      ),
    };
  });
  const [both, onlyTrue, onlyFalse, none] = STATES;
  const label = states.filter(({ names }) => names).map(({ names, values }) => `${names}: ${values}`);
  return (
    <figure class="paper-figure">
      <svg class="picture" viewBox="-195 -112 390 224" role="img" aria-label={label.join(". ")}>
        <Transition from={both} to={onlyTrue} loses="F" />
        <Transition from={both} to={onlyFalse} loses="T" />
        <Transition from={onlyTrue} to={none} loses="T" />
        <Transition from={onlyFalse} to={none} loses="F" />
        {states.map(({ values, names, x, y }) => {
          const aside = (Math.sign(x) || 1) * (STATE.radius + STATE.namesGap + STATE.namesWidth / 2);
          return (
            <g key={values} class={classes("state", names && "occupied")}>
              <circle cx={x} cy={y} r={STATE.radius} />
              <text x={x} y={y} font-size={FONT}>
                {values}
              </text>
              <Fitted text={names} at={{ x: x + aside, y }} width={STATE.namesWidth} look="names" />
            </g>
          );
        })}
      </svg>
      <figcaption>
        <b>Fig. 3</b>, with the variables of {vertexName(vertex)} beside their states. A value goes with its last row.
      </figcaption>
    </figure>
  );
}

export function NotationFigures(props: Props): JSX.Element {
  return (
    <div class="stack">
      <BitVectors {...props} />
      <Cluster {...props} />
      <Automaton {...props} />
      <p class="note">The drawings are ours, made from the paper’s captions and text.</p>
    </div>
  );
}
