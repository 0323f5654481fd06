// A formula that ends in a question. It has a model exactly if the conclusion does not follow.
import type { Formula } from "../engine/formula";
import { withNames } from "../engine/placeholders";
import type { Answer } from "../engine/stepper";

export const VERDICT_WAITS = "The verdict waits until you have chosen how the text is to be read.";

/** The conclusion in quotes, if the text asks about one. */
export function conclusionOf(formula: Formula): string | undefined {
  const { conclusion } = formula.summary;
  return conclusion && `“${withNames(conclusion.template, formula)}”`;
}

/** What a verdict answers. */
export function questionOf(formula: Formula, otherwise = "Is it satisfiable?"): string {
  const conclusion = conclusionOf(formula);
  return conclusion ? `Does ${conclusion} follow?` : otherwise;
}

/** The answer to that, given whether there is a model. */
export function answerGiven(formula: Formula, hasModel: boolean): "Yes" | "No" {
  return hasModel === (formula.summary.conclusion === undefined) ? "Yes" : "No";
}

/** The attributes by which other programs find the true answer. */
export function truthHooks(formula: Formula, truth: Answer): Record<string, string | undefined> {
  const follows = formula.summary.conclusion && answerGiven(formula, truth === "SAT").toLowerCase();
  return { "data-truth": truth, "data-follows": follows };
}

export function questionOpening(formula: Formula): string {
  return `${questionOf(formula)} Suppose that it fails, and look for a contradiction.`;
}

export function followsConclusion(formula: Formula): string {
  const conclusion = conclusionOf(formula);
  if (formula.premisesHold.value === false)
    return `The premises contradict each other, so anything follows, ${conclusion} too.`;
  return `Yes, ${conclusion} follows: supposing that it fails gives a contradiction.`;
}

/** `model` is in words. */
export function failsConclusion(formula: Formula, model?: string): string {
  const when = model ? `When ${model}` : "In some case";
  return `No, ${conclusionOf(formula)} does not follow. ${when}, the premises hold and it fails.`;
}

export function unseenConclusion(formula: Formula, method: string): string {
  return `${conclusionOf(formula)} follows, but ${method} cannot see that.`;
}

/** What has to stand beside any result that leaves the page: the question, and the doubts about the reading. */
export function provisosOf(formula: Formula | undefined): string[] {
  if (!formula) return [];
  const doubts = formula.doubts.map(({ line, message }) => `In doubt, line ${line}: ${message}`);
  return formula.summary.conclusion ? [`${questionOf(formula)} Its negation is supposed.`, ...doubts] : doubts;
}
