import type { JSX } from "preact";
import { Formula } from "../../engine/formula";
import { Terms } from "../../parts/terms/terms";
import { openSource } from "../../state/address/opening";
import { LARGEST_SEED } from "../../state/screen/fields";
import { HOLE } from "../../state/screen/hole";
import { FRESH_RUN } from "../../state/screen/run";
import { hole } from "../../state/screen/screen";
import { NumberField } from "../../ui/fields";
import { Clause } from "../../parts/notation/notation";
import { TaskStatus, useTask } from "../../ui/task-status";
import { counted } from "../../words/english";
import { inSolver } from "../../engine/workers/pools";

const TRIES = 200_000;

export function Hunt(): JSX.Element {
  const seed = hole.hunt.value;
  const task = useTask(
    async (signal) => {
      const found = await inSolver((solver) => solver.hunt(seed, TRIES), signal);
      if (!found) throw new Error(`None of ${counted(TRIES, "formula")} fooled Part A.`);
      const formula = await Formula.read({ title: `Counterexample ${seed}`, content: found.formula }, signal);
      return { ...found, formula };
    },
    [seed],
  );
  const found = task.value;
  return (
    <>
      <h1>Hunt for a counterexample</h1>
      <p class="lead">
        <Terms text="The hunt tries small random formulas until Part A says yes to one that has no model. Then it removes every clause that is not needed. The same seed always finds the same formula." />
      </p>
      <div class="row">
        <NumberField
          label="Seed"
          value={seed}
          range={HOLE.fields.hunt.range}
          onChange={(picked) => (hole.hunt.value = picked)}
        />
        <button onClick={() => (hole.hunt.value = (seed + 1) % (LARGEST_SEED + 1))}>Hunt again</button>
        <TaskStatus task={task} doing="Hunting" />
      </div>
      {found && (
        <section class="card stack catch" aria-label="Counterexample">
          <p role="status">
            Formula number {found.tries} fooled Part A. It shrank from {counted(found.clausesBefore, "clause")} to{" "}
            <b>{found.clauses}</b>, on {counted(found.formula.summary.variables, "variable")}.
          </p>
          <ul>
            {Array.from({ length: found.clauses }, (_, index) => (
              <li key={index}>
                <Clause namer={found.formula} literals={found.formula.instance.clause(index)} />
              </li>
            ))}
          </ul>
          <div class="row">
            <button
              class="primary"
              onClick={() => void openSource(found.formula.source, FRESH_RUN, { hole: { page: "formula" } })}
            >
              See why it fools Part A
            </button>
            <button onClick={() => void openSource(found.formula.source)}>Run it</button>
          </div>
        </section>
      )}
    </>
  );
}
