import type { Source } from "../../../../engine/formula";
import type { Question } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";

/** A formula as a question holds it. The title is left out, since that may give the answer away. */
export async function subjectOf({ content, encoding }: Source, signal?: AbortSignal): Promise<Omit<Question, "kind">> {
  const formula =
    typeof content === "string" ? content : await inSolver((solver) => solver.formulaText(content), signal);
  return { formula, encoding: encoding ?? "tseitin" };
}
