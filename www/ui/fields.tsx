import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface NumberProps {
  label: string;
  value: number;
  range: [least: number, most: number];
  onChange: (value: number) => void;
}

/**
 * A whole number. In a form, one that is refused stays and holds the form back, in the browser's own words.
 * Elsewhere the field must show the number in force, so it goes back to that and says why.
 */
export function NumberField({ label, value, range: [least, most], onChange }: NumberProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const [isRefused, setRefused] = useState(false);
  // It is set only when the value changes, since any other render would undo what is being typed.
  useLayoutEffect(() => {
    if (input.current) input.current.value = String(value);
    setRefused(false);
  }, [value]);
  const take = (field: HTMLInputElement): void => {
    const isValid = field.form ? field.reportValidity() : field.checkValidity();
    setRefused(!isValid && !field.form);
    if (isValid) onChange(field.valueAsNumber);
    else if (!field.form) field.value = String(value);
  };
  return (
    <>
      <label class="field">
        {label}
        <input
          ref={input}
          type="number"
          required
          min={least}
          max={most}
          onChange={({ currentTarget }) => take(currentTarget)}
        />
      </label>
      {isRefused && (
        <span class="note alarm" role="alert">
          That takes a whole number from {least} to {most}, so it is still {value}.
        </span>
      )}
    </>
  );
}

interface CheckProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function CheckField({ label, checked, onChange }: CheckProps): JSX.Element {
  return (
    <label class="field">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
