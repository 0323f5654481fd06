// What the current view shows. The keys, the clicker and the exports act on this, whatever the view.
import { computed, signal } from "@preact/signals";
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
