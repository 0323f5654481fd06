import type { FunctionComponent } from "preact";
import { Formula } from "../../../engine/formula";
import type { ExerciseFormula } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import { withLoaded } from "../live";
import type { FigureProps } from "../page";

export interface ExerciseProps {
  loaded: Formula;
}

/** An exercise on a formula that is drawn from the seed. */
export function onDrawn(
  kind: ExerciseFormula,
  Exercise: FunctionComponent<ExerciseProps>,
): FunctionComponent<FigureProps> {
  const draw = async (seed: number, signal: AbortSignal): Promise<Formula> => {
    const content = await inSolver((solver) => solver.exerciseFormula(kind, seed), signal);
    return Formula.read({ title: `Exercise ${seed}`, content }, signal);
  };
  return withLoaded("Drawing a formula", draw, Exercise);
}
