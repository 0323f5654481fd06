import type { ReadonlySignal } from "@preact/signals";

/** Makes the running component, effect or computed value run again whenever one of these signals changes. */
export function track(...signals: readonly ReadonlySignal<unknown>[]): void {
  // Reading a signal's value is what subscribes to it.
  signals.forEach((signal) => signal.value);
}
