import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { GLOSSARY } from "../../words/glossary";
import type { Term } from "../../words/terms";
import "./definition.css";

const MARGIN = 8;

/** Under the word if there is room, or else above it, and touching it so that the pointer can cross over. */
function place(card: HTMLElement, word: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const { width, height } = card.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  card.style.left = `${Math.max(MARGIN, Math.min(left, clientWidth - width - MARGIN))}px`;
  card.style.top = `${bottom + height + MARGIN > clientHeight ? top - height : bottom}px`;
}

interface Props {
  id: string;
  term: Term;
  word: HTMLElement;
  onClose: () => void;
}

export function Definition({ id, term, word, onClose }: Props): JSX.Element {
  const card = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = card.current;
    if (!element) return undefined;
    const follow = (): void => place(element, word);
    follow();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      // Escape closes this alone, and not the dialog or the mode around it.
      event.preventDefault();
      onClose();
    };
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    addEventListener("keydown", onKeyDown, options);
    addEventListener("pointerdown", ({ target }) => target !== word && onClose(), options);
    return () => listening.abort();
  }, [word]);
  return (
    <span ref={card} id={id} class="definition" role="tooltip" data-control>
      <b>{term}</b> {GLOSSARY[term]}
    </span>
  );
}
