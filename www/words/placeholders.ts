import type { Namer } from "./names";

/** Puts names in place of the numbers in braces, by which the engine's texts refer to variables. */
export function withNames(text: string, namer: Namer): string {
  return text.replace(/\{(\d+)\}/g, (_, number: string) => namer.name(Number(number)));
}
