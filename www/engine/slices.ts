// Long work on the main thread is a generator, which yields wherever the browser may have a turn.
import { yieldToBrowser } from "./task";

export type Sliced<Result> = Generator<undefined, Result>;

/** For work that is known to be short. */
export function runAtOnce<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

export async function runInSlices<Result>(work: Sliced<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    await yieldToBrowser(signal);
  }
}
