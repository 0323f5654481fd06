import { waitingUpdate } from "./updates";

const SCRIPT = "service-worker.js";

/** Whether the server answers, but no longer has Nabla here. On 127.0.0.1 another project may have taken the port. */
async function isGoneFromServer(): Promise<boolean> {
  const { status, headers } = await fetch(SCRIPT, { method: "HEAD", cache: "no-store" });
  return status === 404 || (status === 200 && headers.get("Content-Type")?.includes("html") === true);
}

export async function workOffline(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register(SCRIPT);
    const noteWaitingWorker = (): void => {
      if (registration.active) waitingUpdate.value = registration.waiting ?? undefined;
    };
    const watch = (): void => registration.installing?.addEventListener("statechange", noteWaitingWorker);
    registration.addEventListener("updatefound", watch);
    watch();
    noteWaitingWorker();
    const { controller } = navigator.serviceWorker;
    controller?.postMessage("tidy");
    if (controller && (await isGoneFromServer())) await registration.unregister();
  } catch {
    // Offline, or no service workers: plain HTTP, private windows and sandboxed frames. The page works without.
  }
}
