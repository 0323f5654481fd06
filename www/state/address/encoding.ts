// Reads a formula that is spelled as gzip in base64url. It stays packed until it is read, under a limit on its size.
import { yieldToBrowser } from "../../engine/slices";

/** How every gzip file starts, in base64. */
const GZIP_START = "H4sI";
/** A few milliseconds of work, in whole groups of four characters. */
const SLICE_LENGTH = 2 ** 18;
const DAMAGED = "Its formula is cut short or altered.";

export async function decode(encoded: string, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  if (!encoded.startsWith(GZIP_START) || encoded.length % 4 === 1) throw new Error(DAMAGED);
  const bytes = new Uint8Array(Math.floor((encoded.length * 3) / 4));
  let filled = 0;
  for (let start = 0; start < encoded.length; start += SLICE_LENGTH) {
    if (start > 0) await yieldToBrowser(signal);
    const slice = encoded.slice(start, start + SLICE_LENGTH);
    if (/[^\w-]/.test(slice)) throw new Error(DAMAGED);
    const binary = atob(slice.replaceAll("-", "+").replaceAll("_", "/"));
    for (let index = 0; index < binary.length; index++) bytes[filled++] = binary.charCodeAt(index);
  }
  return bytes;
}
