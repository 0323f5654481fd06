import type { Source } from "../../../../engine/formula";
import type { Question } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";
import { LONGEST_BOX_TEXT } from "../../exercises/text-box";

export const TOO_LONG = "That formula is too long for a question.";

/** A formula as a question holds it, unless it is far too long. The title is left out, since that may give the answer away. */
export async function subjectOf(
  { content, encoding }: Source,
  signal?: AbortSignal,
): Promise<Omit<Question, "kind"> | undefined> {
  const formula =
    typeof content === "string" ? content : await inSolver((solver) => solver.formulaText(content), signal);
  if (formula.length > LONGEST_BOX_TEXT) return undefined;
  return { formula, encoding: encoding ?? "tseitin" };
}
