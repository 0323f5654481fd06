import type { ComponentChildren, JSX } from "preact";
import { LARGEST_SEED } from "../../state/screen/fields";
import { FRESH_RUN, type RunState } from "../../state/screen/run";
import type { AnyPlayer } from "../../state/stepping/any-player";
import { NumberField } from "../../ui/fields";
import { Picker } from "../../ui/picker";
import { ALL_METHODS, type AnyMethod, isGraphMethod, METHODS, SCHEDULE_NAMES } from "../../words/methods";
import { Asides } from "./asides";

const METHOD_NAMES = Object.fromEntries(ALL_METHODS.map((method) => [method, METHODS[method].name])) as Record<
  AnyMethod,
  string
>;

interface Props {
  player: AnyPlayer;
  /** Another schedule or seed starts the run again. */
  onRestart: (run: RunState) => void;
  /** Otherwise another of the paper's methods goes on from where Part A stands. */
  restartsForMethod?: boolean;
}

function restarting({ player, onRestart }: Props): (options: Partial<RunState>) => void {
  return (options) => onRestart({ ...FRESH_RUN, ...player.options, ...options });
}

export function MethodPicker(props: Props): JSX.Element {
  const { player, restartsForMethod } = props;
  const pick = (method: AnyMethod): void => {
    if (!restartsForMethod && player.kind === "graph" && isGraphMethod(method)) player.setMethod(method);
    else restarting(props)({ method });
  };
  return <Picker label="Method" value={player.method.value} options={METHOD_NAMES} onPick={pick} />;
}

export function SchedulePicker(props: Props): JSX.Element | null {
  const { player } = props;
  if (player.kind !== "graph") return null;
  const restart = restarting(props);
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

/** A run's options in a row, for one of two runs, where they are what is compared. */
export function RunOptions({ children, ...props }: Props & { children?: ComponentChildren }): JSX.Element {
  const { player } = props;
  return (
    <div class="run-options">
      <MethodPicker {...props} />
      <SchedulePicker {...props} />
      {children}
      {player.kind === "graph" && <Asides player={player} />}
    </div>
  );
}
