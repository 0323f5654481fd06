import type { JSX } from "preact";
import { ScreenLink } from "../../parts/links/screen-link";
import { REASON } from "../../state/screen/hole";
import { asking, explore } from "../../state/screen/screen";
import type { Player } from "../../state/stepping/player";
import { JOIN_TREE, ONE_ROW_EACH, WHY_A_TREE_IS_SAFE, WHY_IDLE } from "../../words/safety";
import { Continuation } from "./continuation";

function Meaning({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  // After a choice the rows are no longer Part A's, and the method's own result needs the space.
  const hasChosen = player.hasChosen.value;
  const { rows } = player.frame.peek();
  if (asking.value) {
    return (
      <p class="note">
        <b>Affirmed.</b> {!hasChosen && "No vertex is empty. Is there a model?"}
      </p>
    );
  }
  const rowsAreModel = !hasChosen && formula.instance.isModel(rows);
  if (rowsAreModel || formula.reading.acyclic) {
    const why = rowsAreModel ? ONE_ROW_EACH : `${JOIN_TREE} ${WHY_A_TREE_IS_SAFE}`;
    return (
      <p class="note">
        <b>Here that yes is a proof.</b>{" "}
        {!hasChosen &&
          (explore.safe.value ? (
            why
          ) : (
            <button class="link" onClick={() => (explore.safe.value = true)}>
              Why is that?
            </button>
          ))}
      </p>
    );
  }
  const idle = !hasChosen && formula.whyIdle && `Part A removed nothing. ${WHY_IDLE[formula.whyIdle]}`;
  if (formula.truth.value?.answer === "UNSAT") {
    return (
      <p class="note">
        <b class="alarm">Affirmed, and wrong.</b> {!hasChosen && "No vertex is empty, yet there is no model."}{" "}
        <ScreenLink to={{ view: "hole", hole: { page: "formula", reason: REASON.initial } }}>See why</ScreenLink>
        {idle && <span class="detail">{idle}</span>}
      </p>
    );
  }
  return (
    <p class="note">
      <b>Affirmed.</b> In general such a yes may be wrong.{" "}
      {!hasChosen && formula.truth.value && "Here it happens to be right."}
      {idle && <span class="detail">{idle}</span>}
    </p>
  );
}

/** What Part A's yes is worth here, and what can follow it. */
export function Affirmed({ player }: { player: Player }): JSX.Element {
  return (
    <>
      <Meaning player={player} />
      <Continuation player={player} />
    </>
  );
}
