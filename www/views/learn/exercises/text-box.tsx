import type { JSX, TargetedInputEvent, TextareaHTMLAttributes } from "preact";
import { useState } from "preact/hooks";
import { numeral } from "../../../words/english";

/** A browser lays out all of a textarea's text at once, which freezes the page if it is long. */
export const LONGEST_BOX_TEXT = 50_000;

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
    const growth = inserted.length - (selectionEnd - selectionStart);
    const fits = growth <= 0 || value.length + growth <= LONGEST_BOX_TEXT;
    setRefused(!fits && !onTooLong);
    if (fits) return;
    event.preventDefault();
    onTooLong?.(inserted);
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
          Nothing was inserted: this box takes up to {numeral(LONGEST_BOX_TEXT)} characters.
        </span>
      )}
    </>
  );
}
