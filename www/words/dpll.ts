// One plain sentence for each step of unit propagation and DPLL.
import type { DpllEvent, DpllMethod, DpllStatus } from "../engine/stepper";
import { makesChoices } from "./methods";
import { clauseName, literalText, modelText, type Namer } from "./names";

export const DPLL_ENDINGS: Partial<Record<DpllStatus, string>> = {
  stuck: "Unit propagation cannot tell: no clause forces a value.",
  refuted: "No solution: the formula is refuted.",
  solved: "A solution: every clause is true.",
};

export function dpllOpening(status: DpllStatus): string {
  if (status === "solved") return "There is no clause, so the formula is already true.";
  if (status === "stuck") return "No clause has just one literal, so unit propagation cannot start.";
  return "At the start, no variable has a value.";
}

export function dpllPrompt(method: DpllMethod): string {
  const next = makesChoices(method) ? "force or choose a value" : "look for a clause that forces a value";
  return `Press Step to ${next}.`;
}

/** `literals` are those of the event's clause. */
export function dpllSentence(namer: Namer, event: DpllEvent, literals: Int32Array): string {
  const { kind, literal = 0, level } = event;
  const clause = clauseName(event.clause);
  if (kind === "conflict") {
    const why =
      literals.length === 0 ? `${clause} has no literal, so it is false` : `Every literal of ${clause} is false`;
    return level === 0 ? `${why}, and there is no choice to undo.` : `${why}: a conflict.`;
  }
  const value = modelText(namer, [literal]);
  if (kind === "choice") return `No clause forces a value, so DPLL chooses one: it tries ${value}.`;
  if (kind === "backtrack") {
    return `Trying ${modelText(namer, [-literal])} led only to conflicts, so DPLL undoes that choice and all later steps, and sets ${value}.`;
  }
  const text = literalText(namer, literal);
  return literals.every((other) => other === literal)
    ? `${clause} has only the literal ${text}, so ${value}.`
    : `Every literal of ${clause} except ${text} is false, so ${value}.`;
}
