import type { JSX } from "preact";
import type { Formula } from "../../engine/formula";
import { withNames } from "../../engine/placeholders";
import { vertexName } from "../../words/names";

interface Props {
  formula: Formula;
  vertex: number;
  rows: number;
}

/** What a vertex's admissible rows say, where that has a simple form. */
export function VertexMeaning({ formula, vertex, rows }: Props): JSX.Element | null {
  const says = formula.instance.says(vertex, rows);
  if (!says) return null;
  return (
    <p data-meaning>
      {vertexName(vertex)} says that <b>{withNames(says, formula)}</b>.
    </p>
  );
}
