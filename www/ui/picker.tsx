import type { JSX } from "preact";

interface Props<Value extends string> {
  label: string;
  value: Value;
  /** The text to show for each value. */
  options: Record<Value, string>;
  onPick: (value: Value) => void;
}

export function Picker<Value extends string>({ label, value, options, onPick }: Props<Value>): JSX.Element {
  return (
    <label class="field">
      {label}
      <select aria-label={label} value={value} onChange={(event) => onPick(event.currentTarget.value as Value)}>
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
