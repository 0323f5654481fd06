import type { JSX } from "preact";
import "./transport.css";

interface ControlProps {
  name: string;
  enabled: boolean;
  onPress: () => void;
  primary?: boolean;
}

/** A button that keeps the focus when it has nothing left to do. */
export function Control({ name, enabled, onPress, primary }: ControlProps): JSX.Element {
  return (
    <button class={primary ? "primary" : undefined} aria-disabled={!enabled} onClick={enabled ? onPress : undefined}>
      {name}
    </button>
  );
}

export interface Steppable {
  step(): void;
  back(): void;
  reset(): void;
  play(): void;
  pause(): void;
}

interface Props {
  of: Steppable;
  atStart: boolean;
  canGoOn: boolean;
  playing: boolean;
}

/** The buttons that a run and a walk have in common. */
export function Controls({ of, atStart, canGoOn, playing }: Props): JSX.Element {
  return (
    <>
      <Control name="Reset" enabled={!atStart} onPress={() => of.reset()} />
      <Control name="Back" enabled={!atStart} onPress={() => of.back()} />
      <Control name={playing ? "Pause" : "Play"} enabled={canGoOn} onPress={() => (playing ? of.pause() : of.play())} />
      <Control name="Step" enabled={canGoOn} onPress={() => of.step()} primary />
    </>
  );
}

/** The arrow keys and, where they are not needed for scrolling, the keys that a slide clicker sends. */
export function steppingKeys(of: Steppable, clicker: boolean): Record<string, () => void> {
  const [step, back] = [(): void => of.step(), (): void => of.back()];
  return { ArrowRight: step, ArrowLeft: back, ...(clicker && { PageDown: step, PageUp: back }) };
}
