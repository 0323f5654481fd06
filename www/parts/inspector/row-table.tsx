import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { has, lettersUnder } from "../../engine/rows";
import type { RowState, VertexState } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import { classes } from "../../ui/classes";
import { clauseName, vertexName } from "../../words/names";
import "./row-table.css";

interface Props {
  formula: Formula;
  vertex: number;
  state: VertexState;
  /** The columns to light up. */
  shared?: number[];
  /** Values of the shared columns to mark, wherever they occur. */
  decisive?: string[];
  /** The rows that the current step removed. */
  struck?: string[];
  phantoms?: number | undefined;
  /** 0 puts the variables and rows in the tab order, where they light up as they do under the pointer. */
  tabIndex?: number;
  /** What stands beside a row, in place of the usual remark. */
  beside?: (state: RowState) => ComponentChildren;
}

/** The most characters of a name that fit a column, at each way of setting the headings. */
const FITTING_NAME = { usual: 3, small: 4, upright: 7 };

function headingStyle(longestName: number): string {
  if (longestName <= FITTING_NAME.usual) return "";
  if (longestName <= FITTING_NAME.small) return "small-names";
  return longestName <= FITTING_NAME.upright ? "upright-names" : "upright-names long-names";
}

function remark({ row, admissible, clause }: RowState, phantoms = 0): string {
  if (admissible) return has(phantoms, row) ? "phantom" : "";
  return clause === undefined ? "gone" : clauseName(clause);
}

interface TableRowProps {
  row: string;
  look: string;
  /** The columns to light up, as digits. A string lets `useMemo` compare them. */
  litColumns: string;
  tabIndex: number | undefined;
  children: ComponentChildren;
}

/** A line knows no vertex, so those that look the same from one step to the next are left alone. */
function TableRow({ row, look, litColumns, tabIndex, children }: TableRowProps): JSX.Element {
  const letters = useMemo(
    () =>
      Array.from(row, (letter, column) => (
        <td key={column} class={litColumns.includes(String(column)) ? "shared" : undefined}>
          {letter}
        </td>
      )),
    [row, litColumns],
  );
  return useMemo(
    () => (
      <tr data-row={row} tabIndex={tabIndex} class={look}>
        {letters}
        <td class="remark">{children}</td>
      </tr>
    ),
    [letters, look, tabIndex, children],
  );
}

/** A vertex's rows. Those that are out are struck through, with the clause that excludes them. */
export function RowTable({
  formula,
  vertex,
  state,
  shared = [],
  decisive = [],
  struck = [],
  phantoms = 0,
  tabIndex,
  beside,
}: Props): JSX.Element {
  const { variables, rows, count } = state;
  const longestName = Math.max(...variables.map((variable) => formula.name(variable).length));
  const sharedColumns = shared
    .map((variable) => variables.indexOf(variable))
    .filter((column) => column >= 0)
    .join("");
  const pointedRow = pointed.value.vertex === vertex ? pointed.value.row : undefined;
  const line = (rowState: RowState): JSX.Element => {
    const { row, admissible } = rowState;
    const isStruck = struck.includes(row);
    const isDecisive = decisive.includes(lettersUnder(row, variables, shared));
    const look = [
      admissible ? "in" : "out",
      isStruck && "struck",
      admissible && has(phantoms, row) && "phantom",
      isDecisive && "decisive",
      row === pointedRow && "pointed",
    ];
    return (
      <TableRow
        // A struck row gets a new element, which starts its animation again.
        key={isStruck && !beside ? `${row} ${vertex}` : row}
        row={row}
        look={classes(...look)}
        litColumns={isDecisive ? sharedColumns : ""}
        tabIndex={tabIndex}
      >
        {beside?.(rowState) ?? remark(rowState, phantoms)}
      </TableRow>
    );
  };
  const point = ({ target }: Event): void => {
    const row = (target as Element).closest("tr")?.dataset["row"];
    if (row !== pointedRow) pointed.value = row ? { vertex, row } : {};
  };
  const unpoint = (): void => {
    pointed.value = {};
  };
  return (
    <table class={`rows ${headingStyle(longestName)}`}>
      <caption {...pointsAt({ vertex })}>
        <b>{vertexName(vertex)}</b> {struck.length > 0 && `${count + struck.length} → `}
        {count} of {rows.length}
      </caption>
      <thead>
        <tr>
          {variables.map((variable, column) => (
            <th
              key={column}
              scope="col"
              class={shared.includes(variable) ? "shared" : undefined}
              title={formula.name(variable)}
            >
              <bdi
                class={pointed.value.variable === variable ? "variable lit" : "variable"}
                tabIndex={tabIndex}
                {...pointsAt({ variable })}
              >
                {formula.name(variable)}
              </bdi>
            </th>
          ))}
          <td class="remark" />
        </tr>
      </thead>
      <tbody onPointerOver={point} onFocusIn={point} onPointerLeave={unpoint} onFocusOut={unpoint}>
        {rows.map(line)}
      </tbody>
    </table>
  );
}
