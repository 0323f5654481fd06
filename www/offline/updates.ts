import { signal } from "@preact/signals";

/** A newer version that is cached and ready. It takes over only when asked, so no lecture is interrupted. */
export const waitingUpdate = signal<ServiceWorker | undefined>(undefined);

export async function workOffline(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("service-worker.js");
    const look = (): void => {
      if (registration.active) waitingUpdate.value = registration.waiting ?? undefined;
    };
    const watch = (): void => registration.installing?.addEventListener("statechange", look);
    registration.addEventListener("updatefound", watch);
    watch();
    look();
  } catch {
    // Plain HTTP, private windows and sandboxed frames have no service workers. The page works without.
  }
}

export function takeUpdate(): void {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  // Another tab may have taken the update already.
  if (waitingUpdate.value?.state === "installed") waitingUpdate.value.postMessage("take over");
  else location.reload();
}
