import type { JSX } from "preact";
import { goTo } from "../../state/address/address";
import { REASON } from "../../state/screen/hole";
import { asking, explore } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";

/** What opens the reason for the run's conclusion, if it has one. */
function reasonOpener(player: Player): (() => void) | undefined {
  const { formula } = player;
  const { emptied, status, rows } = player.frame.value;
  if (emptied !== undefined) return () => player.askWhy(emptied);
  const truth = formula.truth.value?.answer;
  if (status !== "affirmed" || asking.value || !truth) return undefined;
  if (truth === "UNSAT") return () => goTo({ view: "hole", hole: { page: "formula", reason: REASON.initial } });
  if (formula.summary.conclusion) return () => (explore.model.value = true);
  // The conclusion names the true variables, and the first that took a step to find is the one to ask about.
  const derived = player.knowledge.value.latest.filter(({ step }) => step > 0);
  const named = derived.find(({ literal }) => literal > 0) ?? derived.at(-1);
  if (named) return () => player.askWhyKnown(Math.abs(named.literal));
  return () => {
    const isProof = !player.hasChosen.value && (formula.reading.acyclic || formula.instance.isModel(rows));
    (isProof ? explore.safe : explore.model).value = true;
    requestAnimationFrame(() => document.querySelector(".verdict")?.scrollIntoView({ block: "nearest" }));
  };
}

/** One press from a conclusion to its reason. */
export function Why({ player }: { player: Player }): JSX.Element | undefined {
  const open = reasonOpener(player);
  return (
    open && (
      <button class="small" onClick={open}>
        Why?
      </button>
    )
  );
}
