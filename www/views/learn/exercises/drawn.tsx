import type { FunctionComponent, JSX } from "preact";
import { Formula } from "../../../engine/formula";
import { TaskStatus, useTask } from "../../../ui/task-status";
import type { ExerciseFormula } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import type { TaskProps } from "../feedback";
import type { FigureProps } from "../page";

export type ExerciseProps = TaskProps & { formula: Formula };

/** An exercise on a formula that is drawn from the seed. */
export function onDrawn(
  kind: ExerciseFormula,
  Exercise: FunctionComponent<ExerciseProps>,
): FunctionComponent<FigureProps> {
  return ({ seed, onDone }): JSX.Element => {
    const task = useTask(
      async (signal) => {
        const content = await inSolver((solver) => solver.exerciseFormula(kind, seed), signal);
        return Formula.read({ title: `Exercise ${seed}`, content }, signal);
      },
      [seed],
    );
    if (task.value) return <Exercise formula={task.value} onDone={onDone} />;
    return (
      <div class="after-a-moment">
        <TaskStatus task={task} doing="Drawing a formula" />
      </div>
    );
  };
}
