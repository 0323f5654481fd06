// A frame without `allow-same-origin` has no origin, so its own host counts as foreign. It may not fetch
// files from there or start them as workers, but it may run them as scripts. So the build copies each wasm module and
// font into a script, and workers start from a blob.
import { FONTS } from "./fonts";

/** Set by a copy, to its file in base64. */
declare const copiedFile: string;
declare function importScripts(address: string): void;

function justCopied(): Response {
  const binary = atob(copiedFile);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  // Fonts ignore the type, and wasm needs this one.
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}

/** Reaches the worker as source text, so it can use nothing else in this file. */
function startWorker(address: string, copied: typeof justCopied): void {
  // webpack finds a worker's other files from its location.
  Object.defineProperty(self, "location", { value: new URL(address) });
  const fetch = (file: URL | string): Response => {
    importScripts(`${String(file)}.js`);
    return copied();
  };
  Object.assign(self, { fetch });
  importScripts(address);
}

function fetchCopy(file: URL | string): Promise<Response> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `${String(file)}.js`;
    script.onload = () => resolve(justCopied());
    script.onerror = () => reject(new Error(`${script.src} could not be loaded.`));
    document.head.append(script);
  });
}

class BlobWorker extends Worker {
  constructor(address: URL | string) {
    const source = `(${String(startWorker)})(${JSON.stringify(address)}, ${String(justCopied)})`;
    super(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  }
}

export function loadThroughScripts(): void {
  Object.assign(self, { fetch: fetchCopy, Worker: BlobWorker });
  for (const { family, weight, address } of FONTS) {
    const add = async (response: Response): Promise<unknown> =>
      document.fonts.add(new FontFace(family, await response.arrayBuffer(), { weight }));
    // The system's fonts will do, if this one does not come.
    fetchCopy(address).then(add, () => undefined);
  }
}
