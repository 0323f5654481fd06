// The small wasm module that only reads, so that the first picture of a link does not wait for the solver.
import init, { type Encoding, Instance } from "../../../target/reader/nabla_sat";
import { LONGEST_QUICK_TEXT } from "./quick-text";
import { type Reading, sumUp } from "./summing-up";

/** The browser unpacks gzip, so the module needs no code for it. */
async function unpacked(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  // The last four bytes of gzip say how long the text is.
  const length = new DataView(bytes.slice(-4).buffer).getUint32(0, true);
  if (length > LONGEST_QUICK_TEXT) throw new RangeError("The text is too long.");
  const text = new Uint8Array(length);
  let filled = 0;
  const write = (piece: Uint8Array): void => {
    // This throws if the text outgrows the length.
    text.set(piece, filled);
    filled += piece.length;
  };
  await new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).pipeTo(new WritableStream({ write }));
  if (filled < length) throw new RangeError("The text is cut short.");
  return text;
}

/** Gives no notices, and gives undefined for any text that it cannot read. The full module then reads the text. */
export async function readQuickly(
  content: string | Uint8Array<ArrayBuffer>,
  encoding?: Encoding,
): Promise<Reading | undefined> {
  await init();
  try {
    const isGzip = typeof content !== "string" && content[0] === 0x1f && content[1] === 0x8b;
    const instance = new Instance(isGzip ? await unpacked(content) : content, { encoding });
    return Object.assign(sumUp(instance), { isQuick: true });
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    return undefined;
  }
}
