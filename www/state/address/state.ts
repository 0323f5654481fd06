// What the whole page is showing.
import { signal } from "@preact/signals";
import type { Draft } from "../storage/drafts";
import type { Player } from "../stepping/player";
import type { FormulaAddress, Place } from "./link";

export interface Opened {
  player: Player;
  address: FormulaAddress;
}

export interface Problem {
  message: string;
  remedy?: { label: string; act: () => void } | undefined;
}

export const opened = signal<Opened | undefined>(undefined);
export const place = signal<Place>({ view: "explore" });
/** The draft that the editor started with, while it is open. */
export const editing = signal<Draft | undefined>(undefined);
/** A formula on its way in. Until it has arrived, the one before stays as it was. */
export const arriving = signal<{ title: string; cancel: () => void } | undefined>(undefined);
export const problem = signal<Problem | undefined>(undefined);
