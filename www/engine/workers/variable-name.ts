import type { Instance } from "../stepper";
import { subscript } from "../subscript";

/** The user's name for a variable, or else a letter with its number. Among named variables a helper has a prime, as y₁ may be taken. */
export function variableName(
  instance: Pick<Instance, "helperRank" | "nameOf">,
  variable: number,
  example?: string,
): string {
  const helper = instance.helperRank(variable);
  if (helper !== undefined) return (instance.nameOf(1) === undefined ? "y" : "y′") + subscript(helper);
  return instance.nameOf(variable) ?? (example === "paper" ? "α" : "x") + subscript(variable);
}
