import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { learn } from "../../../state/screen/screen";
import type { Mark } from "./answer";

/**
 * Shows the feedback, with as much of the figure as fits. A right answer's explanation loads later and pushes the
 * feedback down, so it is kept in view until the reader acts. Gives a way to stop sooner.
 */
function keepInView(feedback: HTMLElement): () => void {
  const figure = feedback.closest(".figure") ?? feedback;
  const scroll = (): void => {
    for (const element of [figure, feedback]) element.scrollIntoView({ block: "nearest" });
  };
  const observer = new ResizeObserver(scroll);
  const listening = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    listening.abort();
  };
  for (const element of [figure, feedback]) observer.observe(element);
  for (const type of ["pointerdown", "keydown", "wheel"]) addEventListener(type, stop, { signal: listening.signal });
  return stop;
}

/** Scrolls to the feedback when the reader's own action changes it. */
export function useScrollToNewFeedback(mark: Mark | undefined): RefObject<HTMLDivElement | null> {
  const feedback = useRef<HTMLDivElement>(null);
  const lastText = useRef<string>(undefined);
  const stop = useRef<() => void>(undefined);
  useEffect(() => {
    const element = feedback.current;
    const text = element?.textContent ?? "";
    const isNew = lastText.current !== undefined && text !== lastText.current && text !== "";
    lastText.current = text;
    const isAnswered = mark?.right !== undefined || learn.checked.peek();
    // A mark that comes with a link must not move the page, or the page around a frame.
    if (!element || !isNew || !isAnswered || !navigator.userActivation.hasBeenActive) return;
    stop.current?.();
    stop.current = keepInView(element);
  });
  useEffect(() => () => stop.current?.(), []);
  return feedback;
}
