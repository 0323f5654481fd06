// What a run of either kind has made of the variables: the terms in which boards and comparisons draw it.
import type { Formula } from "../../engine/formula";
import type { AnyPlayer } from "./any-player";
import type { StepVariables } from "./run-player";

/** A literal is in a `clash` when its variable has no value left. */
export type Truth = "true" | "false" | "open" | "clash";

export interface Values extends StepVariables {
  position: number;
  beat: number;
  truthOf: (literal: number) => Truth;
}

const TRUTHS: Truth[] = ["clash", "true", "false", "open"];
const OPPOSITES: Truth[] = ["clash", "false", "true", "open"];

const places = new WeakMap<Formula, Map<number, number>>();

/** Where a variable stands among a run's domains. Most formulas number theirs without gaps, and need no table. */
function placeOf(formula: Formula, variable: number): number {
  let table = places.get(formula);
  if (!table) {
    const numbers = formula.instance.variables();
    const gapless = numbers.at(-1) === numbers.length;
    places.set(formula, (table = new Map(gapless ? [] : Array.from(numbers, (number, place) => [number, place]))));
  }
  return table.get(variable) ?? variable - 1;
}

export function valuesOf(player: AnyPlayer): Values {
  const domains = player.run.domains();
  const truthOf = (literal: number): Truth =>
    (literal > 0 ? TRUTHS : OPPOSITES)[domains[placeOf(player.formula, Math.abs(literal))] ?? 3] ?? "open";
  return { position: player.position, beat: player.beat, truthOf, ...player.stepVariables };
}
