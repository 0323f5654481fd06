// Plots the share of formulas that have no model, and the share that each method refutes. The gap is its wrong yeses.
import { scaleLinear } from "d3-scale";
import type { ComponentChildren, JSX } from "preact";
import { cheapest } from "../../engine/layout/geometry";
import type { Task } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import type { RandomRecipe, Refuter } from "../../engine/workers/samples";
import type { Axis } from "../../parts/plot/axes";
import type { Gap } from "../../parts/plot/gaps";
import { Plot, type Series } from "../../parts/plot/plot";
import { useHeldAnswer } from "../../state/clicker";
import { asking } from "../../state/screen/screen";
import { wilson } from "./interval";
import { openRecipe, sampleRecipe } from "./recipes";
import { Study } from "./study";
import { useStudy } from "./use-study";

/** A place on the x axis, and the size of the random formulas for it. */
interface Size {
  x: number;
  variables: number;
  ratio: number;
}

/** A method's line in the plot. */
interface MethodSeries {
  method: Refuter;
  name: string;
  look: Series["look"];
  /** The name of the gap between this line and the one above. Without one it is not shaded. */
  gap?: string;
}

export interface Design {
  name: string;
  /** All that are measured for the CSV file, `exact` among them. */
  methods: Refuter[];
  /** The strongest method first. */
  lines: MethodSeries[];
  axis: Axis;
  /** Such as "variables". */
  unit: string;
  /** How many formulas of each size are measured before the plot is drawn again. */
  batch: number;
}

interface Sample {
  recipe: RandomRecipe;
  refuters: Refuter[];
}

/** How often a method refuted the formulas of one size. */
interface Tally {
  size: Size;
  samples: Sample[];
  refuted: number;
  interval: [low: number, high: number];
}

const TRUTH = { method: "exact", name: "Unsatisfiable", look: "wide" } as const;

const CSV_DECIMALS = 4;

const SHARE: Axis = {
  label: "Share of formulas",
  scale: scaleLinear([0, 1], []),
  ticks: [0, 0.25, 0.5, 0.75, 1],
  format: (share) => `${Math.round(100 * share)}%`,
};

/** The formula to open for a point: of those that the method refutes, one that the fewest other methods do. */
function bestExample(samples: Sample[], method: Refuter): Sample | undefined {
  const refuted = samples.filter(({ refuters }) => refuters.includes(method));
  return cheapest(refuted, ({ refuters }) => refuters.length);
}

interface Props {
  design: Design;
  sizes: Size[];
  each: number;
  seed: number;
  settings: ComponentChildren;
}

/** The samples of each size. */
function useSamples({ design: { name, methods, batch }, sizes, each, seed }: Props): Task<Sample[][]> {
  return useStudy<Sample[][]>(name, [sizes, each, seed], async (signal, report, before) => {
    let soFar = before ?? sizes.map((): Sample[] => []);
    for (let first = soFar[0]?.length ?? 0; first < each; first += batch) {
      const length = Math.min(batch, each - first);
      const recipes = sizes.flatMap(({ variables, ratio }) =>
        Array.from({ length }, (_, index) => sampleRecipe(variables, ratio, seed, first + index)),
      );
      const refuters = await inSolver((solver) => solver.refuters(recipes, methods), signal);
      const measured = recipes.map((recipe, index) => ({ recipe, refuters: refuters[index] ?? [] }));
      soFar = soFar.map((earlier, size) => earlier.concat(measured.slice(size * length, (size + 1) * length)));
      report((first + batch) / each, soFar);
    }
    return soFar;
  });
}

export function GapStudy(props: Props): JSX.Element {
  const { design, sizes, seed, settings } = props;
  const { methods, lines } = design;
  const task = useSamples(props);
  const tallies = (method: Refuter): Tally[] =>
    (task.soFar ?? []).map((samples, index) => {
      const refuted = samples.filter(({ refuters }) => refuters.includes(method)).length;
      return { size: sizes[index] as Size, samples, refuted, interval: wilson(refuted, samples.length) };
    });
  const series = [TRUTH, ...lines].map(({ method, name, look }): Series => {
    const points = tallies(method).map(({ size: { x }, samples, refuted, interval }) => {
      const example = bestExample(samples, method);
      const count = `${name}: ${refuted} of ${samples.length} at ${x} ${design.unit}.`;
      return {
        x,
        y: refuted / samples.length,
        interval,
        label: example ? `${count} Open one.` : count,
        open: example && ((): void => openRecipe(example.recipe)),
      };
    });
    return { name, look, points };
  });
  const gaps = lines.flatMap(({ gap, look }, index): Gap[] => {
    const upper = series[index]?.points ?? [];
    const lower = series[index + 1]?.points ?? [];
    return gap ? [{ name: gap, look, upper, lower }] : [];
  });
  const records = methods.flatMap((method) =>
    tallies(method).map(({ size: { variables, ratio }, samples, refuted, interval: [low, high] }) => ({
      variables,
      ratio,
      seed,
      method,
      formulas: samples.length,
      refuted,
      low: low.toFixed(CSV_DECIMALS),
      high: high.toFixed(CSV_DECIMALS),
    })),
  );
  useHeldAnswer();
  const withoutTruth = series.slice(1);
  return (
    <Study
      name={design.name}
      task={task}
      records={records}
      settings={[settings, asking.value && <b key="asked">The line of unsatisfiable formulas is hidden.</b>]}
    >
      <Plot x={design.axis} y={SHARE} series={asking.value ? withoutTruth : series} gaps={asking.value ? [] : gaps} />
    </Study>
  );
}
