// The figure of partners, for a screen reader.
import { has, lettersUnder, rowNames } from "../engine/rows";
import { listed } from "./english";
import { type Namer, valuesText, vertexName } from "./names";
import type { Application } from "./sentence";

/** A sentence for each junction. For a step that `isPosed`, they leave out the result. */
export function partnersInWords(
  namer: Namer,
  { event, sourceRows, targetRows }: { event: Application; sourceRows: number; targetRows: number },
  isPosed: boolean,
): string[] {
  return rowNames(event.shared.length).map((letters) => {
    const rowsOf = (variables: number[], admissible: number): string[] =>
      rowNames(variables.length).filter(
        (row) => has(admissible, row) && lettersUnder(row, variables, event.shared) === letters,
      );
    const fromSource = rowsOf(event.sourceVariables, sourceRows);
    const fromTarget = rowsOf(event.targetVariables, targetRows);
    const holding = (vertex: number, rows: string[]): string => `${vertexName(vertex)} has ${listed(rows) || "no row"}`;
    const values = valuesText(namer, event.shared, letters);
    const given = `With ${values}, ${holding(event.source, fromSource)}, and ${holding(event.target, fromTarget)}.`;
    if (isPosed || fromTarget.length === 0) return given;
    if (fromSource.length > 0) return `${given} These are partners.`;
    return `${given} ${fromTarget.length === 1 ? "That row has no partner, and goes." : "Those rows have no partner, and go."}`;
  });
}
