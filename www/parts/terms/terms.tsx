import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { lazy } from "../../ui/lazy";
import { pressable } from "../../ui/pressable";
import { findTerms, type Term } from "../../words/terms";
import "./terms.css";

const Definition = lazy(async () => (await import(/* webpackChunkName: "glossary" */ "./definition")).Definition);

/** A pointer that only passes over a word opens nothing. */
const HOVER_DELAY_MS = 300;

/** One word, whose meaning opens under the pointer, on a tap, or with the focus. */
function Word({ term, text }: { term: Term; text: string }): JSX.Element {
  const [open, setOpen] = useState(false);
  const word = useRef<HTMLSpanElement>(null);
  const hoverTimer = useRef(0);
  const id = useId();
  const show = (shown: boolean): void => {
    clearTimeout(hoverTimer.current);
    setOpen(shown);
  };
  useEffect(() => () => clearTimeout(hoverTimer.current), []);
  return (
    <span
      onPointerEnter={({ pointerType }) => {
        if (pointerType === "mouse") hoverTimer.current = window.setTimeout(() => show(true), HOVER_DELAY_MS);
      }}
      onPointerLeave={({ pointerType }) => {
        if (pointerType === "mouse") show(false);
      }}
    >
      <span
        ref={word}
        class="term"
        {...pressable(() => show(true))}
        role="term"
        aria-describedby={open ? id : undefined}
        onFocus={({ currentTarget }) => {
          if (currentTarget.matches(":focus-visible")) show(true);
        }}
        onBlur={() => show(false)}
      >
        {text}
      </span>
      {open && word.current && <Definition id={id} term={term} word={word.current} onClose={() => show(false)} />}
    </span>
  );
}

interface Props {
  text: string;
  /** Words that are not to be marked. */
  except?: Term[];
}

/** Text in which the first use of each glossary word opens its definition. Not for use inside a control. */
export function Terms({ text, except }: Props): JSX.Element {
  return (
    <>
      {findTerms(text, new Set(except)).map((piece) =>
        piece.term ? <Word key={piece.term} term={piece.term} text={piece.text} /> : piece.text,
      )}
    </>
  );
}
