import type { ComponentChildren, JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { has, lettersUnder } from "../../engine/rows";
import type { RowState, VertexState } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import { Variable } from "../notation/notation";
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

function remark({ row, admissible, clause }: RowState, phantoms = 0): string {
  if (admissible) return has(phantoms, row) ? "phantom" : "";
  return clause === undefined ? "gone" : clauseName(clause);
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
  const columnClass = (variable: number): string | undefined => (shared.includes(variable) ? "shared" : undefined);
  const classOf = ({ row, admissible }: RowState): string =>
    [
      admissible ? "in" : "out",
      struck.includes(row) && "struck",
      admissible && has(phantoms, row) && "phantom",
      decisive.includes(lettersUnder(row, variables, shared)) && "decisive",
      pointed.value.vertex === vertex && pointed.value.row === row && "pointed",
    ]
      .filter(Boolean)
      .join(" ");
  return (
    <table class={longestName > 4 ? "rows upright-names" : longestName > 3 ? "rows small-names" : "rows"}>
      <caption {...pointsAt({ vertex })}>
        <b>{vertexName(vertex)}</b> {struck.length > 0 && `${count + struck.length} → `}
        {count} of {rows.length}
      </caption>
      <thead>
        <tr>
          {variables.map((variable, column) => (
            <th key={column} scope="col" class={columnClass(variable)} title={formula.name(variable)}>
              <Variable namer={formula} variable={variable} tabIndex={tabIndex} />
            </th>
          ))}
          <td class="remark" />
        </tr>
      </thead>
      <tbody>
        {rows.map((rowState, index) => (
          <tr
            key={index}
            data-row={rowState.row}
            tabIndex={tabIndex}
            class={classOf(rowState)}
            {...pointsAt({ vertex, row: rowState.row })}
          >
            {variables.map((variable, column) => (
              <td key={column} class={columnClass(variable)}>
                {rowState.row[column]}
              </td>
            ))}
            <td class="remark">
              {!rowState.admissible && <span class="unseen">excluded: </span>}
              {beside?.(rowState) ?? remark(rowState, phantoms)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
