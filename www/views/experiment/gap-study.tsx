// The formulas that have no model, those that a method refutes, and the gap between: its wrong yeses.
import { scaleLinear } from "d3-scale";
import type { ComponentChildren, JSX } from "preact";
import { inSolver } from "../../engine/workers/pools";
import type { RandomRecipe, Refuter } from "../../engine/workers/samples";
import type { Axis } from "../../parts/plot/axes";
import type { Gap } from "../../parts/plot/gaps";
import { Plot, type Series } from "../../parts/plot/plot";
import { asking } from "../../state/screen/screen";
import { useTask } from "../../ui/task-status";
import { wilson } from "./interval";
import { openRecipe, sampleRecipe } from "./recipes";
import { Study } from "./study";

/** A place on the x axis, and the formulas that are drawn there. */
export interface Size {
  x: number;
  variables: number;
  ratio: number;
}

/** A method that is drawn under the truth. List the stronger first. */
export interface Line {
  method: Refuter;
  name: string;
  look: Series["look"];
  /** The name of the gap between this line and the one above. Without one it is not shaded. */
  gap?: string;
}

export interface Design {
  name: string;
  /** All that are measured, `exact` among them. */
  methods: Refuter[];
  lines: Line[];
  axis: Axis;
  /** What the axis counts, to follow a number. */
  unit: string;
  /** Formulas of each size between two pictures. */
  batch: number;
}

interface Sample {
  size: Size;
  recipe: RandomRecipe;
  refuters: Refuter[];
}

const TRUTH = { method: "exact", name: "Unsatisfiable", look: "wide" } as const;

const SHARE: Axis = {
  label: "Share of formulas",
  scale: scaleLinear([0, 1], []),
  ticks: [0, 0.25, 0.5, 0.75, 1],
  format: (share) => `${Math.round(100 * share)}%`,
};

/** One that the method refutes and, of those, one that the fewest others do. */
function mostTelling(samples: Sample[], method: Refuter): Sample {
  const refuted = samples.filter(({ refuters }) => refuters.includes(method));
  return (refuted.sort((a, b) => a.refuters.length - b.refuters.length)[0] ?? samples[0]) as Sample;
}

interface Props {
  design: Design;
  sizes: Size[];
  each: number;
  seed: number;
  settings: ComponentChildren;
}

export function GapStudy({ design, sizes, each, seed, settings }: Props): JSX.Element {
  const { methods, lines, batch } = design;
  const task = useTask<Sample[]>(
    async (signal, report) => {
      let soFar: Sample[] = [];
      for (let first = 0; first < each; first += batch) {
        const numbers = Array.from({ length: Math.min(batch, each - first) }, (_, index) => first + index);
        const drawn = sizes.flatMap((size) =>
          numbers.map((sample) => ({ size, recipe: sampleRecipe(size.variables, size.ratio, seed, sample) })),
        );
        const recipes = drawn.map(({ recipe }) => recipe);
        const found = await inSolver((solver) => solver.refuters(recipes, methods), signal);
        soFar = [...soFar, ...drawn.map((sample, index) => ({ ...sample, refuters: found[index] ?? [] }))];
        report((first + batch) / each, soFar);
      }
      return soFar;
    },
    [JSON.stringify(sizes), each, seed],
  );

  const tallies = (method: Refuter) =>
    sizes.flatMap((size) => {
      const here = (task.soFar ?? []).filter((sample) => sample.size.x === size.x);
      const hits = here.filter(({ refuters }) => refuters.includes(method)).length;
      return here.length === 0 ? [] : [{ size, here, hits, interval: wilson(hits, here.length) }];
    });
  const series = [TRUTH, ...lines].map(({ method, name, look }): Series => {
    const points = tallies(method).map(({ size: { x }, here, hits, interval }) => ({
      x,
      y: hits / here.length,
      interval,
      label: `${name}: ${hits} of ${here.length} at ${x} ${design.unit}. Open one.`,
      open: (): void => openRecipe(mostTelling(here, method).recipe),
    }));
    return { name, look, points };
  });
  const gaps = lines.flatMap(({ gap, look }, index): Gap[] => {
    return gap ? [{ name: gap, look, upper: series[index]?.points ?? [], lower: series[index + 1]?.points ?? [] }] : [];
  });
  const records = methods.flatMap((method) =>
    tallies(method).map(({ size: { variables, ratio }, here, hits, interval: [low, high] }) => ({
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
    <Study
      name={design.name}
      task={task}
      records={records}
      settings={[settings, asking.value && <b key="asked">The line of the truth is held back.</b>]}
    >
      <Plot x={design.axis} y={SHARE} series={series.slice(asking.value ? 1 : 0)} gaps={asking.value ? [] : gaps} />
    </Study>
  );
}
