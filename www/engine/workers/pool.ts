import { type Remote, wrap } from "comlink";

const KEPT_IDLE = 2;

interface Jobs {
  ready(): unknown;
}

export type Pool<Api> = <Result>(job: (api: Remote<Api>) => Promise<Result>, signal?: AbortSignal) => Promise<Result>;

/** Runs each job in a worker of its own. A job that is cancelled or fails takes its worker with it. */
export function createPool<Api extends Jobs>(spawn: () => Worker): Pool<Api> {
  const idle: { worker: Worker; api: Remote<Api> }[] = [];
  const hire = (worker = spawn()): (typeof idle)[number] => ({ worker, api: wrap<Api>(worker) });

  return async (job, signal) => {
    signal?.throwIfAborted();
    const hand = idle.pop() ?? hire();
    const over = new AbortController();
    const interrupted = new Promise<never>((_, reject) => {
      signal?.addEventListener("abort", () => reject(new Error("Cancelled.")), { signal: over.signal });
      hand.worker.addEventListener("error", () => reject(new Error("A worker could not run.")), {
        signal: over.signal,
      });
    });
    try {
      const started = (hand.api as Remote<Jobs>).ready();
      const result = await Promise.race([started.then(() => job(hand.api)), interrupted]);
      if (idle.length < KEPT_IDLE) idle.push(hand);
      else hand.worker.terminate();
      return result;
    } catch (error) {
      hand.worker.terminate();
      throw error;
    } finally {
      over.abort();
    }
  };
}
