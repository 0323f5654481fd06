import type { JSX } from "preact";
import { twinRings } from "../../engine/twin-rings";
import { ScreenLink } from "../../parts/links/screen-link";
import { Twins } from "../../parts/ring/twins";
import { Terms } from "../../parts/terms/terms";
import { hole } from "../../state/screen/screen";
import { TaskStatus, useTask } from "../../ui/task-status";
import { usePrinting } from "../../ui/use-printing";
import { Handout } from "./handout";

function Conclusion(): JSX.Element {
  return (
    <p class="ring-conclusion">
      <b>Any two rules can hold together. All three cannot, and the test only compares pairs.</b>{" "}
      <ScreenLink to="#example=three-rules&view=hole&page=game">Next: would comparing more help?</ScreenLink>
    </p>
  );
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
          <Terms text="Three rules: x₁ equals x₂, x₂ equals x₃, and x₃ differs from x₁. They cannot all hold. Yet the paper’s test, Part A, says yes, since every row has a partner on both sides. Press Step to follow the partners round." />{" "}
          <button class="link" onClick={() => print()}>
            Print as a handout
          </button>
        </p>
      </div>
      {task.value ? (
        <Twins rings={task.value} state={hole.twins} conclusion={<Conclusion />} />
      ) : (
        <div class="after-a-moment">
          <TaskStatus task={task} doing="Looking for the loop" />
        </div>
      )}
      {isPrinting && task.value && <Handout {...task.value.bare} />}
    </>
  );
}
