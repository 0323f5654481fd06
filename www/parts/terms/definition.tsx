import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { GLOSSARY } from "../../words/glossary";
import type { Term } from "../../words/terms";
import "./definition.css";

const MARGIN_PX = 8;

/** Puts the card under the word, or else above it. They touch, so that the pointer can move onto the card. */
function place(card: HTMLElement, word: HTMLElement): void {
  const { left, top, bottom } = word.getBoundingClientRect();
  const { width, height } = card.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  card.style.left = `${Math.max(MARGIN_PX, Math.min(left, clientWidth - width - MARGIN_PX))}px`;
  const fitsBelow = bottom + height + MARGIN_PX <= clientHeight;
  card.style.top = `${fitsBelow ? bottom : top - height}px`;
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
    const onPointerDown = ({ target }: PointerEvent): void => {
      if (target !== word) onClose();
    };
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    addEventListener("keydown", onKeyDown, options);
    addEventListener("pointerdown", onPointerDown, options);
    return () => listening.abort();
  }, [word]);
  return (
    <span ref={card} id={id} class="definition" role="tooltip" data-control>
      <b>{term}</b> {GLOSSARY[term]}
    </span>
  );
}
