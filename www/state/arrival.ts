// Something on its way in. Until it has arrived, what is on screen stays as it was.
import { batch, signal } from "@preact/signals";

export interface Problem {
  message: string;
  remedy?: { label: string; act: () => void } | undefined;
}

export const arriving = signal<{ title: string; cancel: () => void } | undefined>(undefined);
export const problem = signal<Problem | undefined>(undefined);

/** Runs `load` with Cancel on offer, and `finish` if it succeeds and nothing newer has been asked for. */
export async function arrive<Loaded>(
  title: string,
  load: (signal: AbortSignal) => Promise<Loaded>,
  finish: (loaded: Loaded) => void,
  explain: (error: unknown) => Problem,
): Promise<void> {
  arriving.peek()?.cancel();
  const controller = new AbortController();
  const cancel = (): void => {
    controller.abort();
    arriving.value = undefined;
  };
  problem.value = undefined;
  arriving.value = { title, cancel };
  try {
    const loaded = await load(controller.signal);
    if (controller.signal.aborted) return;
    arriving.value = undefined;
    batch(() => finish(loaded));
  } catch (error) {
    if (controller.signal.aborted) return;
    arriving.value = undefined;
    problem.value = explain(error);
  }
}
