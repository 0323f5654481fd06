import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePlayer } from "../../../state/stepping/use-player";
import { Picker } from "../../../ui/picker";
import { vertexName } from "../../../words/names";
import { stepSentence } from "../../../words/sentence";
import { Feedback, type Mark } from "../feedback";
import { AllTables } from "../live";
import type { ExerciseProps } from "./drawn";

export function UsefulEdge({ formula, onDone }: ExerciseProps): JSX.Element {
  const player = usePlayer(formula, { schedule: "by-hand" });
  const [source, setSource] = useState("0");
  const [target, setTarget] = useState("1");
  const [mark, setMark] = useState<Mark>();
  const names = Object.fromEntries(Array.from(player.frame.value.rows, (_, vertex) => [vertex, vertexName(vertex)]));

  const check = (from: number, to: number): Mark => {
    if (from === to) return { right: false, says: "An edge joins two different vertices." };
    if (formula.instance.sharedVariables(from, to).length === 0)
      return {
        right: false,
        says: `${vertexName(from)} and ${vertexName(to)} share no variable, so no edge joins them.`,
      };
    player.apply(from, to);
    const { event, emptied } = player.frame.peek();
    const right = event !== undefined && event.removed.length > 0;
    return { right, says: event && stepSentence(formula, event, "part-a", emptied !== undefined) };
  };
  return (
    <div class="stack">
      <AllTables player={player} />
      <div class="row centred">
        <Picker label="From" value={source} options={names} onPick={setSource} />
        <Picker label="To" value={target} options={names} onPick={setTarget} />
        <button
          class="primary"
          aria-disabled={mark?.right}
          onClick={mark?.right ? undefined : () => setMark(check(Number(source), Number(target)))}
        >
          Apply ∇
        </button>
      </div>
      <Feedback mark={mark} onDone={onDone} />
    </div>
  );
}
