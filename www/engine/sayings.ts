// What the text says about a vertex, in the pieces that its author wrote.
import type { Formula } from "./formula";
import { rowNames } from "./rows";
import type { Statement } from "./stepper";

/** A statement or a clause, with the rows that it excludes. */
export interface Saying {
  /** The indices of its first and last clause. */
  first: number;
  last: number;
  /** Its text, with each variable as its number in braces. */
  template: string;
  caption?: string | undefined;
  rows: string[];
  /** For a clause, the wider statement that it is a piece of. */
  partOf?: Statement | undefined;
}

/** More of a vertex's clauses than this are repeats, since it has only eight rows. */
export const MOST_CLAUSES = 32;

/** A clause with more literals than this, on its three variables, is listed without its repeats. */
const MOST_WRITTEN_LITERALS = 12;

export function templateOf(literals: Iterable<number>): string {
  return Array.from(literals, (literal) => `${literal < 0 ? "¬" : ""}{${Math.abs(literal)}}`).join(" ∨ ");
}

function hasHelperAt(formula: Formula, vertex: number): boolean {
  return formula.variablesOf(vertex).some((variable) => formula.instance.helperRank(variable) !== undefined);
}

/** A word joiner keeps a caption's braces from being taken for a variable's. */
function asTemplate(caption: string): string {
  return caption.replaceAll("{", "{\u2060");
}

/** The vertex's statement, if it has just one and that one is whole. A caption takes its place, or names a part. */
export function labelOf(formula: Formula, vertex: number): string | undefined {
  const [first, ...others] = sayingsOf(formula, vertex);
  if (!first) return undefined;
  const { partOf, caption, template } = first;
  if (partOf?.caption && others.every((other) => other.partOf?.first === partOf.first))
    return `${asTemplate(partOf.caption)} (part)`;
  if (partOf || others.length > 0 || hasHelperAt(formula, vertex)) return undefined;
  return caption ? asTemplate(caption) : template;
}

export function sayingsOf(formula: Formula, vertex: number): Saying[] {
  const { instance } = formula;
  const constraints = instance.constraints(vertex, MOST_CLAUSES);
  const variables = formula.variablesOf(vertex);
  const hasHelper = hasHelperAt(formula, vertex);
  return constraints.flatMap(({ clause, row }): Saying[] => {
    const statement = instance.statement(clause);
    const own = constraints.filter(
      (other) => statement && statement.first <= other.clause && other.clause <= statement.last,
    );
    if (statement && !hasHelper && own.length === statement.last - statement.first + 1) {
      const rows = rowNames(variables.length).filter((label) => own.some((other) => other.row === label));
      return clause === statement.first ? [{ ...statement, rows }] : [];
    }
    // A long clause is split by helpers, and only its piece belongs here. Without helpers it can only repeat itself.
    const isAsWritten = !hasHelper && formula.clause(clause).length <= MOST_WRITTEN_LITERALS;
    const againstRow = variables.map((variable, column) => (row[column] === "T" ? -variable : variable));
    const literals = isAsWritten ? formula.clause(clause) : againstRow;
    return [{ first: clause, last: clause, template: templateOf(literals), rows: [row], partOf: statement }];
  });
}

const SIGNS: Partial<Record<string, string>> = { not: "¬", or: "∨", and: "∧", xor: "⊕" };

/** A helper's name among numbered variables, where words would be a second notation. A long clause's rest is cut short. */
export function inSigns(inWords: string): string {
  const signed = inWords.replace(/not | or | and | xor /g, (word) => SIGNS[word.trim()] ?? word);
  return signed.replace(/^\((¬?\{\d+\})∨[^()]*∨[^()]*\)$/, "($1∨…)");
}
