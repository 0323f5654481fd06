// A long list, shown one page at a time.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Picker } from "../../../ui/picker";
import { numeral } from "../../../words/english";

interface Page<Item> {
  items: Item[];
  /** Chooses another page. It is absent if there is only one. */
  picker: JSX.Element | undefined;
}

/** `label` says what the items are, such as "Hand-ins". */
export function usePaging<Item>(all: Item[], perPage: number, label: string): Page<Item> {
  const [picked, setPicked] = useState(0);
  const pageCount = Math.ceil(all.length / perPage);
  if (pageCount <= 1) return { items: all, picker: undefined };

  const options: Record<string, string> = {};
  for (let page = 0; page < pageCount; page++) {
    const first = page * perPage + 1;
    const last = Math.min((page + 1) * perPage, all.length);
    const range = first === last ? numeral(first) : `${numeral(first)}–${numeral(last)}`;
    options[page] = `${range} of ${numeral(all.length)}`;
  }
  const shown = Math.min(picked, pageCount - 1);
  const start = shown * perPage;
  return {
    items: all.slice(start, start + perPage),
    picker: <Picker label={label} value={String(shown)} options={options} onPick={(page) => setPicked(Number(page))} />,
  };
}
