import type { ComponentChildren, JSX } from "preact";
import { back, motion, nextChange, pause, play, reset, step, toEnd } from "../../state/stepping/playback";
import { type Speed, speed, SPEEDS } from "../../state/stepping/speed";
import type { Steppable } from "../../state/stepping/steppable";
import { Picker } from "../../ui/picker";
import { Control } from "./control";
import { Timeline } from "./timeline";
import "./transport.css";

const SPEED_NAMES = Object.fromEntries(Object.keys(SPEEDS).map((name) => [name, name])) as Record<Speed, string>;

interface Props {
  of: Steppable;
  /** A figure has only the buttons. A handful of steps needs no way to skip, either. */
  size?: "full" | "figure" | "handful";
  /** What follows the timeline, in place of the speed alone. */
  options?: ComponentChildren;
  /** More buttons. */
  children?: ComponentChildren;
}

export function SpeedPicker(): JSX.Element {
  return <Picker label="Speed" value={speed.value} options={SPEED_NAMES} onPick={(picked) => (speed.value = picked)} />;
}

export function Transport({ of, size = "full", options = <SpeedPicker />, children }: Props): JSX.Element {
  const { canGoOn, position } = of;
  const playing = motion.value === "playing";
  const travelling = motion.value === "travelling";
  return (
    <div class="transport" data-control>
      <div class="buttons" role="group" aria-label="Run">
        <Control name="Reset" enabled={position > 0} onPress={() => reset(of)} />
        <Control name="Back" enabled={position > 0} onPress={() => back(of)} />
        <Control name={playing ? "Pause" : "Play"} enabled={canGoOn} onPress={playing ? pause : () => play(of)} />
        <Control name="Step" enabled={canGoOn} onPress={() => step(of)} primary />
        {size !== "handful" && (
          <>
            <Control name="Next change" enabled={canGoOn} onPress={() => nextChange(of)} />
            <Control
              name={travelling ? "Cancel" : "To end"}
              enabled={canGoOn}
              onPress={travelling ? pause : () => toEnd(of)}
            />
          </>
        )}
        {children}
      </div>
      {size === "full" && (
        <>
          <Timeline of={of} />
          {options}
        </>
      )}
    </div>
  );
}
