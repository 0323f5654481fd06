import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { WalkView } from "../../../parts/ring/walk-view";
import { learn } from "../../../state/screen/screen";
import { OPEN, Picks } from "../asking/picks";
import { Still } from "../live";
import { type TaskProps, partsOf } from "./figure";
import { CheckButton, Tables } from "./tables";

export function TrueYes(props: TaskProps<"lap" | "model">): JSX.Element {
  const { task, posed, formula, answer, onAnswer, onCheck, isSolved, reply } = props;
  const given = partsOf(answer);
  const picked = posed.lines.map((_, index) => given[index] ?? OPEN);
  const lap = useMemo(
    () =>
      task.kind === "lap" ? { cycle: task.cycle, root: { vertex: task.cycle[0] ?? 0, row: task.row } } : undefined,
    [task],
  );
  // The values of a model are asked for only once the student says that there is one.
  const lines = lap || picked[0] === "Yes" ? posed.lines : posed.lines.slice(0, 1);
  const start = (vertex: number, row: string): JSX.Element | false =>
    vertex === lap?.root.vertex && row === lap.root.row && <b>start</b>;
  return (
    <>
      {lap && isSolved ? (
        <div class="exhibit">
          <WalkView rings={[{ formula }]} {...lap} state={learn.walk} />
        </div>
      ) : (
        <Still formula={formula}>
          <div class="all-tables">
            <Tables formula={formula} tables={posed.tables} beside={start} />
          </div>
        </Still>
      )}
      {reply(
        <Picks lines={lines} picked={picked} onPick={(words) => onAnswer(words.join("."))}>
          <CheckButton answer={picked.join(".")} onCheck={onCheck} />
        </Picks>,
      )}
    </>
  );
}
