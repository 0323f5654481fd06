import type { Formula } from "../../engine/formula";
import { withNames } from "../../engine/placeholders";
import { ALL_ROWS, bitsOf } from "../../engine/rows";
import { shortName } from "../../picture/text";

const LISTED_CLAUSES = 3;

/** What each vertex demands, in lines: its meaning if that is simple, or else its clauses if they are few. */
export function demandsOf(formula: Formula): string[][] {
  const { instance } = formula;
  const namer = { name: (variable: number) => shortName(formula, variable) };
  return Array.from(instance.initialRows(), (rows, vertex) => {
    const simple = instance.says(vertex, rows);
    const excluded = instance.rowLabels(vertex, ALL_ROWS & ~rows);
    const clauses = excluded.map((row) => instance.says(vertex, ALL_ROWS & ~bitsOf(row)) ?? "");
    if (!simple && clauses.length > LISTED_CLAUSES) return [];
    return (simple ? [simple] : clauses).map((line) => withNames(line, namer));
  });
}
