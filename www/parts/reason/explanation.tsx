import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import type { WalkState } from "../../state/screen/walk";
import type { Slot } from "../../state/slot";
import { toEnd } from "../../state/stepping/playback";
import { Graph } from "../graph/graph";
import { ChainView } from "../inspector/chain-view";
import { usePlayer } from "../../state/stepping/use-player";
import { TaskStatus, useTask } from "../../ui/task-status";
import { counted, listed, numeral } from "../../words/english";
import { ROOTED_CREDIT } from "../../words/methods";
import { vertexName } from "../../words/names";
import type { Explanation, Root } from "../../engine/workers/analysis";
import { inSolver } from "../../engine/workers/pools";
import { WalkView } from "../ring/walk-view";

const NAMED_VERTICES = 40;

function noLoop({ noLoop, loopBudget }: { noLoop: boolean; loopBudget: number }): string {
  return noLoop
    ? "No loop explains it."
    : `No loop was found within the budget of ${numeral(loopBudget)} edges followed.`;
}

/** The steady state, with some vertices ringed. */
function SteadyGraph({ formula, marked }: { formula: Formula; marked: number[] }): JSX.Element | null {
  const player = usePlayer(formula, { schedule: "worklist" });
  useEffect(() => toEnd(player), [player]);
  return formula.tier === "tiles" ? null : <Graph player={player} figure marked={marked} bare />;
}

interface Props {
  formula: Formula;
  root: Root;
  walk: Slot<WalkState>;
}

function Reason({ formula, root, walk, explanation }: Props & { explanation: Explanation }): JSX.Element {
  if (explanation.kind === "loop" || explanation.kind === "in-model") {
    const { cycle } = explanation;
    if (!cycle)
      return <p>A model has this row, so it is no phantom. No loop was found that leads it back to itself alone.</p>;
    const says = explanation.kind === "loop" ? "leads it back to another row" : "leads it home. A model has this row";
    return (
      <>
        <p>
          A loop of {counted(cycle.length, "vertex", "vertices")} {says}.
        </p>
        <WalkView rings={[{ formula }]} cycle={cycle} root={root} state={walk} />
      </>
    );
  }
  if (explanation.kind === "rooted") {
    const { chain, refutesFormula } = explanation;
    return (
      <>
        <p>
          {noLoop(explanation)}{" "}
          {refutesFormula
            ? "Rooted propagation refutes the whole formula, this row included,"
            : "Rooted propagation removes it"}{" "}
          by this chain. <span class="note">{ROOTED_CREDIT}</span>
        </p>
        <ChainView formula={formula} chain={chain} />
        <SteadyGraph formula={formula} marked={[]} />
      </>
    );
  }
  const { vertices } = explanation;
  const names =
    vertices.length <= NAMED_VERTICES
      ? listed(vertices.map(vertexName))
      : `the ${numeral(vertices.length)} ringed vertices`;
  return (
    <>
      <p>
        {noLoop(explanation)} Nor was a chain of rooted propagation found. The clauses of {names} together rule it out,
        and without any one of these vertices they would not.
      </p>
      <SteadyGraph formula={formula} marked={vertices} />
    </>
  );
}

/** Why one row of the steady state is, or is not, a phantom. */
export function RowExplanation({ formula, root, walk }: Props): JSX.Element {
  const task = useTask(
    (signal) => inSolver(async (solver) => await solver.explain(formula.packed, root), signal),
    [formula, root.vertex, root.row],
  );
  const explanation = task.value;
  const status = explanation && (explanation.kind === "in-model" ? " is no phantom" : " is a phantom");
  return (
    <section class="explanation" aria-label="Explanation" data-explanation={explanation?.kind}>
      <h2>
        {root.row} at {vertexName(root.vertex)}
        {status}
      </h2>
      <TaskStatus task={task} doing="Looking for the reason" />
      {explanation && <Reason key={explanation} formula={formula} root={root} walk={walk} explanation={explanation} />}
    </section>
  );
}
