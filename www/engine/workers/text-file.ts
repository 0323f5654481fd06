import { transfer } from "comlink";

export type TextFile = Uint8Array<ArrayBuffer>;

/** A text as UTF-8, which moves to the main thread with no copy and goes into a file as it is. */
export function textFile(text: string): TextFile {
  const bytes = new TextEncoder().encode(text);
  return transfer(bytes, [bytes.buffer]);
}
