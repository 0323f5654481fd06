// Long exports work in slices, so that the page stays responsive and Cancel works.

const SLICE_MS = 25;
/** In characters. */
const PART_LENGTH = 250_000;

/** Await it often. It waits only when the current slice has used up its time. */
export type Pause = () => Promise<void>;

/** It waits for a message and not a timer, since a hidden tab gets only one timer a second. */
export async function nextTask(signal: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  signal.throwIfAborted();
}

export function pauseBetweenSlices(signal: AbortSignal): Pause {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE_MS) return;
    await nextTask(signal);
    sliceStart = performance.now();
  };
}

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
    await nextTask(signal);
  }
  return new Blob([...parts, part]);
}

/** A JSON object of the small fields in `head`, and then of `rest`, which is the text of the large ones. */
export function jsonFile(head: object, rest: BlobPart[]): Blob {
  const withoutClosingBrace = JSON.stringify(head).slice(0, -1);
  return new Blob([withoutClosingBrace, ...rest, "}\n"]);
}
