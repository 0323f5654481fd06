import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect } from "preact/hooks";
import { Terms } from "../../../parts/terms/terms";
import { learn } from "../../../state/screen/screen";
import { useReveal } from "../../../state/stage";
import { handIn, type Mark } from "./answer";
import { useScrollToNewFeedback } from "./scroll-to-feedback";

/** Is told whether the answer on screen is right. */
export const OnMarked = createContext<(right: boolean) => void>(() => undefined);

export interface Quiz {
  mark: Mark | undefined;
  /** What the reader answers with, until the answer is right. */
  controls?: ComponentChildren;
  /** The right answer, which a clicker reveals before it turns the page. */
  solution?: string[] | undefined;
  /** Keeps the controls on show after a right answer too. */
  showsAnswer?: boolean;
}

/** The controls of a question, and the feedback on its answer. */
export function Reply({ mark, controls, solution, showsAnswer }: Quiz): JSX.Element {
  const right = mark?.right;
  const onMarked = useContext(OnMarked);
  useEffect(() => onMarked(right === true), [right]);

  // After a clicker has revealed the answer, the controls stay, since they show what it is.
  const revealed = learn.revealed.value;
  const reveal = (answer: string[]): void => {
    learn.revealed.value = true;
    handIn(answer);
  };
  useReveal(solution && !right && !revealed ? () => reveal(solution) : undefined);

  const feedback = useScrollToNewFeedback(mark);
  const isMarked = right !== undefined;
  const verdict = right ? "right" : "wrong";
  return (
    <div class="reply">
      {(!right || revealed || showsAnswer) && controls}
      <div ref={feedback} class="feedback" role="status" data-mark={isMarked ? verdict : undefined}>
        <p>
          {isMarked && <b>{right ? "✓ Right. " : "✗ Not quite. "}</b>}
          {typeof mark?.says === "string" ? <Terms text={mark.says} /> : mark?.says}
        </p>
      </div>
    </div>
  );
}
