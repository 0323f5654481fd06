// The ladder: formulas that each fool one more test than the last. The verdicts are computed, not written down.
import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { PUZZLES } from "../../engine/puzzles/presets";
import { inSolver } from "../../engine/workers/pools";
import { formulaAt } from "../../state/address/formulas";
import type { Rule } from "../../state/screen/game";
import { useStage } from "../../state/stage";
import { TaskStatus, useTask } from "../../ui/task-status";
import { counted } from "../../words/english";
import { ScreenLink } from "../links/screen-link";
import "./ladder.css";
import { gameLink, type Rung, RUNGS } from "./rungs";
import { testName } from "./sentences";
import { Thumbnail } from "./thumbnail";

interface Tested {
  formula: Formula;
  /** From the weakest test to the first that refutes. */
  verdicts: { rule: Rule; refutes: boolean }[];
}

async function runTests({ example }: Rung, signal: AbortSignal): Promise<Tested> {
  const formula = await formulaAt(example ? { example } : { puzzle: PUZZLES.triangle.spelled }, signal);
  const partA = await inSolver((solver) => solver.solve(formula.packed, "part-a"), signal);
  const { widths } = await inSolver((solver) => solver.widths(formula.packed), signal);
  const byWidth = widths.map(({ width, rows }) => ({ rule: width, refutes: rows === 0 }));
  return { formula, verdicts: [{ rule: undefined, refutes: partA.answer === "UNSAT" }, ...byWidth] };
}

function Column({ rung, result }: { rung: Rung; result: Tested | undefined }): JSX.Element {
  return (
    <li data-rung={rung.example ?? "triangle"}>
      <ScreenLink class="rung-formula" to={gameLink(rung, rung.fools)}>
        <span class="rung-graph">{result && <Thumbnail formula={result.formula} />}</span>
        <b>{rung.title}</b>{" "}
        <span class="note">{result ? counted(result.formula.instance.variables().length, "variable") : "\u00a0"}</span>
      </ScreenLink>
      <div class="rung-tests">
        {result?.verdicts.map(({ rule, refutes }) => (
          <ScreenLink key={testName(rule)} class={refutes ? "catches" : "fooled"} to={gameLink(rung, rule)}>
            <b>{testName(rule)}</b> {refutes ? "catches it" : "is fooled"}
          </ScreenLink>
        ))}
      </div>
    </li>
  );
}

export function Ladder(): JSX.Element {
  const task = useTask<Tested[]>(async (signal, report) => {
    let soFar: Tested[] = [];
    for (const rung of RUNGS) {
      soFar = [...soFar, await runTests(rung, signal)];
      report(soFar.length / RUNGS.length, soFar);
    }
    return soFar;
  }, []);
  const picture = useStage({ title: "Every width is fooled" });
  return (
    <div class="width-ladder" data-ladder={task.state.value.kind} data-loading={task.state.value.kind === "running"}>
      <div class="ladder-status">
        <TaskStatus task={task} doing="Running the tests" />
      </div>
      <div ref={picture} class="rungs">
        <ol>
          {RUNGS.map((rung, index) => (
            <Column key={rung.title} rung={rung} result={task.soFar?.[index]} />
          ))}
        </ol>
      </div>
    </div>
  );
}
