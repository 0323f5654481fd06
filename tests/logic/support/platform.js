// Loaded before each test of logic, and each of its workers: what the page's code needs, short of a document.
import { readFile } from "node:fs/promises";
import { register } from "node:module";
import { isMainThread, parentPort, Worker as Thread } from "node:worker_threads";
import { installClock } from "./clock.js";

register("./hooks.js", import.meta.url);

// The wasm modules fetch themselves.
const fetchRemote = fetch;
globalThis.fetch = async (url, options) =>
  url.protocol === "file:"
    ? new Response(await readFile(url), { headers: { "Content-Type": "application/wasm" } })
    : fetchRemote(url, options);

// Nothing plays here, but a player pauses before it answers a question.
globalThis.cancelAnimationFrame = () => {};

globalThis.Worker = class extends EventTarget {
  #thread;

  constructor(url) {
    super();
    const source = `import ${JSON.stringify(import.meta.url)}; await import(${JSON.stringify(url)});`;
    this.#thread = new Thread(new URL(`data:text/javascript,${encodeURIComponent(source)}`), { execArgv: [] });
    this.#thread.on("message", (data) => this.dispatchEvent(new MessageEvent("message", { data })));
    this.#thread.on("error", (error) => {
      console.error(error);
      this.dispatchEvent(new Event("error"));
    });
  }

  postMessage(message, transfers) {
    this.#thread.postMessage(message, transfers);
  }

  terminate() {
    void this.#thread.terminate();
  }
};

if (isMainThread) {
  globalThis.addEventListener = () => {};
  installClock();
  const { loadStepper } = await import("../../../www/engine/stepper.ts");
  await loadStepper();
} else {
  for (const name of ["addEventListener", "removeEventListener", "postMessage"])
    globalThis[name] = parentPort[name].bind(parentPort);
}
