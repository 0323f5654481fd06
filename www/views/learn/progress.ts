import { signal } from "@preact/signals";
import { load, store } from "../../state/storage/storage";

/** Chapters by their page name, their questions as "page#2", and exercises as "page/seed". */
function stored(): string[] {
  const { done } = load("progress");
  return Array.isArray(done) ? done.filter((entry) => typeof entry === "string") : [];
}

export const progress = signal(new Set(stored()));
export const progressIsKept = signal(true);

function markDone(entry: string): void {
  if (progress.peek().has(entry)) return;
  // Another tab may have added to it.
  progress.value = new Set([...stored(), ...progress.peek(), entry]);
  progressIsKept.value = store("progress", { done: [...progress.peek()] });
}

/** A page is done once each of its questions has been answered. */
export function markAnswered(page: string, question: number, questions: number): void {
  const entryOf = (number: number): string => `${page}#${number}`;
  if (questions > 1) markDone(entryOf(question));
  const all = Array.from({ length: questions }, (_, index) => entryOf(index + 1));
  if (questions === 1 || all.every((entry) => progress.peek().has(entry))) markDone(page);
}

export function solvedCount(page: string): number {
  return [...progress.value].filter((entry) => entry.startsWith(`${page}/`)).length;
}
