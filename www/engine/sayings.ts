// What the text says about a vertex, in the pieces that its author wrote.
import type { Formula } from "./formula";
import type { RowState, Statement } from "./stepper";

/** A statement or a clause, with the rows that it excludes. */
export interface Saying {
  /** The indices of its first and last clause. */
  first: number;
  last: number;
  /** Its text, with each variable as its number in braces. */
  template: string;
  rows: string[];
  /** For a clause, the wider statement that it is a piece of. */
  partOf?: Statement | undefined;
}

/** More of a vertex's clauses than this are repeats, since it has only eight rows. */
const MOST_CLAUSES = 32;

/** A clause with more literals than this, on its three variables, is listed without its repeats. */
const MOST_WRITTEN_LITERALS = 12;

function templateOf(literals: Iterable<number>): string {
  return Array.from(literals, (literal) => `${literal < 0 ? "¬" : ""}{${Math.abs(literal)}}`).join(" ∨ ");
}

export function sayingsOf(formula: Formula, vertex: number, table: RowState[]): Saying[] {
  const { instance } = formula;
  const constraints = instance.constraints(vertex, MOST_CLAUSES);
  const hasHelper = instance.variablesOf(vertex).some((variable) => instance.helperRank(variable) !== undefined);
  return constraints.flatMap(({ clause, row }): Saying[] => {
    const statement = instance.statement(clause);
    const own = constraints.filter(
      (other) => statement && statement.first <= other.clause && other.clause <= statement.last,
    );
    if (statement && !hasHelper && own.length === statement.last - statement.first + 1) {
      const rows = table.map((state) => state.row).filter((label) => own.some((other) => other.row === label));
      return clause === statement.first ? [{ ...statement, rows }] : [];
    }
    // A long clause is split by helpers, and only its piece belongs here. Without helpers it can only repeat itself.
    const isAsWritten = !hasHelper && formula.clause(clause).length <= MOST_WRITTEN_LITERALS;
    const literals = isAsWritten ? formula.clause(clause) : table.find((state) => state.row === row)?.literals;
    return [{ first: clause, last: clause, template: templateOf(literals ?? []), rows: [row], partOf: statement }];
  });
}
