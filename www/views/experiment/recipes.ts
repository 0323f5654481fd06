import type { Source } from "../../engine/formula";
import type { Schedule } from "../../engine/stepper";
import { messageOf } from "../../engine/task";
import { openSource } from "../../state/address/opening";
import { inSolver } from "../../engine/workers/pools";
import type { RandomRecipe, Recipe } from "../../engine/workers/samples";
import { openWithBanner } from "../../state/arrival";
import { FRESH_RUN } from "../../state/screen/run";

/** Primes that keep the seeds of different samples apart. Links depend on them. */
const SEED_STRIDE = 1_000_003;
const CLAUSES_STRIDE = 10_007;

/** Each sample has a seed of its own, so that any one can be drawn again by itself. */
export function sampleRecipe(variables: number, ratio: number, seed: number, sample: number): RandomRecipe {
  const clauses = Math.round(variables * ratio);
  return {
    family: "random",
    variables,
    clauses,
    seed: (Math.imul(seed, SEED_STRIDE) + Math.imul(clauses, CLAUSES_STRIDE) + sample) >>> 0,
  };
}

function titleOf(recipe: Recipe): string {
  switch (recipe.family) {
    case "random":
      return `Random 3SAT, seed ${recipe.seed}`;
    case "ring":
      return `${recipe.twisted ? "Twisted" : "Straight"} ring of ${recipe.links}`;
    case "parity":
      return `Parity, ${recipe.rungs} rungs`;
    case "pigeonhole":
      return `${recipe.holes + 1} pigeons, ${recipe.holes} ${recipe.holes === 1 ? "box" : "boxes"}`;
  }
}

export function openRecipe(recipe: Recipe, schedule?: Schedule): void {
  const title = titleOf(recipe);
  // The cost was measured with the formula's seed as the random schedule's.
  const seed = schedule === "random" && "seed" in recipe ? recipe.seed : FRESH_RUN.seed;
  void openWithBanner(
    title,
    async (signal): Promise<Source> => ({
      title,
      content: await inSolver((solver) => solver.generate(recipe), signal),
    }),
    (source) => void openSource(source, { ...FRESH_RUN, schedule, seed }),
    (error) => ({ message: `${title} could not be made. ${messageOf(error)}` }),
  );
}
