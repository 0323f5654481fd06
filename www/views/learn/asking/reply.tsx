import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import { Terms } from "../../../parts/terms/terms";
import { learn } from "../../../state/screen/screen";
import { useReveal } from "../../../state/stage";
import { handIn, type Mark } from "./answer";

/** Is told whether the answer on screen is right. */
export const OnMarked = createContext<(right: boolean) => void>(() => undefined);

export interface Quiz {
  mark: Mark | undefined;
  /** What the reader answers with, until the answer is right. */
  controls?: ComponentChildren;
  /** The right answer, which a clicker hands in before it turns the page. */
  solution?: string[] | undefined;
  /** Keeps the controls on show after a right answer too. */
  showsAnswer?: boolean;
}

/** Shows as much of the figure as fits with its feedback. */
function bringForward(feedback: HTMLElement): void {
  for (const element of [feedback.closest(".figure"), feedback]) element?.scrollIntoView({ block: "nearest" });
}

/** The controls of a question, and the feedback on its answer. */
export function Reply({ mark, controls, solution, showsAnswer }: Quiz): JSX.Element {
  const right = mark?.right;
  const onMarked = useContext(OnMarked);
  useEffect(() => onMarked(right === true), [right]);

  // The class has picked nothing, so the controls stay to show what was right.
  const [revealed, setRevealed] = useState(false);
  const reveal = (answer: string[]): void => {
    setRevealed(true);
    handIn(answer);
  };
  useReveal(solution && !right && !revealed ? () => reveal(solution) : undefined);

  const feedback = useRef<HTMLDivElement>(null);
  const said = useRef<string>(undefined);
  useEffect(() => {
    const element = feedback.current;
    const before = said.current;
    said.current = element?.textContent ?? "";
    const isNews = before !== undefined && said.current !== before && said.current !== "";
    const isAnswered = right !== undefined || learn.checked.peek();
    // A mark that comes with a link must not move the page, or the page around a frame.
    if (element && isNews && isAnswered && navigator.userActivation.hasBeenActive) bringForward(element);
  });

  const verdict = right === undefined ? undefined : right ? "right" : "wrong";
  return (
    <div class="reply">
      {(!right || revealed || showsAnswer) && controls}
      <div ref={feedback} class="feedback" role="status" data-mark={verdict}>
        <p>
          {verdict && <b>{right ? "✓ Right. " : "✗ Not quite. "}</b>}
          {typeof mark?.says === "string" ? <Terms text={mark.says} /> : mark?.says}
        </p>
      </div>
    </div>
  );
}
