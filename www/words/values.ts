// What it means that one or two variables cannot have certain values.
import type { Namer } from "./names";

const opposite = (letter = ""): string => (letter === "T" ? "F" : "T");
const truth = (letter = ""): string => (letter === "T" ? "true" : "false");

/** Each verb as a fact and as a demand. */
const VERBS = {
  fact: { is: "is", are: "are", areNot: "are not", differ: "differ" },
  demand: { is: "must be", are: "must be", areNot: "must not be", differ: "must differ" },
};

/**
 * Such as "wet is true" or "a and b differ". `forbidden` holds some, but not all, of the variables' joint values,
 * such as TF and FT, and the words rule out exactly those.
 */
export function withoutValues(
  namer: Namer,
  variables: number[],
  forbidden: string[],
  mood: keyof typeof VERBS = "fact",
): string {
  const { is, are, areNot, differ } = VERBS[mood];
  const [first, second] = variables.map((variable) => namer.name(variable));
  const [one = "", other = ""] = forbidden;
  if (second === undefined) return `${first} ${is} ${truth(opposite(one))}`;
  if (forbidden.length === 1) {
    if (one === "TT") return `${first} and ${second} ${areNot} both true`;
    if (one === "FF") return `${first} or ${second} ${is} true`;
    const [cause, effect] = one === "TF" ? [first, second] : [second, first];
    return `if ${cause} is true then ${effect} ${is} true`;
  }
  if (forbidden.length === 2) {
    if (one[0] === other[0]) return `${first} ${is} ${truth(opposite(one[0]))}`;
    if (one[1] === other[1]) return `${second} ${is} ${truth(opposite(one[1]))}`;
    return `${first} and ${second} ${forbidden.includes("TT") ? differ : `${are} equal`}`;
  }
  const left = ["TT", "TF", "FT", "FF"].find((values) => !forbidden.includes(values)) ?? "";
  if (left[0] === left[1]) return `${first} and ${second} ${are} ${truth(left[0])}`;
  return `${first} ${is} ${truth(left[0])} and ${second} ${is} ${truth(left[1])}`;
}
