import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import { DpllPicture } from "../../../parts/dpll/dpll-picture";
import { DpllPlayer } from "../../../state/stepping/dpll-player";
import { listed } from "../../../words/english";
import { clauseName, modelText } from "../../../words/names";
import { type Subquestion, picking, yesOrNo } from "../asking/picks";
import { Reply } from "../asking/reply";
import { Running, useDpll, withLoaded } from "../live";
import { triangle } from "./triangle";

/** One question for the guess and one for its opposite, each with all that follows from it. */
function linesOf(formula: Formula): Subquestion[] {
  const { run } = new DpllPlayer(formula, "dpll");
  const tries: { value: string; forced: string[]; falsified?: number }[] = [];
  for (let event = run.step(); event; event = run.step()) {
    const value = event.literal === undefined ? "" : modelText(formula, [event.literal]);
    const latest = tries.at(-1);
    if (event.kind === "propagation") latest?.forced.push(value);
    else if (event.kind !== "conflict") tries.push({ value, forced: [] });
    else if (latest) latest.falsified = event.clause;
  }
  return [
    ...tries.map(({ value, forced, falsified }) =>
      yesOrNo(
        `Does ${value} lead to a false clause?`,
        falsified !== undefined,
        `${value} forces ${listed(forced)}.${falsified === undefined ? "" : ` Then ${clauseName(falsified)} is false.`}`,
      ),
    ),
    yesOrNo("Does DPLL say yes?", run.status === "solved", "Both values fail, and there is no guess left to undo."),
  ];
}

function ByDpll({ loaded: formula }: { loaded: Formula }): JSX.Element {
  const player = useDpll(formula, "dpll");
  const quiz = picking(
    useMemo(() => linesOf(formula), [formula]),
    "DPLL rightly says no, where Part A was fooled. Each guess is a split, so DPLL makes a proof by cases. Search is DPLL with stronger propagation: Part A.",
  );
  return (
    <>
      <Running player={player} mark={quiz.mark}>
        <DpllPicture player={player} />
      </Running>
      <Reply {...quiz} />
    </>
  );
}

export const Guessing = withLoaded("Reading the formula", triangle, ByDpll);
