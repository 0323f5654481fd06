import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect } from "preact/hooks";
import { Terms } from "../../../parts/terms/terms";
import { learn } from "../../../state/screen/screen";
import { handIn, type Mark } from "./answer";
import { useScrollToNewFeedback } from "./scroll-to-feedback";
import { useSolution } from "./use-solution";

/** Is told whether the answer on screen is right. */
export const OnMarked = createContext<(right: boolean) => void>(() => undefined);

export interface Quiz {
  mark: Mark | undefined;
  /** What the reader answers with, until the answer is right. */
  controls?: ComponentChildren;
  /** The right answer, or what puts it on screen. A clicker reveals it before it turns the page. */
  solution?: string[] | (() => void) | undefined;
  /** Whether the mark is still being worked out. */
  isMarking?: boolean;
  /** Keeps the controls on show after a right answer too. */
  showsAnswer?: boolean;
}

/** The controls of a question, and the feedback on its answer. */
export function Reply({ mark, controls, solution, isMarking, showsAnswer }: Quiz): JSX.Element {
  const right = mark?.right;
  const onMarked = useContext(OnMarked);
  useEffect(() => onMarked(right === true), [right]);

  // After a clicker has revealed the answer, the controls stay, since they show what it is.
  const revealed = learn.revealed.value;
  useSolution(Array.isArray(solution) ? () => handIn(solution) : solution, right === true);

  const feedback = useScrollToNewFeedback(mark);
  const isMarked = right !== undefined;
  const praise = revealed ? "✓ The answer. " : "✓ Right. ";
  const verdict = right ? "right" : "wrong";
  return (
    <div class="reply" data-loading={isMarking}>
      {(!right || revealed || showsAnswer) && controls}
      <div ref={feedback} class="feedback" role="status" data-mark={isMarked ? verdict : undefined}>
        <p>
          {isMarked && <b>{right ? praise : "✗ Not quite. "}</b>}
          {typeof mark?.says === "string" ? <Terms text={mark.says} /> : mark?.says}
        </p>
      </div>
    </div>
  );
}
