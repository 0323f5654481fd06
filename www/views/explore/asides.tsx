import type { JSX } from "preact";
import type { Player } from "../../state/stepping/player";
import { standingOf } from "../../state/stepping/standing";
import { ROOTED_CREDIT } from "../../words/methods";
import { applicationName, vertexName } from "../../words/names";

function Hint({ player }: { player: Player }): JSX.Element | null {
  const { position } = player.frame.value;
  const hint = player.run.hint();
  if (!hint) return null;
  const { source = 0, vertex } = hint;
  return (
    <details key={position} class="hint note">
      <summary>Hint</summary>
      <button class="link" onClick={() => player.apply(source, vertex)}>
        Try {applicationName(source, vertex)}
      </button>
    </details>
  );
}

/** What only some runs have to say: a hint, the vertex that is watched, and whose method Rooted is. */
export function Asides({ player }: { player: Player }): JSX.Element {
  const watched = player.watched.value;
  return (
    <>
      {standingOf(player).status === "waiting" && <Hint player={player} />}
      {watched !== undefined && (
        <button class="small" onClick={() => (player.watched.value = undefined)}>
          Stop watching {vertexName(watched)}
        </button>
      )}
      {player.method.value === "rooted" && <span class="note credit">{ROOTED_CREDIT}</span>}
    </>
  );
}
