import type { ComponentChildren, JSX } from "preact";
import { LARGEST_SEED } from "../../state/screen/fields";
import { FRESH_RUN, type RunState } from "../../state/screen/run";
import type { Player } from "../../state/stepping/player";
import { NumberField } from "../../ui/fields";
import { Picker } from "../../ui/picker";
import { METHOD_NAMES, ROOTED_CREDIT, SCHEDULE_NAMES } from "../../words/methods";
import { applicationName, vertexName } from "../../words/names";

interface Props {
  player: Player;
  /** Another schedule or seed starts the run again. */
  onRestart: (run: RunState) => void;
  /** Otherwise another method goes on from where Part A stands. */
  restartsForMethod?: boolean;
  children?: ComponentChildren;
}

export function RunOptions({ player, onRestart, restartsForMethod, children }: Props): JSX.Element {
  const restart = (options: Partial<RunState>): void => onRestart({ ...FRESH_RUN, ...player.options, ...options });
  const hint = player.frame.value.status === "waiting" ? player.run.hint() : undefined;
  const watched = player.watched.value;
  return (
    <div class="run-options">
      <Picker
        label="Method"
        value={player.method.value}
        options={METHOD_NAMES}
        onPick={(method) => (restartsForMethod ? restart({ method }) : player.setMethod(method))}
      />
      <Picker
        label="Schedule"
        value={player.schedule}
        options={SCHEDULE_NAMES}
        onPick={(schedule) => restart({ schedule })}
      />
      {player.schedule === "random" && (
        <NumberField
          label="Seed"
          value={player.seed}
          range={[0, LARGEST_SEED]}
          onChange={(seed) => restart({ seed })}
        />
      )}
      {children}
      {hint && (
        <details key={hint.step} class="hint note">
          <summary>Hint</summary>
          <button class="link" onClick={() => player.apply(hint.source ?? 0, hint.vertex)}>
            Try {applicationName(hint.source ?? 0, hint.vertex)}
          </button>
        </details>
      )}
      {watched !== undefined && (
        <button class="small" onClick={() => (player.watched.value = undefined)}>
          Stop watching {vertexName(watched)}
        </button>
      )}
      {player.method.value === "rooted" && <span class="note credit">{ROOTED_CREDIT}</span>}
    </div>
  );
}
