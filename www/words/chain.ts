import { withNames } from "../engine/placeholders";
import type { ArgumentLine } from "../engine/stepper";
import type { Namer } from "./names";

/** A line of an argument as a sentence, with the word that ties it to the one before. */
export function sentenceOf(namer: Namer, { kind, text, premises }: ArgumentLine, isFirst: boolean): string {
  const named = (template: string): string => withNames(template, namer);
  if (kind === "supposition") return named(`Suppose that ${text}.`);
  // A name is still a number in braces here, so it keeps its own letter case.
  if (isFirst) return named(`${text.replace(/^[a-z](?![₀-₉])/, (letter) => letter.toUpperCase())}.`);
  if (kind === "clash") return named(`But ${text}.`);
  return named(`${premises.length > 0 ? "So" : "Also,"} ${text}.`);
}
