import type { JSX } from "preact";
import { Tabs } from "../../parts/links/tabs";
import { experiment } from "../../state/screen/screen";
import { CostStudy } from "./cost-study";
import "./experiment.css";
import { Generators } from "./generators";
import { GrowthStudy } from "./growth-study";
import { RefutationStudy } from "./refutation-study";

const TABS = {
  refutations: { name: "Wrong answers", content: () => <RefutationStudy /> },
  growth: { name: "Larger formulas", content: () => <GrowthStudy /> },
  cost: { name: "Cost", content: () => <CostStudy /> },
  generate: { name: "Generators", content: () => <Generators /> },
};

export function Experiment(): JSX.Element {
  return (
    <Tabs label="Experiments" tabs={TABS} page={experiment.page.value} to={(page) => ({ experiment: { page } })} />
  );
}
