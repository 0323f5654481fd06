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

/** By domain: bit 0 is set while the variable may be true, and bit 1 while it may be false. */
const TRUTH_OF_VARIABLE: Truth[] = ["clash", "true", "false", "open"];
const TRUTH_OF_NEGATION: Truth[] = ["clash", "false", "true", "open"];
const BOTH_VALUES = 0b11;

const variableNumbers = new WeakMap<Formula, Uint32Array>();

/** Where a variable is among the ascending `numbers`, or beyond them if it is higher than all. */
function indexAmong(numbers: Uint32Array, variable: number): number {
  // Most formulas number their variables without gaps.
  if (numbers[variable - 1] === variable) return variable - 1;
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((numbers[middle] ?? Infinity) < variable) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function valuesOf(player: AnyPlayer): Values {
  const { formula } = player;
  const numbers = variableNumbers.get(formula) ?? formula.instance.variables();
  variableNumbers.set(formula, numbers);
  const domains = player.run.domains();
  const truthOf = (literal: number): Truth => {
    const domain = domains[indexAmong(numbers, Math.abs(literal))] ?? BOTH_VALUES;
    return (literal > 0 ? TRUTH_OF_VARIABLE : TRUTH_OF_NEGATION)[domain] ?? "open";
  };
  return { position: player.position, beat: player.beat, truthOf, ...player.stepVariables };
}
