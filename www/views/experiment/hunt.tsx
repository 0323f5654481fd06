import type { JSX } from "preact";
import { Formula } from "../../engine/formula";
import { inSolver } from "../../engine/workers/pools";
import { Clause } from "../../parts/notation/notation";
import { openSource } from "../../state/address/opening";
import { LARGEST_SEED } from "../../state/screen/fields";
import { FRESH_RUN } from "../../state/screen/run";
import { experiment } from "../../state/screen/screen";
import { within } from "../../state/slot";
import { NumberField } from "../../ui/fields";
import { TaskStatus, useTask } from "../../ui/task-status";
import { counted } from "../../words/english";

const TRIES = 200_000;

const hunt = within(experiment.generate, "hunt");

function Catch({ seed }: { seed: number }): JSX.Element {
  const task = useTask(
    async (signal) => {
      const found = await inSolver((solver) => solver.hunt(seed, TRIES), signal);
      if (!found) throw new Error(`None of ${counted(TRIES, "formula")} fooled Part A.`);
      const formula = await Formula.read({ title: `Counterexample ${seed}`, content: found.formula }, signal);
      return { ...found, formula };
    },
    [seed],
  );
  if (!task.value) return <TaskStatus task={task} doing="Hunting" />;
  const { formula, tries, clausesBefore, clauses } = task.value;
  const explain = (): void => void openSource(formula.source, FRESH_RUN, { view: "hole", hole: { page: "formula" } });
  return (
    <div class="stack catch">
      <p role="status">
        Formula number {tries} fooled Part A. It shrank from {counted(clausesBefore, "clause")} to <b>{clauses}</b>, on{" "}
        {counted(formula.summary.variables, "variable")}.
      </p>
      <ul>
        {Array.from({ length: clauses }, (_, index) => (
          <li key={index}>
            <Clause namer={formula} literals={formula.clause(index)} />
          </li>
        ))}
      </ul>
      <div class="row">
        <button class="primary" onClick={explain}>
          See why it fools Part A
        </button>
        <button onClick={() => void openSource(formula.source)}>Run it</button>
      </div>
    </div>
  );
}

export function Hunt(): JSX.Element {
  const seed = hunt.value;
  return (
    <section class="card stack hunt" aria-label="Hunt">
      <h2>Hunt for a counterexample</h2>
      <p>Tries small random formulas until Part A says a wrong yes, and then drops every clause that is not needed.</p>
      <div class="row">
        <NumberField
          label="Seed"
          value={seed ?? 1}
          range={[0, LARGEST_SEED]}
          onChange={(picked) => (hunt.value = picked)}
        />
        <button onClick={() => (hunt.value = ((seed ?? 0) + 1) % (LARGEST_SEED + 1))}>
          {seed === undefined ? "Hunt" : "Hunt again"}
        </button>
      </div>
      {seed !== undefined && <Catch seed={seed} />}
    </section>
  );
}
