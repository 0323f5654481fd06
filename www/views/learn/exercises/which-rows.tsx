import type { JSX } from "preact";
import { learn } from "../../../state/screen/screen";
import { applicationName } from "../../../words/names";
import { Still } from "../live";
import { type TaskProps, wordsOf } from "./figure";
import { applied, CheckButton, Tables } from "./tables";

export function WhichRows(props: TaskProps<"rows">): JSX.Element {
  const { task, posed, formula, answer, onAnswer, onCheck, isSolved, reply } = props;
  const { source, target, shared } = task;
  const ticked = wordsOf(answer);
  const rows = posed.tables[1]?.state.rows.filter(({ admissible }) => admissible).map(({ row }) => row) ?? [];
  const toggle = (toggled: string): void =>
    onAnswer(rows.filter((row) => ticked.includes(row) !== (row === toggled)).join("."));
  // A link can hold the application as played, with no answer given.
  const isPlayed = isSolved || (onCheck !== undefined && learn.figure.value.step > 0);
  const box = (vertex: number, row: string): JSX.Element | false =>
    vertex === target &&
    !isPlayed && (
      <label class="field">
        <input type="checkbox" aria-label={`${row} goes`} checked={ticked.includes(row)} onChange={() => toggle(row)} />
        goes
      </label>
    );
  const made = isPlayed ? applied(formula, source, target) : undefined;
  return (
    <>
      <Still formula={formula}>
        <div class="prediction">
          <h2 class="application">{applicationName(source, target)}</h2>
          <div class="tables">
            <Tables formula={formula} tables={posed.tables} shared={shared} made={made} beside={box} />
          </div>
        </div>
      </Still>
      {reply(!isPlayed && <CheckButton {...props} />)}
    </>
  );
}
