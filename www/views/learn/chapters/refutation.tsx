import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import { learn } from "../../../state/screen/screen";
import { usePlayer } from "../../../state/stepping/use-player";
import { counted } from "../../../words/english";
import { vertexName } from "../../../words/names";
import { modelOf, wholeRun } from "../asking/evidence";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { LiveRun, useExample } from "../live";
import { Prediction } from "../prediction";

export function LastApplication(): JSX.Element {
  return <Prediction formula={useExample("refuted")} last />;
}

function linesOf(formula: Formula): Subquestion[] {
  const own = wholeRun(formula);
  const swept = wholeRun(formula, { schedule: "sweep" });
  const removed = counted(own.events.flatMap((event) => event.removed).length, "row");
  const hasModel = modelOf(formula) !== undefined;
  return [
    yesOrNo(
      "Could a model have used a row that ∇ removed?",
      false,
      `Each of the ${removed} was removed because it had no partner in some neighbour. A row of a model always has one: the row that the model uses there.`,
    ),
    yesOrNo(
      "Would another order empty a vertex too?",
      swept.status === "refuted",
      `Sweeps use another order, and empty ${vertexName(swept.emptied ?? 0)} after ${counted(swept.events.length, "application")}. A row that has lost its partners never gets them back.`,
    ),
    yesOrNo(
      "Could a longer search still find a model?",
      hasModel,
      `A model would need a row of ${vertexName(own.emptied ?? 0)}, and no row there is in any model.`,
    ),
  ];
}

export function Refutation(): JSX.Element {
  const formula = useExample("refuted");
  const player = usePlayer(formula, { schedule: "worklist" }, learn.figure);
  const quiz = picking(
    useMemo(() => linesOf(formula), [formula]),
    "A no is always right: ∇ never removes a row of a model, so a formula that has a model never gets an empty vertex.",
  );
  return (
    <>
      <LiveRun player={player} mark={quiz.mark} />
      <Reply {...quiz} />
    </>
  );
}
