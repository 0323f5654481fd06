import type { JSX } from "preact";
import type { Player } from "../../state/stepping/player";
import { shiftSpeed, type Speed, speed, SPEEDS } from "../../state/stepping/speed";
import { useKeys } from "../../ui/keys";
import { Picker } from "../../ui/picker";
import { Control, Controls, steppingKeys } from "./controls";
import { Timeline } from "./timeline";

const SPEED_NAMES = Object.fromEntries(Object.keys(SPEEDS).map((name) => [name, name])) as Record<Speed, string>;

interface Props {
  player: Player;
  /** In a figure there are only the buttons and the arrow keys. */
  figure?: boolean;
  clicker?: boolean;
}

export function Transport({ player, figure = false, clicker = !figure }: Props): JSX.Element {
  const { position, status } = player.frame.value;
  const motion = player.motion.value;
  const canGoOn = status === "running";
  const [nextChange, toEnd] = [(): void => player.nextChange(), (): void => player.toEnd()];
  const pageKeys = {
    " ": (): void => (motion === "still" && canGoOn ? player.play() : player.pause()),
    n: nextChange,
    End: toEnd,
    Home: (): void => player.reset(),
    "+": (): void => shiftSpeed(1),
    "-": (): void => shiftSpeed(-1),
  };
  useKeys({ ...steppingKeys(player, clicker), ...(!figure && pageKeys) });
  return (
    <div class="transport">
      <div class="buttons" role="group" aria-label="Run">
        <Controls of={player} atStart={position === 0} canGoOn={canGoOn} playing={motion === "playing"} />
        <Control name="Next change" enabled={canGoOn} onPress={nextChange} />
        {motion === "travelling" ? (
          <Control name="Cancel" enabled onPress={() => player.pause()} />
        ) : (
          <Control name="To end" enabled={canGoOn} onPress={toEnd} />
        )}
      </div>
      {!figure && (
        <Picker label="Speed" value={speed.value} options={SPEED_NAMES} onPick={(picked) => (speed.value = picked)} />
      )}
      {!figure && <Timeline player={player} />}
    </div>
  );
}
