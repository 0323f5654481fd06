import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pointed, pointsAt } from "../../state/pointing";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { type Truth, type Values, valuesOf } from "../../state/stepping/values";
import type { Size } from "../../ui/size";
import { counted, numeral } from "../../words/english";
import { makesChoices, METHODS } from "../../words/methods";
import type { Namer } from "../../words/names";
import { textWidth } from "../../picture/text";
import { Fitted } from "./fitted";

const LETTERS: Record<Truth, string> = { true: "T", false: "F", open: "", clash: "∅" };
/** More variables than this would take a step too long to count. */
const MOST_COMPARED = 50_000;

/** Later variables have the longer numbers, so the last ones set the width of a column. */
const MEASURED_NAMES = 200;

const METHOD_FONT_REM = 1.05;
const TALLY_GAP_REM = 0.7;
const CELL_REM = { least: 1.7, padding: 0.5, corner: 0.3 };
/** In pixels. */
const CELL_GAP = { x: 4, y: 3 };
const ELLIPSIS_CELLS = { width: 0.6, offset: 0.35 };

interface Side extends Values {
  name: string;
  count: number;
  /** Whether its values may rest on choices, and so are not deduced from the formula alone. */
  chooses: boolean;
}

function hasValue(truth: Truth): boolean {
  return truth === "true" || truth === "false";
}

/** Variables on which the runs differ come first, then those that both have fixed, and then the open ones. */
function mostTelling(variables: number[], sides: Side[], count: number): number[] {
  const differing: number[] = [];
  const fixed: number[] = [];
  const open: number[] = [];
  for (const variable of variables) {
    const [first, ...others] = sides.map(({ truthOf }) => truthOf(variable));
    if (others.some((truth) => truth !== first)) differing.push(variable);
    else if (first === "open") open.push(variable);
    else fixed.push(variable);
    if (differing.length >= count) break;
  }
  return differing.concat(fixed, open).slice(0, count);
}

interface TableProps {
  namer: Namer;
  variables: number[];
  sides: Side[];
  size: Size;
}

function Table({ namer, variables, sides, size }: TableProps): JSX.Element {
  const { width, height, rem } = size;
  const line = height / (sides.length + 1);
  const tally = (count: number): string => `${numeral(count)} of ${numeral(variables.length)}`;
  const methodWidth = Math.max(...sides.map(({ name }) => textWidth(name, METHOD_FONT_REM * rem)));
  const heading = methodWidth + textWidth(tally(variables.length), rem) + rem;
  const nameWidths = variables.slice(-MEASURED_NAMES).map((variable) => textWidth(namer.name(variable), 1));
  const cell = Math.max(CELL_REM.least, Math.max(...nameWidths) + CELL_REM.padding) * rem;
  const fittingColumns = Math.floor((width - heading) / cell);

  const allFit = variables.length <= fittingColumns;
  const shown = allFit ? variables : mostTelling(variables, sides, Math.max(0, fittingColumns - 1));
  const hasEllipsis = !allFit && shown.length > 0;
  const columns = hasEllipsis ? shown.length + ELLIPSIS_CELLS.width : shown.length;
  const left = Math.max(0, (width - heading - columns * cell) / 2);
  const middleOf = (row: number): number => (row + 1.5) * line;
  const box = { width: cell - CELL_GAP.x, height: line - CELL_GAP.y };
  return (
    <g font-size={rem} transform={`translate(${left} 0)`}>
      <text class="aside" y={line / 2}>
        Variables {sides.some(({ chooses }) => chooses) ? "set" : "fixed"}
      </text>
      {sides.map((side, row) => (
        <g key={row} data-fixed={side.count} transform={`translate(0 ${middleOf(row)})`}>
          <text class="method">{side.name}</text>
          <text class="tally" x={heading - TALLY_GAP_REM * rem}>
            {tally(side.count)}
          </text>
          {hasEllipsis && <text x={heading + (shown.length + ELLIPSIS_CELLS.offset) * cell}>…</text>}
        </g>
      ))}
      {shown.map((variable, column) => (
        <g key={variable} transform={`translate(${heading + (column + 0.5) * cell} 0)`} {...pointsAt({ variable })}>
          <text class={pointed.value.variable === variable ? "heading lit" : "heading"} y={line / 2}>
            {namer.name(variable)}
          </text>
          {sides.map(({ truthOf, fixed }, row) => (
            <g
              key={row}
              class={`value ${truthOf(variable)}${fixed.map(Math.abs).includes(variable) ? " latest" : ""}`}
              transform={`translate(0 ${middleOf(row)})`}
            >
              <rect x={-box.width / 2} y={-box.height / 2} {...box} rx={CELL_REM.corner * rem} />
              <text>{LETTERS[truthOf(variable)]}</text>
            </g>
          ))}
        </g>
      ))}
    </g>
  );
}

/** Which of one formula's variables each run has fixed, helpers aside. */
export function Deductions({ players }: { players: [AnyPlayer, ...AnyPlayer[]] }): JSX.Element | null {
  const { formula } = players[0];
  const own = formula.summary.variables;
  const variables = useMemo(
    () => (own > MOST_COMPARED ? [] : [...formula.instance.variables().subarray(0, own)]),
    [formula],
  );
  if (variables.length === 0) return null;
  const sides = players.map((player): Side => {
    const values = valuesOf(player);
    const count = variables.filter((variable) => hasValue(values.truthOf(variable))).length;
    const method = player.method.value;
    return {
      ...values,
      count,
      name: METHODS[method].name,
      chooses: makesChoices(method),
    };
  });
  const label = sides
    .map(({ name, count, chooses }) => `${name} has ${chooses ? "set" : "fixed"} ${counted(count, "variable")}.`)
    .join(" ");
  const frame = { position: Math.max(...sides.map(({ position }) => position)), beat: 0 };
  return (
    <Fitted name="deductions" label={label} frame={frame}>
      {(size) => <Table namer={formula} variables={variables} sides={sides} size={size} />}
    </Fitted>
  );
}
