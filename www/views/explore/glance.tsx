import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { asking } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { literalText } from "../../words/names";

/** More than fill its two lines on any narrow screen. */
const SHOWN = { clauses: 24, literals: 12 };
const SAYS = { running: "not yet", affirmed: "yes", refuted: "no" };

/** On a narrow screen the formula and the verdict are far down the page, so the first screen has them in brief. */
export function Glance({ player: { formula, frame } }: { player: Player }): JSX.Element {
  const clauses = useMemo(() => {
    const { instance, summary } = formula;
    const texts = Array.from({ length: Math.min(summary.clauses, SHOWN.clauses) }, (_, index) => {
      const literals = Array.from(instance.clause(index).subarray(0, SHOWN.literals + 1), (literal, place) =>
        place < SHOWN.literals ? literalText(formula, literal) : "…",
      );
      return `(${literals.join("\u00a0∨\u00a0")})`;
    });
    return [...texts, ...(summary.clauses > SHOWN.clauses ? ["…"] : [])].join(" ∧ ");
  }, [formula]);
  const { verdict } = frame.value;
  const truth = verdict === "running" || asking.value ? undefined : formula.truth.value?.answer;
  return (
    <section class="glance" aria-label="In brief">
      <b class="clipped">{formula.source.title}</b>
      <span>
        Part A: <b class={verdict === "affirmed" && truth === "UNSAT" ? "alarm" : undefined}>{SAYS[verdict]}</b>
        {truth && (
          <>
            {" "}
            · Truth: <b>{truth === "SAT" ? "yes" : "no"}</b>
          </>
        )}
      </span>
      <p class="note">{clauses}</p>
    </section>
  );
}
