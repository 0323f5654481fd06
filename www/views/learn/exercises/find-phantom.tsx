import type { JSX } from "preact";
import type { Formula } from "../../../engine/formula";
import type { RowState } from "../../../engine/stepper";
import { inSolver } from "../../../engine/workers/pools";
import { Model } from "../../../parts/notation/model";
import { Explanation } from "../../../parts/reason/explanation";
import { spellRoot } from "../../../state/screen/run";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { TaskStatus, useTask } from "../../../ui/task-status";
import { vertexName } from "../../../words/names";
import { answerThat, handIn, type Mark } from "../asking/answer";
import { Reply } from "../asking/reply";
import { AllTables, Still } from "../live";
import type { ExerciseProps } from "./drawn";

type Candidate = RowState & { vertex: number };

async function markRow(formula: Formula, { vertex, row, literals }: Candidate, signal: AbortSignal): Promise<Mark> {
  const truths = literals.map((literal) => -literal);
  const model = await inSolver((solver) => solver.modelWith(formula.packed, truths), signal);
  const name = `${row} at ${vertexName(vertex)}`;
  if (!model) return { right: true, says: `No model has ${name}.` };
  const says = (
    <>
      {name} is no phantom, for this model has it: <Model namer={formula} model={model} />
    </>
  );
  return { right: false, says };
}

export function FindPhantom({ loaded: formula }: ExerciseProps): JSX.Element {
  const player = usePlayer(formula);
  const candidates = [...player.frame.value.rows.keys()].flatMap((vertex) =>
    player.run.vertex(vertex).rows.flatMap((state) => (state.admissible ? { ...state, vertex } : [])),
  );
  const named = (given: string[]): Candidate | undefined => candidates.find((one) => spellRoot(one) === given.join());
  const { given, mark: misfit } = answerThat(
    (words) => named(words) !== undefined,
    () => undefined,
  );
  const picked = learn.checked.value ? named(given) : undefined;
  const marking = useTask(
    async (signal) => picked && (await markRow(formula, picked, signal)),
    [picked?.vertex, picked?.row],
  );

  const beside = (vertex: number) => (state: RowState) =>
    state.admissible ? (
      <button
        class="small"
        aria-label={`This one: ${state.row} at ${vertexName(vertex)}`}
        aria-pressed={picked?.vertex === vertex && picked.row === state.row}
        onClick={() => handIn([spellRoot({ vertex, row: state.row })])}
      >
        This one
      </button>
    ) : (
      ""
    );
  return (
    <>
      {picked && marking.value?.right ? (
        <div class="exhibit">
          <Explanation
            formula={formula}
            root={{ vertex: picked.vertex, row: picked.row }}
            state={learn.reason}
            size="handful"
          />
        </div>
      ) : (
        <Still formula={formula}>
          <AllTables player={player} marks={(vertex) => ({ beside: beside(vertex) })} />
        </Still>
      )}
      <Reply
        mark={misfit ?? marking.value}
        controls={marking.state.value.kind === "failed" && <TaskStatus task={marking} doing="Marking" />}
      />
    </>
  );
}
