import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { settingsOf } from "../../parts/settings/setting";
import { REFUTATIONS } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { useTask } from "../../ui/task-status";
import { ROOTED_CREDIT } from "../../words/methods";
import { inSolver } from "../../engine/workers/pools";
import type { Recipe, Refuter } from "../../engine/workers/samples";
import { wilson } from "./interval";
import { Plot, type Series } from "../../parts/plot/plot";
import { openRecipe, sampleRecipe } from "./recipes";
import { StudyBar } from "./study";

const RATIOS = [2, 2.5, 3, 3.5, 4, 4.26, 4.5, 5, 5.5, 6, 7, 8, 9, 10];
const BATCH = 10;
const METHODS: Refuter[] = ["exact", "search", "rooted", "part-b", "part-a"];
const SERIES = [
  { method: "exact", name: "Unsatisfiable", look: "wide" },
  { method: "search", name: "Refuted by Search", look: "plain" },
  { method: "rooted", name: "Refuted by Rooted", look: "second" },
  { method: "part-a", name: "Refuted by Part A, and so by Part B", look: "accent" },
] as const;

interface Sample {
  ratio: number;
  recipe: Recipe;
  refuters: Refuter[];
}

const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** One that the method refutes, and of those one that fools Part A if there is any. */
function mostTelling(samples: Sample[], method: Refuter): Sample | undefined {
  const refuted = samples.filter(({ refuters }) => refuters.includes(method));
  return refuted.find(({ refuters }) => !refuters.includes("part-a")) ?? refuted[0] ?? samples[0];
}

export function RefutationStudy(): JSX.Element {
  const { variables, each, seed } = experiment.refutations.value;
  const setting = settingsOf(REFUTATIONS.fields, experiment.refutations);
  const task = useTask<Sample[]>(
    async (signal, report) => {
      let soFar: Sample[] = [];
      for (let first = 0; first < each; first += BATCH) {
        const numbers = Array.from({ length: Math.min(BATCH, each - first) }, (_, index) => first + index);
        const drawn = RATIOS.flatMap((ratio) =>
          numbers.map((sample) => ({ ratio, recipe: sampleRecipe(variables, ratio, seed, sample) })),
        );
        const found = await inSolver(
          (solver) =>
            solver.refuters(
              drawn.map(({ recipe }) => recipe),
              METHODS,
            ),
          signal,
        );
        soFar = [...soFar, ...drawn.map((sample, index) => ({ ...sample, refuters: found[index] ?? [] }))];
        report((first + BATCH) / each, soFar);
      }
      return soFar;
    },
    [variables, each, seed],
  );
  const samples = task.soFar ?? [];

  const tallies = (method: Refuter) =>
    RATIOS.flatMap((ratio) => {
      const here = samples.filter((sample) => sample.ratio === ratio);
      const hits = here.filter(({ refuters }) => refuters.includes(method)).length;
      return here.length === 0 ? [] : [{ ratio, here, hits, interval: wilson(hits, here.length) }];
    });
  const series = SERIES.map(({ method, name, look }): Series => {
    const points = tallies(method).map(({ ratio, here, hits, interval }) => ({
      x: ratio,
      y: hits / here.length,
      interval,
      label: `${name}: ${hits} of ${here.length} at ${ratio} clauses a variable. Open one.`,
      open: (): void => openRecipe((mostTelling(here, method) as Sample).recipe),
    }));
    return { name, look, points };
  });
  const records = METHODS.flatMap((method) =>
    tallies(method).map(({ ratio, here, hits, interval: [low, high] }) => ({
      variables,
      ratio,
      seed,
      method,
      formulas: here.length,
      refuted: hits,
      low: low.toFixed(4),
      high: high.toFixed(4),
    })),
  );
  return (
    <>
      <h1>How often is Part A fooled?</h1>
      <p class="lead">
        On random 3SAT, the gap between the unsatisfiable formulas and those that Part A refutes is its wrong answers.
        Raise the number of variables and watch it widen. Click a point to open one of its formulas.
      </p>
      <StudyBar task={task} file="refutations.csv" records={records}>
        {setting("Variables", "variables")}
        {setting("Formulas a point", "each")}
        {setting("Seed", "seed")}
      </StudyBar>
      <Plot
        x={{
          label: "Clauses per variable",
          scale: scaleLinear([2, 10], []),
          ticks: [2, 3, 4, 5, 6, 7, 8, 9, 10],
          format: String,
        }}
        y={{
          label: "Share of formulas",
          scale: scaleLinear([0, 1], []),
          ticks: [0, 0.25, 0.5, 0.75, 1],
          format: percent,
        }}
        series={series}
      />
      <p class="note">Bands are Wilson’s 95% intervals. {ROOTED_CREDIT}</p>
    </>
  );
}
