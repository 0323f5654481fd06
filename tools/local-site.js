// The built site on a free port, for the tests, the benchmark and the README's picture.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { filesOf } from "../bin/serve.js";
import { root } from "./shell.js";

/** Not the root, so that everything run against it also shows that the site works under a sub-path. */
const PATH = "/course/nabla";

/**
 * @param {string} [folder]
 * @param {(...exchange: Parameters<import("node:http").RequestListener>) => void} [quirk] May answer first, as another host would.
 */
export async function serveSite(folder = join(root, "dist"), quirk) {
  const files = filesOf(folder);
  const server = createServer((request, response) => {
    quirk?.(request, response);
    if (response.headersSent) return;
    if (!request.url?.startsWith(`${PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(PATH.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${port}${PATH}/`, close };
}
