import type { ComponentChildren, JSX } from "preact";
import type { Formula } from "../../../engine/formula";
import type { RowState, VertexState } from "../../../engine/stepper";
import type { PosedTable } from "../../../engine/workers/exercises";
import { RowTable } from "../../../parts/inspector/row-table";
import type { Application } from "../../../words/sentence";
import type { TaskProps } from "./figure";

export interface Applied {
  event: Application;
  after: VertexState;
}

/** What one application does to the initial rows. */
export function applied({ instance }: Formula, source: number, target: number): Applied {
  const run = instance.run({ schedule: "by-hand" });
  run.apply(source, target);
  const effect = { event: run.event() as Application, after: run.vertex(target) };
  run.free();
  return effect;
}

interface Props {
  formula: Formula;
  tables: PosedTable[];
  /** The columns to underline. */
  shared?: number[];
  /** An application to show. */
  effect?: Applied | undefined;
  /** What stands beside an admissible row. */
  beside?: (vertex: number, row: string) => ComponentChildren;
}

export function Tables({ formula, tables, shared = [], effect, beside }: Props): JSX.Element[] {
  return tables.map(({ vertex, state }) => {
    const remark = ({ row, admissible }: RowState): ComponentChildren => (admissible && beside?.(vertex, row)) || "";
    const table = { formula, vertex, state, shared, beside: remark };
    if (!effect || ![effect.event.source, effect.event.target].includes(vertex))
      return <RowTable key={vertex} {...table} />;
    const { event, after } = effect;
    const loss = vertex === event.target && { state: after, struck: event.removed };
    return <RowTable key={vertex} {...table} shared={event.shared} decisive={event.decisive} {...loss} />;
  });
}

export function CheckButton({ answer, onCheck }: Pick<TaskProps, "answer" | "onCheck">): JSX.Element | null {
  if (!onCheck) return null;
  return (
    <button class="primary check" onClick={() => onCheck(answer)}>
      Check
    </button>
  );
}
