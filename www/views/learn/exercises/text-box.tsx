import type { JSX, TargetedInputEvent, TextareaHTMLAttributes } from "preact";
import { useState } from "preact/hooks";
import { numeral } from "../../../words/english";

/** A browser lays out all of a textarea's text at once, which freezes the page if it is long. */
export const LONGEST_BOX_TEXT = 50_000;
/** In Chromium, the time of a paste grows with the square of its lines. */
const MOST_LINES = 2000;

export function fitsBox(text: string): boolean {
  return text.length <= LONGEST_BOX_TEXT && text.replace(/\n$/, "").split("\n").length <= MOST_LINES;
}

interface Props extends Omit<TextareaHTMLAttributes, "onChange"> {
  value: string;
  onChange: (text: string) => void;
  /** Takes a text that is too long to be inserted. Without it, such a text is refused. */
  onTooLong?: (inserted: string) => void;
}

/** A textarea with a limit. Unlike `maxlength`, it never cuts a pasted text short. */
export function TextBox({ onChange, onTooLong, ...attributes }: Props): JSX.Element {
  const [isRefused, setRefused] = useState(false);
  const onBeforeInput = (event: TargetedInputEvent<HTMLTextAreaElement>): void => {
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const inserted = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
    const next = value.slice(0, selectionStart) + inserted + value.slice(selectionEnd);
    // A text that came in a link may be over the limit, and can still be shortened.
    const fits = fitsBox(next) || (!fitsBox(value) && next.length <= value.length);
    setRefused(!fits && !onTooLong);
    if (fits) return;
    event.preventDefault();
    // The browser has spent this task on reading the clipboard.
    setTimeout(() => onTooLong?.(inserted));
  };
  return (
    <>
      <textarea
        spellcheck={false}
        {...attributes}
        onBeforeInput={onBeforeInput}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {isRefused && (
        <span class="note alarm" role="alert">
          Nothing was inserted: this box takes up to {numeral(LONGEST_BOX_TEXT)} characters on {numeral(MOST_LINES)}{" "}
          lines.
        </span>
      )}
    </>
  );
}
