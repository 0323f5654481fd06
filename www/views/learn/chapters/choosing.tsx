import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import { RowChoice } from "../../../parts/inspector/row-choice";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { modelText, vertexName } from "../../../words/names";
import { wholeRun } from "../asking/evidence";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { LiveRun, useExample } from "../live";

/** The vertex that switches the ring on or off. */
export const HUB = 0;

function linesOf(formula: Formula): Subquestion[] {
  const hub = vertexName(HUB);
  const keeping = (row: string): Subquestion => {
    const { model, emptied = 0 } = wholeRun(formula, { method: "part-b" }, { vertex: HUB, row });
    const because = model
      ? `With ${row} at ${hub} the ring’s rules do not apply, and Part B finds the model ${modelText(formula, model)}.`
      : `With ${row} at ${hub} all three rules apply, so it is a phantom. After the next choice, ${vertexName(emptied)} becomes empty.`;
    return yesOrNo(`Does ${row} at ${hub} lead to a model?`, model !== undefined, because);
  };
  const searched = wholeRun(formula, { method: "search" });
  return [
    ...formula.instance.steadyRows(HUB).map(keeping),
    {
      asks: "Which finds a model?",
      options: ["Part B", "Search", "Both"],
      right: wholeRun(formula, { method: "part-b" }).model ? "Both" : "Search",
      because: `Both start with the first row of ${hub}, and reach an empty vertex. Part B stops there. Search undoes its choices, and finds a model after ${searched.events.length} steps.`,
    },
  ];
}

export function Choosing(): JSX.Element {
  const formula = useExample("dead-end");
  const player = usePlayer(formula, { method: "part-b", schedule: "worklist" }, learn.figure);
  const quiz = picking(
    useMemo(() => linesOf(formula), [formula]),
    "One phantom can make Part B fail, even when there are models. Press Step to see it, or pick better rows yourself.",
  );
  return (
    <>
      <LiveRun player={player} mark={quiz.mark} after={quiz.mark?.right && <RowChoice player={player} />} />
      <Reply {...quiz} />
    </>
  );
}
