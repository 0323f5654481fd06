import { signal } from "@preact/signals";

/** What the pointer or the focus is on. A clause counts as the row that it excludes. */
export interface Pointed {
  vertex?: number;
  row?: string;
  variable?: number;
  /** All those of a region or a cell of a puzzle. */
  variables?: number[];
}

export const pointed = signal<Pointed>({});

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", () => void>;

/** Handlers that highlight `thing` everywhere, and go back to `around` on leaving it. */
export function pointsAt(thing: Pointed, around: Pointed = {}): Handlers {
  const enter = (): void => {
    pointed.value = thing;
  };
  return {
    onPointerEnter: enter,
    onFocus: enter,
    onPointerLeave: () => {
      pointed.value = around;
    },
    onBlur: () => {
      pointed.value = {};
    },
  };
}
