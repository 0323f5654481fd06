import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { aboutExample } from "../../engine/examples";
import type { Formula } from "../../engine/formula";
import { withNames } from "../../engine/placeholders";
import { templateOf } from "../../engine/sayings";
import type { DpllStatus, Verdict } from "../../engine/stepper";
import { asking } from "../../state/screen/screen";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { beats } from "../../state/stepping/frame";
import { METHODS } from "../../words/methods";
import { answerGiven, questionOf } from "../../words/question";
import { answerOf } from "./answers";

/** More than fill its two lines on any narrow screen. */
const SHOWN = { statements: 24, literals: 12 };

/** On the graph the verdict is Part A's, whichever method follows it. */
function verdictOf(player: AnyPlayer): { name: string; verdict: Verdict | DpllStatus } {
  switch (player.kind) {
    case "graph":
      return { name: "Part A", verdict: player.frame.value.verdict };
    case "clauses":
      return { name: METHODS[player.method.value].name, verdict: player.frame.value.status };
  }
}

export function BriefVerdict({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const { name, verdict } = verdictOf(player);
  const says = answerOf(formula, verdict).toLowerCase();
  const truth = verdict === "running" || asking.value || formula.awaitsChoice ? undefined : formula.truth.value?.answer;
  return (
    <span key={verdict} {...beats(player.beat, "brief-verdict")}>
      {formula.summary.conclusion ? "Follows?" : "Satisfiable?"}{" "}
      <span class={verdict === "running" ? undefined : "with-result"}>
        {name}: <b class={verdict === "affirmed" && truth === "UNSAT" ? "alarm" : undefined}>{says}</b>
        {truth && (
          <>
            {" "}
            · Truth: <b>{answerGiven(formula, truth === "SAT").toLowerCase()}</b>
          </>
        )}
      </span>
    </span>
  );
}

/** The first statements, as they were written. */
function opening(formula: Formula): string {
  const texts: string[] = [];
  let clause = 0;
  while (clause < formula.summary.clauses && texts.length < SHOWN.statements) {
    const statement = formula.instance.statement(clause);
    const literals = formula.clause(clause);
    const cut = literals.length > SHOWN.literals ? " ∨ …" : "";
    texts.push(withNames(statement?.template ?? templateOf(literals.subarray(0, SHOWN.literals)) + cut, formula));
    clause = (statement?.last ?? clause) + 1;
  }
  return [...texts, ...(clause < formula.summary.clauses ? ["…"] : [])].join("\u00a0· ");
}

/** On a narrow screen the formula and the verdict are far down the page, so the first screen has them in brief. */
export function Glance({ player, children }: { player: AnyPlayer; children: ComponentChildren }): JSX.Element {
  const { formula } = player;
  const statements = useMemo(() => aboutExample(formula.source.example)?.means ?? opening(formula), [formula]);
  const notice = formula.summary.notices.find(({ doubt }) => !doubt);
  return (
    <section class="glance" data-print="hidden" aria-label="In brief">
      <b class="clipped">{formula.source.title}</b>
      <BriefVerdict player={player} />
      <p class="note">{questionOf(formula, notice?.message ?? statements)}</p>
      {children}
    </section>
  );
}
