import type { ComponentChildren, JSX } from "preact";
import { useCallback, useRef } from "preact/hooks";
import type { Task } from "../../engine/task";
import { useStage } from "../../state/stage";
import { csvOf, type Records } from "../../ui/csv";
import { download } from "../../ui/download";
import { TaskStatus } from "../../ui/task-status";

interface Props<Value> {
  /** It names the files. */
  name: string;
  task: Task<Value>;
  /** The results so far. */
  records: Records;
  settings: ComponentChildren;
  /** The plot. */
  children: ComponentChildren;
}

/** An experiment's settings, its progress and its download, above its plot. */
export function Study<Value>({ name, task, records, settings, children }: Props<Value>): JSX.Element {
  const latest = useRef(records);
  latest.current = records;
  const picture = useStage({ title: name, records: useCallback(() => latest.current, []) });
  return (
    <>
      <div class="row study-bar" data-study={task.state.value.kind}>
        {settings}
        <TaskStatus task={task} doing="Measuring" start="Start again" />
        <button disabled={records.length === 0} onClick={() => download(`${name}.csv`, csvOf(records))}>
          Download CSV
        </button>
      </div>
      <div ref={picture} class="study-plot">
        {children}
      </div>
    </>
  );
}
