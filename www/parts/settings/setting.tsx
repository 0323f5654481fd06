import type { JSX } from "preact";
import type { Range } from "../../state/screen/fields";
import type { Slot } from "../../state/slot";
import { NumberField } from "../../ui/fields";

/** Makes the inputs for a group of numbers on screen, each with the range that its field declares. */
export function settingsOf<Name extends string, Values extends Record<Name, number>>(
  fields: Record<Name, { range: Range }>,
  slot: Slot<Values>,
): (label: string, name: Name) => JSX.Element {
  return (label, name) => (
    <NumberField
      key={name}
      label={label}
      value={slot.value[name]}
      range={fields[name].range}
      onChange={(value) => (slot.value = { ...slot.peek(), [name]: value })}
    />
  );
}
