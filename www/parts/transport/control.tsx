import type { JSX } from "preact";

interface Props {
  name: string;
  enabled: boolean;
  onPress: () => void;
  primary?: boolean;
}

/** A button that keeps the focus when it has nothing left to do. */
export function Control({ name, enabled, onPress, primary }: Props): JSX.Element {
  return (
    <button class={primary ? "primary" : undefined} aria-disabled={!enabled} onClick={enabled ? onPress : undefined}>
      {name}
    </button>
  );
}
