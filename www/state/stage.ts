// What the current view shows. The keys, the clicker and the exports act on this, whatever the view.
import { computed, type Signal, signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Formula } from "../engine/formula";
import type { Records } from "../ui/csv";
import { pause } from "./stepping/playback";
import type { Player } from "./stepping/player";
import type { Steppable } from "./stepping/steppable";

export interface Exhibit {
  /** It names the exported files. */
  title: string;
  steppable?: Steppable | undefined;
  /** The formula that is shown, for its clauses and its graph. */
  formula?: Formula | undefined;
  /** The run that is shown, for its steps. */
  player?: Player | undefined;
  /** A plot's data, one record a line. */
  records?: (() => Records) | undefined;
}

export interface Stage extends Exhibit {
  /** The element that holds the picture. */
  picture: RefObject<HTMLElement | null>;
}

/** An exhibit can open another below it, as an exercise opens its explanation. The latest is the one that counts. */
const exhibits = signal<Stage[]>([]);

export const stage = computed(() => exhibits.value.at(-1));

/** Makes the exhibit the current one while the component is mounted. Give the returned ref to the element that holds the picture. */
export function useStage<Holder extends HTMLElement = HTMLDivElement>(exhibit: Exhibit): RefObject<Holder | null> {
  const picture = useRef<Holder>(null);
  useLayoutEffect(() => {
    const own = { ...exhibit, picture };
    exhibits.value = [...exhibits.peek(), own];
    return () => {
      exhibits.value = exhibits.peek().filter((other) => other !== own);
    };
  }, Object.values(exhibit));
  useLayoutEffect(() => pause, [exhibit.steppable]);
  return picture;
}

/** Turns to the next or the previous chapter or tab, in a view that has them. */
export const turnPage = signal<((by: 1 | -1) => void) | undefined>(undefined);

/** Keeps `value` in a signal while the component is there. */
function useOffer<Value>(offered: Signal<Value | undefined>, value: Value | undefined): void {
  useLayoutEffect(() => {
    offered.value = value;
    return () => {
      if (offered.peek() === value) offered.value = undefined;
    };
  });
}

export function usePages(turn: (by: 1 | -1) => void): void {
  useOffer(turnPage, turn);
}

/** Shows the answer to the question on screen, while it is still hidden. A clicker does that before it turns the page. */
export const revealAnswer = signal<(() => void) | undefined>(undefined);

export function useReveal(reveal: (() => void) | undefined): void {
  useOffer(revealAnswer, reveal);
}
