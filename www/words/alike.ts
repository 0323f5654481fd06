// What two runs have in common once both have ended.
import { level } from "../engine/rows";

export interface Ending {
  /** What the run says to "is it satisfiable?", if it says yes or no. */
  answer: "yes" | "no" | undefined;
  /** A byte for each vertex. A run on the clauses has none. */
  rows: Uint8Array | undefined;
}

function areEqual(first: Uint8Array, second: Uint8Array, measure: (rows: number) => number): boolean {
  return (
    first.length === second.length && first.every((rows, vertex) => measure(rows) === measure(second[vertex] ?? 0))
  );
}

/** Nothing, unless the runs give the same answer. */
export function howAlike(first: Ending, second: Ending, isOneFormula: boolean): string | undefined {
  const { answer } = first;
  if (!answer || answer !== second.answer) return undefined;
  const both = `Both runs say ${answer}`;
  if (!first.rows || !second.rows) return `${both}.`;
  if (isOneFormula && areEqual(first.rows, second.rows, (rows) => rows)) {
    return `${both}, with the same rows at every vertex.`;
  }
  return areEqual(first.rows, second.rows, level) ? `${both}, with the same colour at every vertex.` : `${both}.`;
}
