// Long work on the main thread runs in slices, so that the page stays responsive and Cancel works.

/** How long a slice may hold the main thread. */
export const SLICE_MS = 8;

/** Lets the browser paint and take input. It waits for a message, since a hidden tab gets only one timer a second. */
export async function yieldToBrowser(signal?: AbortSignal): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
  signal?.throwIfAborted();
}

/** Await it often. It waits only when the current slice has used up its time. */
export type Pause = () => Promise<void>;

export function pauseBetweenSlices(signal?: AbortSignal): Pause {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE_MS) return;
    await yieldToBrowser(signal);
    sliceStart = performance.now();
  };
}

/** Work that can also be done at once. It yields wherever it may pause. */
export type Sliced<Result> = Generator<undefined, Result>;

/** For work that is known to be short. */
export function runAtOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

export async function runInSlices<Result>(work: Sliced<Result>, signal?: AbortSignal): Promise<Result> {
  const pause = pauseBetweenSlices(signal);
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    await pause();
  }
}
