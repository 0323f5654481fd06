import type { JSX } from "preact";
import { learn } from "../../../state/screen/screen";
import { applicationName } from "../../../words/names";
import { Still } from "../live";
import { type TaskProps, partsOf } from "./figure";
import { Applied, CheckButton, Tables } from "./tables";

export function WhichRows(props: TaskProps<"rows">): JSX.Element {
  const { task, posed, formula, answer, onAnswer, onCheck, isSolved, reply } = props;
  const { source, target, shared } = task;
  const ticked = partsOf(answer);
  const rows = posed.tables[1]?.state.rows.filter(({ admissible }) => admissible).map(({ row }) => row) ?? [];
  const toggle = (toggled: string): void => {
    const isTicked = (row: string): boolean => (row === toggled ? !ticked.includes(row) : ticked.includes(row));
    onAnswer(rows.filter(isTicked).join("."));
  };
  // A link can hold the application as played, with no answer given.
  const isPlayed = isSolved || (onCheck !== undefined && learn.figure.value.step > 0);
  const tickBox = (vertex: number, row: string): JSX.Element | false =>
    vertex === target && (
      <label class="field">
        <input type="checkbox" aria-label={`${row} goes`} checked={ticked.includes(row)} onChange={() => toggle(row)} />
        goes
      </label>
    );
  return (
    <>
      <Still formula={formula}>
        <div class="prediction">
          <h2 class="application">{applicationName(source, target)}</h2>
          {isPlayed ? (
            <Applied formula={formula} source={source} target={target} />
          ) : (
            <div class="all-tables">
              <Tables formula={formula} tables={posed.tables} shared={shared} beside={tickBox} />
            </div>
          )}
        </div>
      </Still>
      {reply(!isPlayed && <CheckButton {...props} />)}
    </>
  );
}
