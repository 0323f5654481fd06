import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { twinRings } from "../../engine/twin-rings";
import { Twins } from "../../parts/ring/twins";
import { Terms } from "../../parts/terms/terms";
import { hole } from "../../state/screen/screen";
import { TaskStatus, useTask } from "../../ui/task-status";
import { Handout } from "./handout";

/** Whether the page is being printed. */
function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("beforeprint", () => setPrinting(true), { signal: listening.signal });
    addEventListener("afterprint", () => setPrinting(false), { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return isPrinting;
}

export function RingPage(): JSX.Element {
  const task = useTask(twinRings, []);
  const isPrinting = usePrinting();
  return (
    <>
      <div class="opening">
        <h1>
          Every pair agrees. <span>The ring does not.</span>
        </h1>
        <p>
          <Terms text="Part A says yes if each vertex keeps a row that agrees with some row of each neighbour. That is true in both rings, and their counts are the same. But a model must also return to the row where it started. Press Step, and watch the walks." />{" "}
          <button class="link" onClick={() => print()}>
            Print as a handout
          </button>
        </p>
      </div>
      {task.value ? (
        <Twins rings={task.value} state={hole.twins} />
      ) : (
        <div class="after-a-moment">
          <TaskStatus task={task} doing="Looking for the loop" />
        </div>
      )}
      {isPrinting && task.value && <Handout {...task.value.bare} />}
    </>
  );
}
