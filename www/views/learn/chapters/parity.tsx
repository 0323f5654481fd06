import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import { usePlayer } from "../../../state/stepping/use-player";
import { listed } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { modelOf, wholeRun } from "../asking/evidence";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { AllTables, Still, useExample } from "../live";

const SOURCE = 0;
const TARGET = 1;
const ROW = "TTT";

function linesOf(formula: Formula): Subquestion[] {
  const { instance } = formula;
  const source = vertexName(SOURCE);
  const target = vertexName(TARGET);
  const partners = instance.supports(SOURCE, TARGET).flatMap(({ from, to }) => (from === ROW ? to : []));
  const shared = listed(Array.from(instance.sharedVariables(SOURCE, TARGET), (variable) => formula.name(variable)));
  return [
    {
      asks: `How many partners does ${ROW} at ${source} have in ${target}?`,
      options: ["0", "1", "2", "4"],
      right: String(partners.length),
      because: `${source} and ${target} share only ${shared}, so ${listed(partners)} at ${target} agree with ${ROW}.`,
    },
    yesOrNo(
      "Does Part A say yes?",
      wholeRun(formula).status === "affirmed",
      "Neighbours share one variable, and every vertex allows both of its values. So ∇ removes nothing.",
    ),
    yesOrNo(
      "Is there a model?",
      modelOf(formula) !== undefined,
      "Add up the true variables of all four vertices. One odd count and three even ones make an odd total. But each variable is in two vertices and counts twice, so the total is even.",
    ),
  ];
}

export function ParityTables(): JSX.Element {
  const formula = useExample("parity");
  const quiz = picking(
    useMemo(() => linesOf(formula), [formula]),
    "The tables need an odd total, but each variable counts twice, so there is no model. The conflict needs all four tables, and ∇ compares only two.",
  );
  return (
    <>
      <Still formula={formula}>
        <AllTables player={usePlayer(formula)} />
      </Still>
      <Reply {...quiz} />
    </>
  );
}
