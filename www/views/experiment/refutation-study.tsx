import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { settingsOf } from "../../parts/settings/setting";
import { Terms } from "../../parts/terms/terms";
import { REFUTATIONS } from "../../state/screen/experiment";
import { experiment } from "../../state/screen/screen";
import { type Design, GapStudy } from "./gap-study";

const RATIOS = [2, 2.5, 3, 3.5, 4, 4.26, 4.5, 5, 5.5, 6, 7, 8, 9, 10];

const DESIGN: Design = {
  name: "refutations",
  methods: ["exact", "search", "rooted", "part-b", "part-a"],
  lines: [{ method: "part-a", name: "Refuted by Part A", look: "accent", gap: "wrong yes" }],
  axis: {
    label: "Clauses per variable",
    scale: scaleLinear([2, 10], []),
    ticks: [2, 3, 4, 5, 6, 7, 8, 9, 10],
    format: String,
  },
  unit: "clauses per variable",
  batch: 10,
};

export function RefutationStudy(): JSX.Element {
  const { variables, each, seed } = experiment.refutations.value;
  const setting = settingsOf(REFUTATIONS.fields, experiment.refutations);
  return (
    <>
      <h1>How often is Part A fooled?</h1>
      <p class="lead">
        <Terms text="These formulas are random. The upper line shows how many have no model, and the lower line how many Part A says no to. In the gap between them, Part A gives a wrong yes. Pick a point to open one of its formulas." />
      </p>
      <GapStudy
        design={DESIGN}
        sizes={RATIOS.map((ratio) => ({ x: ratio, variables, ratio }))}
        each={each}
        seed={seed}
        settings={[setting("Variables", "variables"), setting("Formulas per point", "each"), setting("Seed", "seed")]}
      />
      <p class="note">
        Bars are 95% confidence intervals. Search is always right, so its line is the upper one. Rooted refutes more
        than Part A, but <ScreenLink to={{ experiment: { page: "growth" } }}>larger formulas fool it too</ScreenLink>.
      </p>
    </>
  );
}
