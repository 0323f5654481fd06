import { type Remote, transfer, wrap } from "comlink";
import { yieldToBrowser } from "../slices";
import { NOT_LOADED } from "../task";

const KEPT_IDLE = 2;
const BYTES_PER_SLICE = 2 ** 23;

interface Jobs {
  ready(): unknown;
}

export type Pool<Api> = <Result>(job: (api: Remote<Api>) => Promise<Result>, signal?: AbortSignal) => Promise<Result>;

/** `postMessage` would copy a large array in one long task. This copies it in slices, and the copy is transferred. */
async function readyToSend(argument: unknown, signal?: AbortSignal): Promise<unknown> {
  if (!(argument instanceof Uint8Array) || argument.length <= BYTES_PER_SLICE) return argument;
  const copy = new Uint8Array(argument.length);
  for (let start = 0; start < copy.length; start += BYTES_PER_SLICE) {
    copy.set(argument.subarray(start, start + BYTES_PER_SLICE), start);
    await yieldToBrowser(signal);
  }
  return transfer(copy, [copy.buffer]);
}

/** The same API, with each call's arguments made ready to send. */
function sendingInSlices<Api>(api: Remote<Api>, signal?: AbortSignal): Remote<Api> {
  const call = async (name: PropertyKey, given: unknown[]): Promise<unknown> => {
    const sent = await Promise.all(given.map((argument) => readyToSend(argument, signal)));
    return (Reflect.get(api, name) as (...sent: unknown[]) => unknown)(...sent);
  };
  return new Proxy(api, {
    get:
      (_, name) =>
      (...given: unknown[]) =>
        call(name, given),
  });
}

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
    let isLoaded = false;
    const interrupted = new Promise<never>((_, reject) => {
      signal?.addEventListener("abort", () => reject(new Error("Cancelled.")), { signal: listening.signal });
      worker.addEventListener("error", () => reject(new Error(isLoaded ? "A worker stopped." : NOT_LOADED)), {
        signal: listening.signal,
      });
    });
    try {
      const started = (api as Remote<Jobs>).ready().then(
        () => (isLoaded = true),
        (cause: unknown) => Promise.reject(new Error(NOT_LOADED, { cause })),
      );
      const result = await Promise.race([started.then(() => job(sendingInSlices(api, signal))), interrupted]);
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
