import type { JSX } from "preact";
import { explore } from "../../state/screen/screen";
import { skipIdleSteps } from "../../state/stepping/asked";
import type { Player } from "../../state/stepping/player";
import { CheckField } from "../../ui/fields";
import { METHODS } from "../../words/methods";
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

/** It is on offer for any formula, so that it gives no answer away. */
export function SkipSwitch({ player }: { player: Player }): JSX.Element {
  const onChange = (checked: boolean): void => {
    explore.skip.value = checked;
    explore.answered.value = 0;
    skipIdleSteps(player);
  };
  return <CheckField label="Skip steps that remove nothing" checked={explore.skip.value} onChange={onChange} />;
}

/** What only some runs have to say: a hint, the vertex that is watched, and whose method it is. */
export function Asides({ player }: { player: Player }): JSX.Element {
  const watched = player.watched.value;
  const { credit } = METHODS[player.method.value];
  return (
    <>
      {player.status.value === "waiting" && <Hint player={player} />}
      {watched !== undefined && (
        <button class="small" onClick={() => (player.watched.value = undefined)}>
          Stop watching {vertexName(watched)}
        </button>
      )}
      {credit && <span class="note credit">{credit}</span>}
    </>
  );
}
