import { computed } from "@preact/signals";

/** A value that can be read, followed and set, wherever it is kept. A signal is one. */
export interface Slot<Value> {
  value: Value;
  peek(): Value;
}

export type Slots<Whole> = { readonly [Name in keyof Whole]: Slot<Whole[Name]> };

/** One field of a slot's value. Its readers are not woken when another field changes. */
export function within<Whole, Name extends keyof Whole>(whole: Slot<Whole>, name: Name): Slot<Whole[Name]> {
  const part = computed(() => whole.value[name]);
  return {
    get value() {
      return part.value;
    },
    set value(next) {
      if (next !== part.peek()) whole.value = { ...whole.peek(), [name]: next };
    },
    peek: () => part.peek(),
  };
}

export function slotsOf<Whole extends object>(whole: Slot<Whole>): Slots<Whole> {
  const names = Object.keys(whole.peek()) as (keyof Whole)[];
  return Object.fromEntries(names.map((name) => [name, within(whole, name)])) as Slots<Whole>;
}
