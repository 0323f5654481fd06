// What the user has typed. Editing another formula starts another draft, so that none is overwritten.
import { signal } from "@preact/signals";
import type { Encoding } from "../../engine/stepper";
import { load, store } from "./storage";

const KEPT_DRAFTS = 12;

export interface Draft {
  id: string;
  text: string;
  title?: string | undefined;
  /** Without one it is Tseitin's, until the text is changed. */
  encoding?: Encoding | undefined;
}

function isDraft(value: unknown): value is Draft {
  const { id, text } = (value ?? {}) as Partial<Record<keyof Draft, unknown>>;
  return typeof id === "string" && typeof text === "string";
}

function storedDrafts(): Draft[] {
  const { drafts } = load("drafts");
  return Array.isArray(drafts) ? drafts.filter(isDraft) : [];
}

/** Latest first. */
export const drafts = signal(storedDrafts());

export function findDraft(id: unknown): Draft | undefined {
  return drafts.peek().find((draft) => draft.id === id);
}

export function newDraftId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** The largest other draft in storage, if this one would fit in its place. */
export function draftInTheWay({ id, text }: Draft): Draft | undefined {
  const others = storedDrafts().filter((other) => other.id !== id && other.text.length > text.length);
  return others.sort((a, b) => b.text.length - a.text.length)[0];
}

export function forgetDraft(id: string): void {
  const without = (all: Draft[]): Draft[] => all.filter((draft) => draft.id !== id);
  drafts.value = without(drafts.peek());
  store("drafts", { drafts: without(storedDrafts()) });
}

/** Returns whether the browser kept it. */
export function keepDraft(draft: Draft): boolean {
  const after = (others: Draft[]): Draft[] =>
    [draft, ...others.filter(({ id }) => id !== draft.id)].slice(0, KEPT_DRAFTS);
  drafts.value = after(drafts.peek());
  // Another tab may have added drafts, and one of this tab's may have been too large to store.
  return store("drafts", { drafts: after(storedDrafts()) });
}
