import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import { Player } from "../../../state/stepping/player";
import { Picker } from "../../../ui/picker";
import { vertexName } from "../../../words/names";
import { answerThat, handIn, type Mark, revise } from "../asking/answer";
import { Reply } from "../asking/reply";
import { AllTables, Still } from "../live";
import type { ExerciseProps } from "./drawn";

const FIRST_EDGE = ["1", "2"];

/** A run by hand that has made the application, or none. */
function applied(formula: Formula, edge: string[]): Player {
  const player = new Player(formula, { schedule: "by-hand" });
  const [from, to] = edge.map((word) => Number(word) - 1);
  if (from !== undefined && to !== undefined) player.run.apply(from, to);
  player.seek(player.run.position);
  return player;
}

function markEdge(formula: Formula, edge: string[]): Mark {
  const [from = 0, to = 0] = edge.map((word) => Number(word) - 1);
  if (from === to) return { right: false, says: "An edge joins two different vertices." };
  if (formula.instance.sharedVariables(from, to).length === 0)
    return {
      right: false,
      says: `${vertexName(from)} and ${vertexName(to)} share no variable, so no edge joins them.`,
    };
  const { frame, sentence } = applied(formula, edge);
  return { right: Boolean(frame.peek().event?.removed.length), says: sentence };
}

export function UsefulEdge({ loaded: formula }: ExerciseProps): JSX.Element {
  const names = Object.fromEntries(
    Array.from({ length: formula.summary.vertices }, (_, vertex) => [vertex + 1, vertexName(vertex)]),
  );
  const { given, mark } = answerThat(
    (words) => words.length === 2 && words.every((word) => Object.hasOwn(names, word)),
    (words) => (words.length > 0 ? markEdge(formula, words) : undefined),
  );
  const [from = "", to = ""] = given.length > 0 ? given : FIRST_EDGE;
  const made = mark?.right ? given : [];
  const player = useMemo(() => applied(formula, made), [formula, made.join()]);
  const controls = (
    <div class="row ticks">
      <Picker label="From" value={from} options={names} onPick={(picked) => revise([picked, to])} />
      <Picker label="To" value={to} options={names} onPick={(picked) => revise([from, picked])} />
      <button class="primary" onClick={() => handIn([from, to])}>
        Apply ∇
      </button>
    </div>
  );
  return (
    <>
      <Still formula={formula}>
        <AllTables player={player} />
      </Still>
      <Reply mark={mark} controls={controls} />
    </>
  );
}
