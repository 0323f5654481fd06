import type { ComponentChildren, JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { has } from "../../engine/rows";
import type { RowState, VertexState } from "../../engine/stepper";
import { pointed, pointsAt } from "../../state/pointing";
import { classes } from "../../ui/classes";
import { counted } from "../../words/english";
import { vertexName } from "../../words/names";
import { Variable } from "../notation/notation";
import { shownClauseName } from "../paper/clause-name";
import "./row-table.css";

interface Props {
  formula: Formula;
  vertex: number;
  state: VertexState;
  /** The columns to light up. */
  shared?: number[];
  /** The rows that the current step removed. */
  struck?: string[];
  phantoms?: number | undefined;
  /** 0 puts the variables and rows in the tab order, where they light up as they do under the pointer. */
  tabIndex?: number;
  /** What stands beside a row, in place of the usual remark. */
  beside?: (state: RowState) => ComponentChildren;
}

/** Names of more letters than this in all stand in a staircase. */
const LETTERS_IN_A_ROW = 15;

function remark(formula: Formula, { row, admissible, clause }: RowState, phantoms: number): string {
  if (admissible) return has(phantoms, row) ? "phantom" : "";
  return clause === undefined ? "gone" : shownClauseName(formula, clause);
}

function Headings({ formula, state: { variables }, shared = [], tabIndex }: Props): JSX.Element {
  const lookOf = (variable: number): string | undefined => (shared.includes(variable) ? "shared" : undefined);
  const heading = (variable: number, span?: number): JSX.Element => (
    <th key={variable} scope="col" colSpan={span} class={lookOf(variable)}>
      <Variable namer={formula} variable={variable} tabIndex={tabIndex} />
    </th>
  );
  if (variables.map((variable) => formula.name(variable)).join("").length <= LETTERS_IN_A_ROW) {
    return (
      <thead>
        <tr>
          {variables.map((variable) => heading(variable))}
          <td class="remark" />
        </tr>
      </thead>
    );
  }
  return (
    <thead class="staircase">
      {variables.map((variable, column) => (
        <tr key={variable}>
          {variables.slice(0, column).map((earlier) => (
            <td key={earlier} class={classes("stem", lookOf(earlier))} />
          ))}
          {heading(variable, variables.length - column + 1)}
        </tr>
      ))}
    </thead>
  );
}

/** One vertex's rows, in the paper's order. Those that are out are struck through, with the clause that excludes them. */
export function RowTable(props: Props): JSX.Element {
  const { vertex, state, struck = [], phantoms = 0, tabIndex, beside } = props;
  const line = (rowState: RowState): JSX.Element => {
    const { row, admissible } = rowState;
    const look = classes(
      admissible ? "in" : "out",
      struck.includes(row) && "struck",
      admissible && has(phantoms, row) && "phantom",
      pointed.value.vertex === vertex && pointed.value.row === row && "pointed",
    );
    return (
      <tr key={row} data-row={row} tabIndex={tabIndex} class={look} {...pointsAt({ vertex, row })}>
        {Array.from(row, (letter, column) => (
          <td key={column} translate={false}>
            {letter}
          </td>
        ))}
        <td class="remark">{beside?.(rowState) ?? remark(props.formula, rowState, phantoms)}</td>
      </tr>
    );
  };
  return (
    <table class="rows">
      <caption {...pointsAt({ vertex })}>
        <b>{vertexName(vertex)}</b> {struck.length > 0 && `${state.count + struck.length} → `}
        {counted(state.count, "row")}
      </caption>
      <Headings {...props} />
      <tbody>{state.rows.map(line)}</tbody>
    </table>
  );
}
