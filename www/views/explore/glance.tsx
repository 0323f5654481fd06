import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DpllStatus, Verdict } from "../../engine/stepper";
import { asking, explore } from "../../state/screen/screen";
import type { AnyPlayer } from "../../state/stepping/any-player";
import type { Player } from "../../state/stepping/player";
import { METHODS } from "../../words/methods";
import { literalText } from "../../words/names";
import { ANSWERS } from "./answers";

/** More than fill its two lines on any narrow screen. */
const SHOWN = { clauses: 24, literals: 12 };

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
  const says = ANSWERS[verdict].toLowerCase();
  const truth = verdict === "running" || asking.value ? undefined : formula.truth.value?.answer;
  return (
    <span>
      {name}: <b class={verdict === "affirmed" && truth === "UNSAT" ? "alarm" : undefined}>{says}</b>
      {truth && (
        <>
          {" "}
          · Truth: <b>{truth === "SAT" ? "yes" : "no"}</b>
        </>
      )}
    </span>
  );
}

/** Opens the model or the reason for the verdict, and scrolls to it. */
function explain(player: Player): void {
  const { emptied } = player.frame.peek();
  if (emptied === undefined) explore.model.value = player.formula.truth.value?.model !== undefined;
  else player.askWhy(emptied);
  document.querySelector(".verdict")?.scrollIntoView();
}

/** On a narrow screen the formula and the verdict are far down the page, so the first screen has them in brief. */
export function Glance({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const clauses = useMemo(() => {
    const { summary } = formula;
    const texts = Array.from({ length: Math.min(summary.clauses, SHOWN.clauses) }, (_, index) => {
      const literals = Array.from(formula.clause(index).subarray(0, SHOWN.literals + 1), (literal, place) =>
        place < SHOWN.literals ? literalText(formula, literal) : "…",
      );
      return `(${literals.join("\u00a0∨\u00a0")})`;
    });
    return [...texts, ...(summary.clauses > SHOWN.clauses ? ["…"] : [])].join(" ∧ ");
  }, [formula]);
  // A doubt about the reading is a doubt about the verdict, so it stands next to that.
  const [notice] = formula.summary.notices;
  return (
    <section class="glance" data-print="hidden" aria-label="In brief">
      <b class="clipped">{formula.source.title}</b>
      <span>
        <BriefVerdict player={player} />{" "}
        {player.kind === "graph" && player.verdict.value !== "running" && !asking.value && (
          <button class="link" onClick={() => explain(player)}>
            Why?
          </button>
        )}
      </span>
      {notice ? <p class="note alarm">{notice.message}</p> : player.kind === "graph" && <p class="note">{clauses}</p>}
    </section>
  );
}
