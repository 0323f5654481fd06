import { useMemo, useRef } from "preact/hooks";
import { VERTICES_UP_TO } from "../../engine/layout/strategies";
import { runAtOnce, runInSlices, type Sliced } from "../../engine/slices";
import { useTask } from "../../ui/task-status";

/**
 * The result of arranging a graph of so many vertices, worked out again when the inputs change.
 * A small graph has it at once. A larger one keeps its last result meanwhile, so give another graph another component.
 */
export function useArranging<Result>(
  vertices: number,
  work: () => Sliced<Result>,
  inputs: unknown[],
): Result | undefined {
  const isSmall = vertices <= VERTICES_UP_TO.arrangedAtOnce;
  const atOnce = useMemo(() => (isSmall ? runAtOnce(work()) : undefined), inputs);
  const task = useTask(async (signal) => (isSmall ? undefined : runInSlices(work(), signal)), inputs);
  const state = task.state.peek();
  if (state.kind === "failed") throw new Error(state.message);
  const latest = useRef<Result>(undefined);
  latest.current = atOnce ?? task.value ?? latest.current;
  return latest.current;
}
