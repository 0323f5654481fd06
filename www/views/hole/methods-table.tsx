import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import type { Answer, Method } from "../../engine/stepper";
import { TaskStatus, useTask } from "../../ui/task-status";
import { numeral } from "../../words/english";
import { type Choices, GRAPH_METHODS, METHODS, ROOTED_CREDIT } from "../../words/methods";
import type { Outcome } from "../../engine/workers/analysis";
import { inSolver } from "../../engine/workers/pools";
import { LeastWidth } from "./least-width";
import "../../parts/inspector/facts.css";

const SECONDS_EACH = 5;

type Solver = Method | "exact";
type Outcomes = Partial<Record<Solver, Outcome>>;

const SOLVERS: Solver[] = [...GRAPH_METHODS, "exact"];

/** Quick methods run first, and the truth straight after Part A, so that each answer can be marked as it comes. */
const TURNS: Record<Choices | "exact", number> = { none: 0, exact: 1, final: 2, trials: 3, backtracking: 4 };
const turnOf = (solver: Solver): number => TURNS[solver === "exact" ? solver : METHODS[solver].choices];
const RUNNING_ORDER = SOLVERS.toSorted((a, b) => turnOf(a) - turnOf(b));

/** What the method would have us believe. Part A and rooted say "yes" by finding nothing. */
function saying(formula: Formula, solver: Solver, outcome: Outcome): { text: string; claim?: Answer } {
  const { answer, timedOut, endsInModel } = outcome;
  if (timedOut) return { text: `none in ${SECONDS_EACH} s` };
  if (answer === "UNSAT") return { text: "no", claim: "UNSAT" };
  if (answer === "SAT") return { text: "yes", claim: "SAT" };
  if (solver !== "exact" && METHODS[solver].choices === "final") return { text: "dead end" };
  if (endsInModel) return { text: "yes, proved: one row each", claim: "SAT" };
  return { text: formula.reading.acyclic ? "yes, proved: acyclic" : "yes, unproved", claim: "SAT" };
}

export function MethodsTable({ formula }: { formula: Formula }): JSX.Element {
  const task = useTask<Outcomes>(
    async (signal, report) => {
      let soFar: Outcomes = {};
      for (const [index, solver] of RUNNING_ORDER.entries()) {
        const outcome = await inSolver((worker) => worker.solve(formula.packed, solver, SECONDS_EACH * 1000), signal);
        soFar = { ...soFar, [solver]: outcome };
        report((index + 1) / SOLVERS.length, soFar);
      }
      return soFar;
    },
    [formula],
  );
  const outcomes = task.soFar ?? {};

  const truth = [formula.truth.value, ...Object.values(outcomes)].find(
    (outcome) => outcome && outcome.answer !== "UNKNOWN",
  )?.answer;
  const line = (solver: Solver): JSX.Element => {
    const outcome = outcomes[solver];
    const { text, claim } = outcome ? saying(formula, solver, outcome) : { text: "" };
    return (
      <tr key={solver} data-method={solver}>
        <th scope="row">{solver === "exact" ? "Exact solver" : METHODS[solver].name}</th>
        <td>
          {text}
          {claim && truth && <span class="mark">{claim === truth ? " ✓ right" : <b class="alarm"> ✗ wrong</b>}</span>}
        </td>
        <td>{outcome && (solver === "exact" ? "–" : numeral(outcome.applications))}</td>
      </tr>
    );
  };
  return (
    <div class="stack">
      <table class="facts methods">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">Answer</th>
            <th scope="col">Applications</th>
          </tr>
        </thead>
        <tbody>{SOLVERS.map(line)}</tbody>
      </table>
      <TaskStatus task={task} doing="Running the methods" />
      <LeastWidth formula={formula} hasModel={truth === "SAT"} />
      <p class="note">
        The exact solver is an independent one (CDCL), which is always right and uses no ∇. Applications are those of
        the worklist, which makes only the ones that remove a row. {ROOTED_CREDIT} Width k, which compares every k
        variables at once, is another.
      </p>
    </div>
  );
}
