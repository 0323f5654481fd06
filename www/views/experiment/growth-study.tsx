import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { settingsOf } from "../../parts/settings/setting";
import { Terms } from "../../parts/terms/terms";
import { GROWTH } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { ROOTED_CREDIT } from "../../words/methods";
import { type Design, GapStudy } from "./gap-study";

const SIZES = [5, 10, 15, 20, 30, 40, 55, 70, 80, 90, 100, 120];

const DESIGN: Design = {
  name: "growth",
  methods: ["exact", "rooted", "part-a"],
  lines: [
    { method: "rooted", name: "Refuted by Rooted", look: "second", gap: "wrong yes from both" },
    { method: "part-a", name: "Refuted by Part A", look: "accent", gap: "wrong yes from Part A alone" },
  ],
  axis: { label: "Variables", scale: scaleLinear([0, 120], []), ticks: [0, 20, 40, 60, 80, 100, 120], format: String },
  unit: "variables",
  batch: 2,
};

export function GrowthStudy(): JSX.Element {
  const { ratio, each, seed } = experiment.growth.value;
  const setting = settingsOf(GROWTH.fields, experiment.growth);
  return (
    <>
      <h1>Does a stronger test close the hole?</h1>
      <p class="lead">
        <Terms text="Rooted runs Part A again from every single row, and so refutes more. On small random formulas it can look perfect, but on larger ones the hole is back. Pick a point to open one of its formulas." />
      </p>
      <GapStudy
        design={DESIGN}
        sizes={SIZES.map((variables) => ({ x: variables, variables, ratio }))}
        each={each}
        seed={seed}
        settings={[
          setting("Clauses per variable", "ratio"),
          setting("Formulas a point", "each"),
          setting("Seed", "seed"),
        ]}
      />
      <p class="note">Bars are 95% confidence intervals. {ROOTED_CREDIT}</p>
    </>
  );
}
