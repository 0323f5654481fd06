import type { JSX } from "preact";
import { Picker } from "../../../ui/picker";
import { vertexName } from "../../../words/names";
import { OPEN } from "../asking/picks";
import { Still } from "../live";
import { type TaskProps, partsOf } from "./figure";
import { Applied, Tables } from "./tables";

export function UsefulEdge(props: TaskProps<"edge">): JSX.Element {
  const { posed, formula, answer, onAnswer, onCheck, isSolved, reply } = props;
  const names = Object.fromEntries(posed.tables.map(({ vertex }) => [vertex + 1, vertexName(vertex)]));
  const [from = OPEN, to = OPEN] = partsOf(answer).map((word) => (Object.hasOwn(names, word) ? word : OPEN));
  const options = (picked: string): Record<string, string> => (picked === OPEN ? { ...names, [OPEN]: "?" } : names);
  const controls = (
    <div class="row ticks">
      <Picker label="From" value={from} options={options(from)} onPick={(picked) => onAnswer(`${picked}.${to}`)} />
      <Picker label="To" value={to} options={options(to)} onPick={(picked) => onAnswer(`${from}.${picked}`)} />
      {onCheck && (
        <button class="primary" onClick={() => onCheck(`${from}.${to}`)}>
          Apply ∇
        </button>
      )}
    </div>
  );
  return (
    <>
      <Still formula={formula}>
        {isSolved ? (
          <div class="prediction">
            <Applied formula={formula} source={Number(from) - 1} target={Number(to) - 1} />
          </div>
        ) : (
          <div class="all-tables">
            <Tables formula={formula} tables={posed.tables} />
          </div>
        )}
      </Still>
      {reply(controls)}
    </>
  );
}
