import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { PigeonTrial } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import { learn } from "../../../state/screen/screen";
import { within } from "../../../state/slot";
import { useStage } from "../../../state/stage";
import { Slides } from "../../../state/stepping/slides";
import { counted, listed, numeral } from "../../../words/english";
import { type Line, picking } from "../asking/picks";
import { Reply } from "../asking/reply";
import { Stepping, withLoaded } from "../live";

const PIGEONS = [3, 4, 5, 6, 7];
const [QUICK, RIGHT] = ["Quick", "Right"];

const said = (refutes: boolean): string => (refutes ? "no" : "wrong yes");
const widthText = ({ width, widest }: PigeonTrial): string => (width === undefined ? `over ${widest}` : String(width));

function linesOf(trials: PigeonTrial[]): Line[] {
  const line = (asks: string, right: string, because: string): Line => ({
    asks,
    options: [QUICK, RIGHT, "Both"],
    right,
    because,
  });
  const fooledAt = (method: "partA" | "rooted"): number => trials.find((trial) => !trial[method])?.pigeons ?? 0;
  return [
    line("Part A", QUICK, `Part A is polynomial, but it gives a wrong yes on ${fooledAt("partA")} pigeons already.`),
    line(
      "Rooted",
      QUICK,
      `Rooted reruns Part A only polynomially often, so it is quick. But it gives a wrong yes on ${fooledAt("rooted")} pigeons, as it does on Parity.`,
    ),
    line(
      "Merges",
      RIGHT,
      `Enough merges always settle the question. But those that Nabla finds here keep ${listed(trials.slice(0, 3).map(widthText))} variables, and each variable can double the rows.`,
    ),
    line(
      "Cases",
      RIGHT,
      `Enough splits always settle the question. But the proofs that Nabla finds here have ${listed(trials.map(({ cases }) => numeral(cases)))} cases.`,
    ),
  ];
}

function sentenceOf(trial: PigeonTrial): string {
  const { pigeons, variables, rooted, cases } = trial;
  return `${pigeons} pigeons take ${variables} variables. Rooted ${rooted ? "says no" : "is fooled"}, and the proof found has ${counted(cases, "case")}.`;
}

function Costs({ loaded: trials }: { loaded: PigeonTrial[] }): JSX.Element {
  const slides = useMemo(() => {
    const script = { length: trials.length - 1, sentence: (step: number) => sentenceOf(trials[step] as PigeonTrial) };
    return new Slides(script, within(learn.figure, "step"));
  }, [trials]);
  const picture = useStage({ title: "What repairs cost", steppable: slides });
  const quiz = picking(
    linesOf(trials),
    "Step to add pigeons. The quick methods can be fooled, and the right ones can take exponential time, so none gives P = NP. Whether some other method is both, nobody knows.",
  );
  const shown = trials.slice(0, slides.position + 1);
  const most = Math.max(...trials.map(({ cases }) => cases));
  const verdict = (refutes: boolean): JSX.Element => <td class={refutes ? undefined : "alarm"}>{said(refutes)}</td>;
  return (
    <>
      <div class="exhibit">
        <div ref={picture} class="costs">
          <table>
            <thead>
              <tr>
                {["Pigeons", "Part A", "Rooted", "Variables in a merge", "Cases"].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {trials.map((trial) => (
                <tr key={trial.pigeons}>
                  <th scope="row">{trial.pigeons}</th>
                  {shown.includes(trial) ? (
                    <>
                      {verdict(trial.partA)}
                      {verdict(trial.rooted)}
                      <td>{widthText(trial)}</td>
                      <td>
                        {numeral(trial.cases)}
                        <span class="bar" style={`width: ${(100 * trial.cases) / most}%`} />
                      </td>
                    </>
                  ) : (
                    Array.from({ length: 4 }, (_, column) => <td key={column}>?</td>)
                  )}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <Stepping of={slides} mark={quiz.mark} />
      </div>
      <Reply {...quiz} />
    </>
  );
}

export const Repairs = withLoaded(
  "Trying the repairs",
  (_, signal) => inSolver((solver) => solver.tryPigeons(PIGEONS), signal),
  Costs,
);
