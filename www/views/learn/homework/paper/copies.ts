// The copies of a sheet that are printed: one for each student, or one with no name.
import type { SetQuestion, Sheet } from "../../../../engine/workers/exercises";
import { inSolver } from "../../../../engine/workers/pools";

/** The browser lays out all that it prints in one go, so a large class is printed in batches. */
const TABLES_PER_BATCH = 1200;

export interface Copy {
  /** Whose variant it is. */
  name: string | undefined;
  /** A question that cannot be set is the reason why. */
  questions: (SetQuestion | string)[];
}

export async function copyFor({ questions }: Sheet, name: string | undefined, signal: AbortSignal): Promise<Copy> {
  return { name, questions: await inSolver((solver) => solver.poseAll(questions, name), signal) };
}

/** All variants have as many tables. A question's own text counts as one more. */
export function copiesPerBatch({ questions }: Copy): number {
  let tables = 0;
  for (const question of questions) tables += 1 + (typeof question === "string" ? 0 : question.posed.tables.length);
  return Math.max(1, Math.floor(TABLES_PER_BATCH / tables));
}

export function namesIn(list: string): string[] {
  const lines = list.split("\n").map((line) => line.normalize().trim());
  return lines.filter(Boolean);
}
