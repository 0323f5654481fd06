import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RowState } from "../../../engine/stepper";
import { RowExplanation } from "../../../parts/reason/explanation";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { Model } from "../../../parts/notation/model";
import { TaskStatus, useTask } from "../../../ui/task-status";
import { vertexName } from "../../../words/names";
import { inSolver } from "../../../engine/workers/pools";
import { Feedback, type Mark } from "../feedback";
import { AllTables } from "../live";
import type { ExerciseProps } from "./drawn";

export function FindPhantom({ formula, onDone }: ExerciseProps): JSX.Element {
  const player = usePlayer(formula);
  const [picked, setPicked] = useState<RowState & { vertex: number }>();
  const marking = useTask(
    async (signal): Promise<Mark | undefined> => {
      if (!picked) return undefined;
      const truths = picked.literals.map((literal) => -literal);
      const model = await inSolver((solver) => solver.modelWith(formula.packed, truths), signal);
      const name = `${picked.row} at ${vertexName(picked.vertex)}`;
      if (!model) return { right: true, says: `No model has ${name}.` };
      const says = (
        <>
          {name} is no phantom, for this model has it: <Model namer={formula} model={model} />
        </>
      );
      return { right: false, says };
    },
    [picked],
  );
  const beside = (vertex: number) => (state: RowState) =>
    state.admissible ? (
      <button
        class="small"
        aria-label={`This one: ${state.row} at ${vertexName(vertex)}`}
        aria-pressed={picked?.vertex === vertex && picked.row === state.row}
        onClick={() => setPicked({ ...state, vertex })}
      >
        This one
      </button>
    ) : undefined;
  return (
    <div class="stack">
      <AllTables player={player} beside={beside} />
      <Feedback mark={marking.value} onDone={onDone} />
      {marking.state.value.kind === "failed" && <TaskStatus task={marking} doing="Marking" />}
      {picked && marking.value?.right && (
        <RowExplanation formula={formula} root={{ vertex: picked.vertex, row: picked.row }} walk={learn.walk} />
      )}
    </div>
  );
}
