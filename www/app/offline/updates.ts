import { signal } from "@preact/signals";

/** A newer version that is cached and ready. It takes over only when asked, so no lecture is interrupted. */
export const waitingUpdate = signal<ServiceWorker | undefined>(undefined);

export function takeUpdate(): void {
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  // Another tab may have taken the update already.
  if (waitingUpdate.value?.state === "installed") waitingUpdate.value.postMessage("take over");
  else location.reload();
}
