// A JSON file that is too large to write in one task.
import { yieldToBrowser } from "../../engine/slices";

/** In characters. */
const PART_LENGTH = 250_000;

/** The items' texts with commas between them. Each slice writes one part of the blob. */
export async function commaSeparated<Item>(
  items: Iterable<Item>,
  textOf: (item: Item) => string,
  signal: AbortSignal,
): Promise<Blob> {
  const parts: Blob[] = [];
  let part = "";
  let separator = "";
  for (const item of items) {
    part += separator + textOf(item);
    separator = ",";
    if (part.length < PART_LENGTH) continue;
    parts.push(new Blob([part]));
    part = "";
    await yieldToBrowser(signal);
  }
  return new Blob([...parts, part]);
}

/** A JSON object of the small fields in `head`, and then of `rest`, which is the text of the large ones. */
export function jsonFile(head: object, rest: BlobPart[]): Blob {
  const withoutClosingBrace = JSON.stringify(head).slice(0, -1);
  return new Blob([withoutClosingBrace, ...rest, "}\n"]);
}
