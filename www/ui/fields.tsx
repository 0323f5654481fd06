import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface NumberProps {
  label: string;
  value: number;
  range: [least: number, most: number];
  onChange: (value: number) => void;
}

/** A whole number. One outside the range is refused in the browser's own words. */
export function NumberField({ label, value, range: [least, most], onChange }: NumberProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  // It is set only when the value changes, since any other render would undo what is being typed.
  useLayoutEffect(() => {
    if (input.current) input.current.value = String(value);
  }, [value]);
  return (
    <label class="field">
      {label}
      <input
        ref={input}
        type="number"
        required
        min={least}
        max={most}
        onChange={({ currentTarget }) => {
          if (currentTarget.reportValidity()) onChange(currentTarget.valueAsNumber);
        }}
      />
    </label>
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
