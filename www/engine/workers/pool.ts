import { type Remote, wrap } from "comlink";

const KEPT_IDLE = 2;

interface Jobs {
  ready(): unknown;
}

export type Pool<Api> = <Result>(job: (api: Remote<Api>) => Promise<Result>, signal?: AbortSignal) => Promise<Result>;

interface Member<Api> {
  worker: Worker;
  api: Remote<Api>;
}

/** Runs each job in a worker of its own. If the job is cancelled or fails, its worker is terminated. */
export function createPool<Api extends Jobs>(spawn: () => Worker): Pool<Api> {
  const idle: Member<Api>[] = [];
  const newMember = (): Member<Api> => {
    const worker = spawn();
    return { worker, api: wrap<Api>(worker) };
  };

  return async (job, signal) => {
    signal?.throwIfAborted();
    const { worker, api } = idle.pop() ?? newMember();
    const listening = new AbortController();
    const interrupted = new Promise<never>((_, reject) => {
      signal?.addEventListener("abort", () => reject(new Error("Cancelled.")), { signal: listening.signal });
      worker.addEventListener("error", () => reject(new Error("A worker could not run.")), {
        signal: listening.signal,
      });
    });
    try {
      const started = (api as Remote<Jobs>).ready();
      const result = await Promise.race([started.then(() => job(api)), interrupted]);
      if (idle.length < KEPT_IDLE) idle.push({ worker, api });
      else worker.terminate();
      return result;
    } catch (error) {
      worker.terminate();
      throw error;
    } finally {
      listening.abort();
    }
  };
}
