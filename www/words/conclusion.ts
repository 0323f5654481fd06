// What a run has shown, in one short sentence: what holds, what clashes, or that the yes is wrong.
import type { Formula } from "../engine/formula";
import type { Answer, Knowledge, StepEvent } from "../engine/stepper";
import { counted, listed, numeral } from "./english";
import { clauseName } from "./names";
import { failsConclusion, followsConclusion, unseenConclusion } from "./question";

/** A conclusion lists names up to this many letters in all, and counts the rest. */
const LISTED_LETTERS = 52;

/** Such as "a and b are true" or "a, b and 12 more are false". */
function having(formula: Formula, variables: ArrayLike<number>, value: boolean): string {
  const names: string[] = [];
  for (let index = 0; index < variables.length; index++) {
    const name = formula.name(variables[index] ?? 0);
    if (index > 0 && [...names, name].join(", ").length > LISTED_LETTERS) break;
    names.push(name);
  }
  const more = variables.length - names.length;
  const all = listed(more > 0 ? [...names, `${numeral(more)} more`] : names);
  return `${all} ${variables.length === 1 ? "is" : "are"} ${value}`;
}

export function modelInWords(formula: Formula, model: Int32Array): string {
  const trues = model.filter((literal) => literal > 0);
  if (trues.length === 0) return "every variable is false";
  return `${trues.length < model.length ? "only " : ""}${having(formula, trues, true)}`;
}

export function foundConclusion(formula: Formula, model: Int32Array): string {
  if (formula.summary.conclusion) return failsConclusion(formula, modelInWords(formula, model));
  return formula.source.puzzle ? "This is a solution." : `A solution: ${modelInWords(formula, model)}.`;
}

/** `event` is the last step, if there is one. No choice is in force. */
export function noConclusion(formula: Formula, event: StepEvent | undefined, emptied: number | undefined): string {
  if (formula.summary.conclusion) return followsConclusion(formula);
  const namesOf = (variables: number[]): string => listed(variables.map((variable) => formula.name(variable)));
  if (emptied === undefined) return `No solution: ${clauseName(formula.summary.emptyClause ?? 0)} is an empty clause.`;
  const variables = event?.kind === "application" ? event.shared : formula.variablesOf(emptied);
  if (variables.length === 1) return `No solution: ${namesOf(variables)} can be neither true nor false.`;
  return `No solution: no values are left for ${namesOf(variables)}.`;
}

function unrefutedConclusion(formula: Formula, method: string, truth: Answer | undefined): string {
  if (truth === "UNSAT") return unseenConclusion(formula, method);
  if (truth !== "SAT") return `${method} finds no contradiction, so it cannot show that the conclusion follows.`;
  const model = formula.truth.value?.model;
  return failsConclusion(formula, model && modelInWords(formula, model));
}

/** `truth` is missing while it is unknown or held back. */
export function yesConclusion(formula: Formula, method: string, truth: Answer | undefined, known: Knowledge): string {
  if (formula.summary.conclusion) return unrefutedConclusion(formula, method, truth);
  if (truth === "UNSAT") return `${method} says yes, and that is wrong: there is no solution.`;
  if (truth !== "SAT") return `${method} says yes: it finds no contradiction.`;
  const { variables } = formula.summary;
  if (known.count === 0) return `There is a solution, but ${method} fixes no variable.`;
  const isListed = known.latest.length === known.count && !formula.source.puzzle;
  const literals = Int32Array.from(known.latest, ({ literal }) => literal).sort((a, b) => Math.abs(a) - Math.abs(b));
  if (known.count === variables)
    return isListed ? `The one solution: ${modelInWords(formula, literals)}.` : "There is exactly one solution.";
  if (!isListed)
    return `There is a solution. ${method} fixes ${numeral(known.count)} of ${counted(variables, "variable")}.`;
  const value = literals.some((literal) => literal > 0);
  const shown = literals.filter((literal) => literal > 0 === value).map(Math.abs);
  return `There is a solution, and ${having(formula, shown, value)} in every one.`;
}

export const DEAD_END = "A dead end: no solution has these choices.";
