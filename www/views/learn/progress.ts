import { signal } from "@preact/signals";
import { load, store } from "../../state/storage/storage";

/** Chapters by their page name, and exercises as "page/seed". */
function stored(): string[] {
  const { done } = load("progress");
  return Array.isArray(done) ? done.filter((entry) => typeof entry === "string") : [];
}

export const progress = signal(new Set(stored()));
export const progressIsKept = signal(true);

export function markDone(entry: string): void {
  if (progress.peek().has(entry)) return;
  // Another tab may have added to it.
  progress.value = new Set([...stored(), ...progress.peek(), entry]);
  progressIsKept.value = store("progress", { done: [...progress.peek()] });
}

export function solvedCount(page: string): number {
  return [...progress.value].filter((entry) => entry.startsWith(`${page}/`)).length;
}
