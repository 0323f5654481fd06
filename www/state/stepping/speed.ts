import { signal } from "@preact/signals";

/** `beat` is the length of one of an application's four beats in milliseconds; `stride` is the steps from one picture to the next. */
export const SPEEDS = {
  Slow: { beat: 1100, stride: 1 },
  Normal: { beat: 520, stride: 1 },
  Brisk: { beat: 170, stride: 1 },
  Fast: { beat: 0, stride: 1 },
  Fastest: { beat: 0, stride: 400 },
};

export type Speed = keyof typeof SPEEDS;

export const speed = signal<Speed>("Normal");

export function shiftSpeed(by: number): void {
  const names = Object.keys(SPEEDS) as Speed[];
  speed.value = names[names.indexOf(speed.value) + by] ?? speed.value;
}
