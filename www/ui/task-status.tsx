import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Task, type Work } from "../engine/task";

/** A task that starts when the inputs change, and is cancelled when they change again. */
export function useTask<Value>(work: Work<Value>, inputs: unknown[]): Task<Value> {
  const task = useMemo(() => new Task(work).startOnce(), inputs);
  useEffect(() => () => task.cancel(), [task]);
  return task;
}

interface Props<Value> {
  task: Task<Value>;
  /** Such as "Finding the phantoms". */
  doing: string;
  /** Such as "Find the phantoms". */
  start?: string;
}

/** Progress with Cancel while a task runs, a way to start it while it does not, and nothing once it is done. */
export function TaskStatus<Value>({ task, doing, start = "Try again" }: Props<Value>): JSX.Element | null {
  const state = task.state.value;
  if (state.kind === "done") return null;
  const running = state.kind === "running";
  return (
    <div class="row note" data-loading={running && task.soFar === undefined}>
      {running && <span>{doing}…</span>}
      {running && state.progress !== undefined && <progress aria-label={doing} value={state.progress} />}
      {state.kind === "cancelled" && <span>Cancelled.</span>}
      {state.kind === "failed" && <span role="alert">That failed: {state.message}</span>}
      <button class="small" onClick={() => (running ? task.cancel() : task.start())}>
        {running ? "Cancel" : start}
      </button>
    </div>
  );
}
