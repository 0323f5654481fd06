import type { ComponentChildren, JSX } from "preact";
import { LARGEST_SEED } from "../../state/screen/fields";
import { FRESH_RUN, type RunState } from "../../state/screen/run";
import { type AnyPlayer, isDpll, methodOf } from "../../state/stepping/any-player";
import type { Player } from "../../state/stepping/player";
import { NumberField } from "../../ui/fields";
import { Picker } from "../../ui/picker";
import { ALL_METHOD_NAMES, isDpllMethod, ROOTED_CREDIT, SCHEDULE_NAMES } from "../../words/methods";
import { applicationName, vertexName } from "../../words/names";

interface Props {
  player: AnyPlayer;
  /** Another schedule or seed starts the run again. */
  onRestart: (run: RunState) => void;
  /** Otherwise another of the paper's methods goes on from where Part A stands. */
  restartsForMethod?: boolean;
  children?: ComponentChildren;
}

function ScheduleOptions({
  player,
  restart,
}: {
  player: Player;
  restart: (options: Partial<RunState>) => void;
}): JSX.Element {
  return (
    <>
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
    </>
  );
}

function Asides({ player }: { player: Player }): JSX.Element {
  const hint = player.frame.value.status === "waiting" ? player.run.hint() : undefined;
  const watched = player.watched.value;
  return (
    <>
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
    </>
  );
}

export function RunOptions({ player, onRestart, restartsForMethod, children }: Props): JSX.Element {
  const restart = (options: Partial<RunState>): void => onRestart({ ...FRESH_RUN, ...player.options, ...options });
  const pick = (method: RunState["method"]): void => {
    if (restartsForMethod || isDpll(player) || isDpllMethod(method)) restart({ method });
    else player.setMethod(method);
  };
  return (
    <div class="run-options">
      <Picker label="Method" value={methodOf(player)} options={ALL_METHOD_NAMES} onPick={pick} />
      {!isDpll(player) && <ScheduleOptions player={player} restart={restart} />}
      {children}
      {!isDpll(player) && <Asides player={player} />}
    </div>
  );
}
