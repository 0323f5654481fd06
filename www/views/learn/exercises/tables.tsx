import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Formula } from "../../../engine/formula";
import type { RowState } from "../../../engine/stepper";
import type { PosedTable } from "../../../engine/workers/exercises";
import { RowTable } from "../../../parts/inspector/row-table";
import { Partners } from "../../../picture/partners";
import { speed, SPEEDS } from "../../../state/stepping/speed";
import { type Application, rowsBefore } from "../../../words/sentence";
import type { TaskProps } from "./figure";

/** Why one application does what it does to the initial rows. */
export function Applied({
  formula,
  source,
  target,
}: {
  formula: Formula;
  source: number;
  target: number;
}): JSX.Element {
  const pairing = useMemo(() => {
    const run = formula.instance.run({ schedule: "by-hand" });
    run.apply(source, target);
    const event = run.event() as Application;
    run.free();
    return { event, ...rowsBefore(event, formula.instance.initialRows()) };
  }, [formula, source, target]);
  return <Partners subject={formula} pairing={pairing} beat={SPEEDS[speed.peek()].beat} />;
}

interface Props {
  formula: Formula;
  tables: PosedTable[];
  /** The columns to light up. */
  shared?: number[];
  /** What stands beside an admissible row. */
  beside?: (vertex: number, row: string) => ComponentChildren;
}

export function Tables({ formula, tables, shared = [], beside }: Props): JSX.Element[] {
  return tables.map(({ vertex, state }) => {
    const remark = ({ row, admissible }: RowState): ComponentChildren => (admissible && beside?.(vertex, row)) || "";
    return <RowTable key={vertex} formula={formula} vertex={vertex} state={state} shared={shared} beside={remark} />;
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
