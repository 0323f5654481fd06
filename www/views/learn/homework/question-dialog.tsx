import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Question, Variant } from "../../../engine/workers/exercises";
import { inSolver } from "../../../engine/workers/pools";
import { LEARN } from "../../../state/screen/learn";
import { learn } from "../../../state/screen/screen";
import { Dialog } from "../../../ui/dialog";
import { useTask } from "../../../ui/task-status";

interface Props {
  title: string;
  question: Question;
  variant?: Variant | undefined;
  showsKey?: boolean;
  onClose: () => void;
  /** The question's `Answering`. */
  children: ComponentChildren;
}

/** The next question must not start at this one's step. */
function forgetSteps(): void {
  learn.walk.value = LEARN.initial.walk;
  learn.reason.value = LEARN.initial.reason;
}

/** One question in front of the teacher, with its key. */
export function QuestionDialog({ title, question, variant, showsKey = false, onClose, children }: Props): JSX.Element {
  const posing = useTask((signal) => inSolver((solver) => solver.pose(question, variant), signal), []);
  const solution = posing.value?.solution;
  useEffect(() => forgetSteps, []);
  return (
    <Dialog title={title} onClose={onClose}>
      <div class="figure in-dialog">{children}</div>
      <details class="dialog-key" open={showsKey}>
        <summary>The key</summary>
        <p>
          <b>{solution?.says}</b> {solution?.reason}
        </p>
      </details>
    </Dialog>
  );
}
