// Which games a formula has. Only those are offered.
import type { Formula } from "../../engine/formula";
import { type Rule, WIDTHS } from "../../state/screen/game";

/** Each variable has a button. The vertices hold 450 at most, but a clause that is always true can name more. */
export const LARGEST_GAME = { vertices: 150, variables: 500 };
/** The engine's limit on the rows in all tables of one width. */
const MOST_ROWS = 150_000_000;

function variableCount({ summary }: Formula): number {
  return summary.variables + summary.helpers;
}

export function fitsGame(formula: Formula): boolean {
  return formula.summary.vertices <= LARGEST_GAME.vertices && variableCount(formula) <= LARGEST_GAME.variables;
}

/** Ascending. The helpers that split a long clause stand only in the vertices, and in none of the input's clauses. */
export function playedVariables(formula: Formula): number[] {
  const inVertices = Array.from({ length: formula.summary.vertices }, (_, vertex) => formula.variablesOf(vertex));
  return [...new Set([...formula.instance.variables(), ...inVertices.flat()])].sort((a, b) => a - b);
}

/** Each set of `width` variables has a table of 2^width rows. */
function rowsOf(variables: number, width: number): number {
  let sets = 1;
  for (let chosen = 0; chosen < width; chosen++) sets = (sets * (variables - chosen)) / (chosen + 1);
  return sets * 2 ** width;
}

export function playableRules(formula: Formula): Rule[] {
  return [undefined, ...WIDTHS.filter((width) => rowsOf(variableCount(formula), width) <= MOST_ROWS)];
}
