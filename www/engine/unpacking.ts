// Brings an instance that a worker has read into the main thread's wasm module.
import type { Sliced } from "./slices";
import { type Instance, Receiver } from "./stepper";
import type { Reading } from "./workers/reading";

/** A few milliseconds of copying. */
const SLICE_BYTES = 2 ** 21;

export function* unpacking({ packed, tables = new Uint8Array() }: Reading): Sliced<Instance> {
  const receiver = new Receiver(packed.length + tables.length);
  for (const bytes of [packed, tables]) {
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      receiver.receive(bytes.subarray(start, start + SLICE_BYTES));
      yield;
    }
  }
  return receiver.finish();
}
