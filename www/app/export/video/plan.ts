import type { Steppable } from "../../../state/stepping/steppable";

/** At the normal speed that is up to eight minutes. */
export const MOST_FILMED_STEPS = 200;

/** A video opens on step `from` and ends on step `to`. */
export interface StepRange {
  from: number;
  to: number;
}

/** All the steps if they fit, and otherwise as many as fit from the current one. */
export function defaultRange({ position, timeline: { length } }: Steppable): StepRange {
  const from = Math.max(0, Math.min(position, length - MOST_FILMED_STEPS));
  return { from, to: Math.min(length, from + MOST_FILMED_STEPS) };
}

export function checkRange({ from, to }: StepRange): void {
  if (to <= from) throw new Error("The last step must come after the first.");
  if (to - from > MOST_FILMED_STEPS) throw new Error(`A video takes up to ${MOST_FILMED_STEPS} steps. Choose fewer.`);
}
