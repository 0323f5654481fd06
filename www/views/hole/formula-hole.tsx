import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Formula } from "../../engine/formula";
import { count } from "../../engine/rows";
import { REASON } from "../../state/screen/hole";
import { hole } from "../../state/screen/screen";
import { within } from "../../state/slot";
import { TaskStatus, useTask } from "../../ui/task-status";
import { counted } from "../../words/english";
import { inSolver } from "../../engine/workers/pools";
import { RowExplanation } from "../../parts/reason/explanation";
import { MethodsTable } from "./methods-table";
import { RowList } from "./row-list";

const WALK_SLOT = within(hole.reason, "walk");

function standing(formula: Formula, phantoms: Uint8Array | undefined): string {
  if (formula.reading.acyclic) return "The instance is acyclic, so it has no phantoms and Part A’s yes is guaranteed.";
  const truth = formula.truth.value?.answer;
  if (truth === "UNSAT") return "Part A says yes, but there is no model. Every row that it keeps is a phantom.";
  if (!truth || !phantoms) return "Part A says yes. A row that it keeps is a phantom if no model has it.";
  const total = phantoms.reduce(
    (sum, rows, vertex) => sum + (rows && count(rows, formula.variablesOf(vertex).length)),
    0,
  );
  if (total === 0) return "Part A says yes, rightly, and every row that it keeps is in a model.";
  return `Part A says yes, rightly, but it keeps ${counted(total, "phantom")} that no model has.`;
}

function Affirmed({ formula }: { formula: Formula }): JSX.Element {
  const truth = formula.truth.value;
  useEffect(() => {
    formula.truth.want();
    if (truth) formula.phantoms.want();
  }, [truth]);
  const phantoms = formula.phantoms.value;
  const asked = hole.reason.value.root;
  const showcase = useTask(
    async (signal) => (phantoms ? inSolver((solver) => solver.showcase(formula.packed, phantoms), signal) : undefined),
    [phantoms],
  );
  const root = asked ?? showcase.value;
  const lead = useMemo(() => standing(formula, phantoms), [truth, phantoms]);
  return (
    <div class="formula-hole">
      <div class="about">
        <h1>{formula.source.title}</h1>
        <p>{lead}</p>
        {truth ? (
          <TaskStatus task={formula.phantoms} doing="Finding the phantoms" />
        ) : (
          <TaskStatus task={formula.truth} doing="An exact solver is at work" />
        )}
        <p class="note">Pick a row to have it explained. Phantoms are dashed.</p>
        <RowList
          formula={formula}
          phantoms={phantoms}
          picked={root}
          onPick={(picked) => (hole.reason.value = { ...REASON.initial, root: picked })}
        />
        <MethodsTable formula={formula} />
      </div>
      {root ? (
        <RowExplanation formula={formula} root={root} walk={WALK_SLOT} />
      ) : (
        <TaskStatus task={showcase} doing="Picking a row" />
      )}
    </div>
  );
}

/** The hole in the formula that is open. */
export function FormulaHole({ formula }: { formula: Formula }): JSX.Element {
  const partA = useTask((signal) => inSolver((solver) => solver.solve(formula.packed, "part-a"), signal), [formula]);
  if (partA.value?.verdict === "affirmed") return <Affirmed key={formula} formula={formula} />;
  return (
    <div class="about alone">
      <h1>{formula.source.title}</h1>
      <TaskStatus task={partA} doing="Running Part A" />
      {partA.value && <p>Part A refutes this formula. Its no is always right, so there is no hole here.</p>}
      {partA.value && <MethodsTable formula={formula} />}
    </div>
  );
}
