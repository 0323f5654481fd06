// The built site on a free port, for the tests, the benchmark and the README's picture.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { filesOf } from "../bin/serve.js";
import { root } from "./shell.js";

/** Not the root, so that everything run against it also shows that the site works under a sub-path. */
const PATH = "/course/nabla";

/**
 * @param {string} path
 * @param {import("node:http").RequestListener} answer
 */
async function listen(path, answer) {
  const server = createServer(answer);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${port}${path}/`, close };
}

/**
 * @param {string} [folder]
 * @param {import("node:http").RequestListener} [intercept] Sees each request first, and may answer it as another host would.
 */
export function serveSite(folder = join(root, "dist"), intercept) {
  const files = filesOf(folder);
  return listen(PATH, (request, response) => {
    intercept?.(request, response);
    if (response.headersSent) return;
    if (!request.url?.startsWith(`${PATH}/`)) {
      response.writeHead(404).end();
      return;
    }
    request.url = request.url.slice(PATH.length);
    files(request, response);
  });
}

/**
 * A page of another origin that shows `address` in a sandboxed frame, as course platforms do.
 * @param {string} address
 * @param {string} sandbox
 */
export function serveCoursePage(address, sandbox) {
  const page = `<!doctype html><iframe src="${address}" sandbox="${sandbox}" width="1200" height="680"></iframe>`;
  return listen("", (_, response) => response.writeHead(200, { "Content-Type": "text/html" }).end(page));
}
