import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { asking, explore } from "../../state/screen/screen";
import { type AnyPlayer, isDpll } from "../../state/stepping/any-player";
import type { Player } from "../../state/stepping/player";
import { standingOf } from "../../state/stepping/standing";
import { METHODS } from "../../words/methods";
import { literalText } from "../../words/names";
import { answerOf } from "./answers";

/** More than fill its two lines on any narrow screen. */
const SHOWN = { clauses: 24, literals: 12 };
const SAYS = { running: "undecided", affirmed: "yes", refuted: "no" };

export function BriefVerdict({ player }: { player: AnyPlayer }): JSX.Element {
  const { formula } = player;
  const verdict = isDpll(player) ? player.frame.value.status : player.frame.value.verdict;
  const [name, says] = isDpll(player)
    ? [METHODS[player.method.value].name, answerOf(player).toLowerCase()]
    : ["Part A", SAYS[player.frame.value.verdict]];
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

/** Opens what bears the verdict out, and goes down the page to it. */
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
    const { instance, summary } = formula;
    const texts = Array.from({ length: Math.min(summary.clauses, SHOWN.clauses) }, (_, index) => {
      const literals = Array.from(instance.clause(index).subarray(0, SHOWN.literals + 1), (literal, place) =>
        place < SHOWN.literals ? literalText(formula, literal) : "…",
      );
      return `(${literals.join("\u00a0∨\u00a0")})`;
    });
    return [...texts, ...(summary.clauses > SHOWN.clauses ? ["…"] : [])].join(" ∧ ");
  }, [formula]);
  // A doubt about the reading is a doubt about the verdict, so it stands next to that.
  const [notice] = formula.reviewed.value?.summary.notices ?? [];
  return (
    <section class="glance" aria-label="In brief">
      <b class="clipped">{formula.source.title}</b>
      <span>
        <BriefVerdict player={player} />{" "}
        {!isDpll(player) && standingOf(player).verdict !== "running" && !asking.value && (
          <button class="link" onClick={() => explain(player)}>
            Why?
          </button>
        )}
      </span>
      {notice ? <p class="note alarm">{notice.message}</p> : !isDpll(player) && <p class="note">{clauses}</p>}
    </section>
  );
}
