import type { JSX } from "preact";
import type { PigeonTrial } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import { listed, numeral } from "../../../words/english";
import { type Subquestion, picking } from "../asking/picks";
import { Reply } from "../asking/reply";
import { NumberTable } from "../number-table";
import { withLoaded } from "../live";
import { Pigeons } from "./pigeons";

const PIGEONS = [3, 4, 5, 6, 7];
/** These lines of the table show the trend. The rest wait for a right answer. */
const SHOWN_AT_FIRST = 3;
const QUICK = "Quick";
const RIGHT = "Right";

const answerCell = (refutes: boolean): JSX.Element => (refutes ? <>no ✓</> : <span class="alarm">wrong yes</span>);
const rowsText = ({ width, widest }: PigeonTrial): string =>
  width === undefined ? `over\u00a0${2 ** widest}` : String(2 ** width);

function linesOf(trials: PigeonTrial[]): Subquestion[] {
  const line = (asks: string, right: string, because: string): Subquestion => ({
    asks,
    options: [QUICK, RIGHT, "Both"],
    right,
    because,
  });
  const fooledAt = (method: "partA" | "rooted"): number => trials.find((trial) => !trial[method])?.pigeons ?? 0;
  const shown = trials.slice(0, SHOWN_AT_FIRST);
  return [
    line("Part A", QUICK, `Part A is polynomial, but it already gives a wrong yes on ${fooledAt("partA")} pigeons.`),
    line("Rooted", QUICK, `Rooted is polynomial, but it gives a wrong yes on ${fooledAt("rooted")} pigeons.`),
    line(
      "Merges",
      RIGHT,
      `Enough merges always give the right answer, but here they need tables of ${listed(shown.map(rowsText))} rows.`,
    ),
    line(
      "Cases",
      RIGHT,
      `Enough splits always give the right answer, but here they make ${listed(trials.map(({ cases }) => numeral(cases)))} cases.`,
    ),
  ];
}

function Costs({ loaded: trials }: { loaded: PigeonTrial[] }): JSX.Element {
  const quiz = picking(
    linesOf(trials),
    "The quick methods can be fooled, and those that are always right take exponential time on pigeons (Haken, 1985). So none gives P = NP.",
  );
  const most = Math.max(...trials.map(({ cases }) => cases));
  const cells = (trial: PigeonTrial): (JSX.Element | string)[] => [
    answerCell(trial.partA),
    answerCell(trial.rooted),
    rowsText(trial),
    <>
      {numeral(trial.cases)}
      <span class="bar" style={`width: ${(100 * trial.cases) / most}%`} />
    </>,
  ];
  const lines = trials.map((trial, index) => [
    trial.pigeons,
    ...cells(trial).map((cell) => (index < SHOWN_AT_FIRST || quiz.mark?.right ? cell : "?")),
  ]);
  return (
    <>
      <NumberTable
        title="What repairs cost"
        headings={["Pigeons", "Part\u00a0A", "Rooted", "Merges: rows in a table", "Cases"]}
        lines={lines}
        note="These are the sizes of the proofs that Nabla finds."
      >
        <Pigeons />
      </NumberTable>
      <Reply {...quiz} />
    </>
  );
}

export const Repairs = withLoaded(
  "Trying the repairs",
  (_, signal) => inSolver((solver) => solver.tryPigeons(PIGEONS), signal),
  Costs,
);
