import type { ComponentChildren, JSX } from "preact";
import type { Task } from "../../engine/task";
import { download } from "../../ui/download";
import { TaskStatus } from "../../ui/task-status";

interface Props<Value> {
  task: Task<Value>;
  file: string;
  /** The results so far, one record a line. */
  records: Record<string, string | number>[];
  /** The settings. */
  children: ComponentChildren;
}

/** An experiment's settings, its progress and its download. */
export function StudyBar<Value>({ task, file, records, children }: Props<Value>): JSX.Element {
  const csv = (): string =>
    [Object.keys(records[0] ?? {}), ...records.map(Object.values)].map((cells) => `${cells.join()}\n`).join("");
  return (
    <div class="row study-bar" data-study={task.state.value.kind}>
      {children}
      <TaskStatus task={task} doing="Measuring" start="Start again" />
      <button disabled={records.length === 0} onClick={() => download(file, csv())}>
        Download CSV
      </button>
    </div>
  );
}
