// A worker's answer is unpacked in one task on the main thread, however long it is. So a long list travels as pages of JSON.
import { yieldToBrowser } from "../slices";

const ITEMS_PER_PAGE = 2000;

export interface Pages<Item> {
  texts: string[];
  /** Never set. It only carries the type. */
  item?: Item;
}

export function paged<Item>(items: Item[]): Pages<Item> {
  const texts: string[] = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_PAGE)
    texts.push(JSON.stringify(items.slice(start, start + ITEMS_PER_PAGE)));
  return { texts };
}

/** Reads each page in a task of its own, and passes each item through `change`. */
export async function unpaged<Item>(
  { texts }: Pages<Item>,
  signal: AbortSignal,
  change = (item: Item): Item => item,
): Promise<Item[]> {
  const items: Item[] = [];
  for (const text of texts) {
    if (items.length > 0) await yieldToBrowser(signal);
    for (const item of JSON.parse(text) as Item[]) items.push(change(item));
  }
  return items;
}
