import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { settingsOf } from "../../parts/settings/setting";
import { Terms } from "../../parts/terms/terms";
import { GROWTH } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { ROOTED_CREDIT } from "../../words/methods";
import { type Design, GapStudy } from "./gap-study";

const SIZES = [5, 10, 15, 20, 30, 40, 55, 70, 80, 90, 100, 120];

const DESIGN: Design = {
  name: "growth",
  methods: ["exact", "rooted", "width-4", "width-3", "part-a"],
  lines: [
    { method: "rooted", name: "Refuted by Rooted", look: "second", gap: "wrong yes from Rooted" },
    { method: "width-4", name: "Refuted by width 4", look: "third", gap: "wrong yes from width 4" },
    { method: "width-3", name: "Refuted by width 3", look: "fourth" },
    { method: "part-a", name: "Refuted by Part A", look: "accent" },
  ],
  axis: { label: "Variables", scale: scaleLinear([0, 120], []), ticks: [0, 20, 40, 60, 80, 100, 120], format: String },
  unit: "variables",
  batch: 1,
};

export function GrowthStudy(): JSX.Element {
  const { ratio, each, seed } = experiment.growth.value;
  const setting = settingsOf(GROWTH.fields, experiment.growth);
  return (
    <>
      <h1>Does a stronger test close the hole?</h1>
      <p class="lead">
        <Terms text="Width 3 and width 4 compare every set of 3 or 4 variables, and Rooted runs Part A again from each row. On small random formulas, width 4 and Rooted seem to solve SAT, but larger ones fool them. Pick a point to open one of its formulas." />
      </p>
      <GapStudy
        design={DESIGN}
        sizes={SIZES.map((variables) => ({ x: variables, variables, ratio }))}
        each={each}
        seed={seed}
        settings={[
          setting("Clauses per variable", "ratio"),
          setting("Formulas per point", "each"),
          setting("Seed", "seed"),
        ]}
      />
      <p class="note">
        Bars are 95% confidence intervals. {ROOTED_CREDIT} The width tests are another interpretation.{" "}
        <ScreenLink to={{ view: "hole", hole: { page: "ladder" } }}>
          Much smaller formulas can be built to fool them
        </ScreenLink>
        .
      </p>
    </>
  );
}
