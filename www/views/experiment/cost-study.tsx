import { scaleLog } from "d3-scale";
import type { JSX } from "preact";
import type { Point } from "../../engine/layout/geometry";
import { settingsOf } from "../../parts/settings/setting";
import { Terms } from "../../parts/terms/terms";
import { COST } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { numeral } from "../../words/english";
import { inSolver } from "../../engine/workers/pools";
import type { RandomRecipe, TimedSchedule } from "../../engine/workers/samples";
import { type Guide, Plot, type Series } from "../../parts/plot/plot";
import { openRecipe, sampleRecipe } from "./recipes";
import { Study } from "./study";
import { useStudy } from "./use-study";

const SIZES = [5, 10, 20, 40, 80, 160, 320, 640];
const SMALLEST = Math.min(...SIZES);
const LARGEST = Math.max(...SIZES);
const TOP_OF_Y_AXIS = 1e9;
const SERIES = [
  { schedule: "sweep", name: "Sweep", look: "wide", counts: "applications" },
  { schedule: "random", name: "Random", look: "second", counts: "applications" },
  { schedule: "worklist", name: "Worklist, counting each vertex that it looks at", look: "accent", counts: "looks" },
] as const;
const SCHEDULES = SERIES.map(({ schedule }) => schedule);

/** The sweep and the random schedule visit every edge, so with more edges a point would take minutes. */
const MOST_EDGES = 150_000;

interface Sample {
  recipe: RandomRecipe;
  schedule: TimedSchedule;
  applications: number;
  looks: number;
}

function isAffordable(schedule: TimedSchedule, variables: number, ratio: number): boolean {
  // A variable lies in about 3 × ratio vertices, and every two of them are neighbours.
  const edges = (variables * (3 * ratio) ** 2) / 2;
  return schedule === "worklist" || edges <= MOST_EDGES;
}

/** It ends where it leaves the plot, at the top or on the right. */
function power(name: string, exponent: number): Guide {
  const pointAt = (size: number): Point => ({ x: size, y: size ** exponent });
  return { name, from: pointAt(SMALLEST), to: pointAt(Math.min(LARGEST, TOP_OF_Y_AXIS ** (1 / exponent))) };
}

const GUIDES = [power("n⁸, the paper’s bound", 8), power("n³", 3), power("n²", 2)];
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

function measure(recipe: RandomRecipe, schedules: TimedSchedule[], signal: AbortSignal): Promise<Sample[]> {
  return inSolver(async (solver) => {
    const samples: Sample[] = [];
    for (const schedule of schedules) samples.push({ recipe, schedule, ...(await solver.cost(recipe, schedule)) });
    return samples;
  }, signal);
}

function seriesOf(samples: Sample[], { schedule, name, look, counts }: (typeof SERIES)[number]): Series {
  const points = SIZES.flatMap((size) => {
    const ofSize = samples.filter((sample) => sample.schedule === schedule && sample.recipe.variables === size);
    const [first] = ofSize;
    if (!first) return [];
    const mean = ofSize.reduce((sum, sample) => sum + sample[counts], 0) / ofSize.length;
    const label = `${name}: ${numeral(Math.round(mean))} on average at ${size} variables. Open one.`;
    return [{ x: size, y: mean, label, open: (): void => openRecipe(first.recipe, schedule) }];
  });
  return { name, look, points };
}

export function CostStudy(): JSX.Element {
  const { ratio, each, seed } = experiment.cost.value;
  const setting = settingsOf(COST.fields, experiment.cost);
  const task = useStudy<Sample[]>("cost", [ratio, each, seed], async (signal, report, before = []) => {
    const formulas = each * SIZES.length;
    let soFar = before;
    // The worklist is measured on every formula.
    for (let done = before.filter(({ schedule }) => schedule === "worklist").length; done < formulas; done++) {
      const size = SIZES[done % SIZES.length] as number;
      const recipe = sampleRecipe(size, ratio, seed, Math.floor(done / SIZES.length));
      const schedules = SCHEDULES.filter((schedule) => isAffordable(schedule, size, ratio));
      soFar = soFar.concat(await measure(recipe, schedules, signal));
      report((done + 1) / formulas, soFar);
    }
    return soFar;
  });
  const samples = task.soFar ?? [];
  const series = SERIES.map((line) => seriesOf(samples, line));
  const records = samples.map(({ recipe: { variables, clauses, seed }, ...cost }) => ({
    variables,
    clauses,
    seed,
    ...cost,
  }));
  return (
    <>
      <h1>What does Part A cost?</h1>
      <p class="lead">
        <Terms text="The paper bounds Part A’s time by n⁸ for n variables, and conjectures an average between n² and n³. The plot shows the mean number of applications on random 3SAT. Pick a point to open one of its formulas." />
      </p>
      <Study
        name="cost"
        task={task}
        records={records}
        settings={[
          setting("Clauses per variable", "ratio"),
          setting("Formulas per point", "each"),
          setting("Seed", "seed"),
        ]}
      >
        <Plot
          x={{ label: "Variables, n", scale: scaleLog([SMALLEST, LARGEST], []), ticks: SIZES, format: String }}
          y={{
            label: "Applications",
            scale: scaleLog([1, TOP_OF_Y_AXIS], []).clamp(true),
            ticks: [1, 1e3, 1e6, 1e9],
            format: (value) => COMPACT.format(value),
          }}
          series={series}
          guides={GUIDES}
        />
      </Study>
      <p class="note">
        The dashed lines are powers of n with a constant factor of 1, so compare slopes, not heights. A mean below 1 is
        drawn at 1.
        {!isAffordable("sweep", LARGEST, ratio) &&
          ` Sweep and Random stop when the graphs have more than about ${numeral(MOST_EDGES)} edges.`}
      </p>
    </>
  );
}
