import { proxy } from "comlink";
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import type { WidthReport } from "../../engine/workers/widths";
import { fitsGame } from "../../parts/game/playable";
import { ScreenLink } from "../../parts/links/screen-link";
import { GAME, WIDTHS } from "../../state/screen/game";
import { TaskStatus, useTask } from "../../ui/task-status";

const NO_WIDTH = "none, since the formula has a model.";

function Finding({ formula, report }: { formula: Formula; report: WidthReport }): JSX.Element {
  const { answer, widths, exact, tooLarge } = report;
  const width = widths.at(-1)?.width;
  if (answer === "UNSAT" && !fitsGame(formula))
    return (
      <>
        <b>{width}</b>.
      </>
    );
  if (answer === "UNSAT") {
    return (
      <>
        <b>{width}</b>.{" "}
        <ScreenLink to={{ hole: { page: "game", game: { ...GAME.initial, width } } }}>
          Catch the liar with {width} variables
        </ScreenLink>
        .
      </>
    );
  }
  if (exact) return <>{NO_WIDTH}</>;
  return (
    <>
      {width === undefined ? "unknown" : `none up to ${width}`}. {tooLarge}
    </>
  );
}

function WidthSearch({ formula }: { formula: Formula }): JSX.Element {
  const task = useTask<WidthReport>(
    (signal, report) => {
      const progress = proxy((width: number, share: number) => report((WIDTHS.indexOf(width) + share) / WIDTHS.length));
      return inSolver((solver) => solver.widths(formula.packed, progress), signal);
    },
    [formula],
  );
  return task.value ? (
    <Finding formula={formula} report={task.value} />
  ) : (
    <TaskStatus task={task} doing="Trying the widths" />
  );
}

/** How many variables must be compared at once to refute the formula. */
export function LeastWidth({ formula, hasModel }: { formula: Formula; hasModel: boolean }): JSX.Element {
  return (
    <div data-least-width>Smallest width that says no: {hasModel ? NO_WIDTH : <WidthSearch formula={formula} />}</div>
  );
}
