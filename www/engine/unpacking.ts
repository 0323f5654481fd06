// Brings an instance that a worker has read into the main thread's wasm module.
import { type Instance, Receiver } from "./stepper";
import { yieldToBrowser } from "./task";
import type { Reading } from "./workers/reading";

/** A few milliseconds of copying. */
const SLICE_BYTES = 2 ** 21;

function* slicesInto({ packed, tables = new Uint8Array() }: Reading): Generator<undefined, Instance> {
  const receiver = new Receiver(packed.length + tables.length);
  for (const bytes of [packed, tables]) {
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      receiver.receive(bytes.subarray(start, start + SLICE_BYTES));
      yield;
    }
  }
  return receiver.finish();
}

/** For a formula that is known to be small. */
export function unpack(reading: Reading): Instance {
  const slices = slicesInto(reading);
  for (;;) {
    const next = slices.next();
    if (next.done) return next.value;
  }
}

export async function unpackInSlices(reading: Reading, signal?: AbortSignal): Promise<Instance> {
  const slices = slicesInto(reading);
  for (;;) {
    const next = slices.next();
    if (next.done) return next.value;
    await yieldToBrowser(signal);
  }
}
