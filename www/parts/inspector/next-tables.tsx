import type { JSX } from "preact";
import type { StepEvent } from "../../engine/stepper";
import type { Player } from "../../state/stepping/player";
import { RowTable } from "./row-table";

/** The tables of a step that is still to come, with its result held back. */
export function NextTables({ player: { formula, run }, next }: { player: Player; next: StepEvent }): JSX.Element {
  const vertices = next.kind === "application" ? [next.source, next.target] : [next.vertex];
  const shared = next.kind === "application" ? next.shared : [];
  return (
    <div class="tables" data-tables data-asked={next.step}>
      {vertices.map((vertex, index) => (
        <RowTable key={index} formula={formula} vertex={vertex} state={run.vertex(vertex)} shared={shared} />
      ))}
    </div>
  );
}
