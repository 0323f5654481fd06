import type { JSX } from "preact";
import { Explanation } from "../../../parts/reason/explanation";
import { parseRoot, spellRoot } from "../../../state/screen/run";
import { learn } from "../../../state/screen/screen";
import { vertexName } from "../../../words/names";
import { Still } from "../live";
import type { TaskProps } from "./figure";
import { Tables } from "./tables";

export function FindPhantom(props: TaskProps<"phantom">): JSX.Element {
  const { posed, formula, answer, onAnswer, onCheck = onAnswer, isSolved, reply } = props;
  const button = (vertex: number, row: string): JSX.Element => (
    <button
      class="small"
      aria-label={`This one: ${row} at ${vertexName(vertex)}`}
      aria-pressed={answer === spellRoot({ vertex, row })}
      onClick={() => onCheck(spellRoot({ vertex, row }))}
    >
      This one
    </button>
  );
  return (
    <>
      {isSolved ? (
        <div class="exhibit">
          <Explanation formula={formula} root={parseRoot(answer)} state={learn.reason} size="handful" />
        </div>
      ) : (
        <Still formula={formula}>
          <div class="all-tables">
            <Tables formula={formula} tables={posed.tables} beside={button} />
          </div>
        </Still>
      )}
      {reply()}
    </>
  );
}
