// A study outlives its page, so that opening one of its formulas and going Back costs nothing.
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Task, type Work } from "../../engine/task";

/** Goes on from the results `before`, if there are any. */
type Measuring<Value> = (...work: [...Parameters<Work<Value>>, before: Value | undefined]) => Promise<Value>;

interface Left {
  settings: string;
  task: Task<unknown>;
  wasRunning: boolean;
}

/** Each study as it was last left, by name. */
const left = new Map<string, Left>();

function resumed<Value>(name: string, settings: string, measure: Measuring<Value>): Task<Value> {
  const last = left.get(name);
  const earlier = last?.settings === settings ? (last.task as Task<Value>) : undefined;
  if (earlier && !last?.wasRunning) return earlier;
  let before = earlier?.soFar;
  const task = new Task<Value>((signal, report) => {
    if (before) report(0, before);
    return measure(signal, report, before);
  }).startOnce();
  // "Start again" starts from nothing.
  before = undefined;
  return task;
}

/** The study with these settings. It pauses while its page is not on screen. */
export function useStudy<Value>(name: string, inputs: unknown[], measure: Measuring<Value>): Task<Value> {
  const settings = JSON.stringify(inputs);
  const task = useMemo(() => resumed(name, settings, measure), [settings]);
  useLayoutEffect(
    () => () => {
      left.set(name, { settings, task, wasRunning: task.state.peek().kind === "running" });
      task.cancel();
    },
    [task],
  );
  return task;
}
