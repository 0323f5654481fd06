// The banners: what is being opened, and what went wrong. Until a thing has loaded, the screen stays as it was.
import { batch, signal } from "@preact/signals";
import { loadStepper } from "../engine/stepper";

export interface Problem {
  message: string;
  remedy?: { label: string; act: () => void } | undefined;
}

export const nowOpening = signal<{ title: string; cancel: () => void } | undefined>(undefined);
export const problem = signal<Problem | undefined>(undefined);

/** Runs `load` with Cancel on offer, and `finish` if it succeeds and nothing newer has been asked for. */
export async function openWithBanner<Loaded>(
  title: string,
  load: (signal: AbortSignal) => Promise<Loaded>,
  finish: (loaded: Loaded) => void,
  explain: (error: unknown) => Problem,
): Promise<void> {
  nowOpening.peek()?.cancel();
  const controller = new AbortController();
  const cancel = (): void => {
    controller.abort();
    nowOpening.value = undefined;
  };
  problem.value = undefined;
  nowOpening.value = { title, cancel };
  try {
    await loadStepper();
    const loaded = await load(controller.signal);
    if (controller.signal.aborted) return;
    nowOpening.value = undefined;
    batch(() => finish(loaded));
  } catch (error) {
    if (controller.signal.aborted) return;
    nowOpening.value = undefined;
    problem.value = explain(error);
  }
}
