import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { Task } from "../../engine/task";
import { inSolver } from "../../engine/workers/pools";
import { vertexName } from "../../words/names";
import { withNames } from "../../words/placeholders";

/** Every table that a vertex can have, fetched once, so that the words keep up with the steps. */
const meanings = new Task((signal) => inSolver((solver) => solver.meanings(), signal));

interface Props {
  formula: Formula;
  vertex: number;
  rows: number;
}

/** What a vertex's admissible rows say, where that has a simple form. */
export function VertexMeaning({ formula, vertex, rows }: Props): JSX.Element | null {
  const variables = formula.variablesOf(vertex);
  const says = meanings.startOnce().value?.[variables.length]?.[rows];
  if (!says) return null;
  return (
    <p data-meaning>
      {vertexName(vertex)} says that <b>{withNames(says, (column) => formula.name(variables[column] ?? 0))}</b>.
    </p>
  );
}
