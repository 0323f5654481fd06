// `nabla-sat serve`: serves the built site, to this machine only.
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const HOST = "127.0.0.1";
const SITE = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * Serves a folder's files. Nothing is cached, so the folder can be rebuilt while the server runs.
 * @param {string} folder
 * @returns {import("node:http").RequestListener}
 */
export function filesOf(folder) {
  // sirv refuses any path that leads outside the folder.
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // sirv throws on a range that ends before it starts, and nothing in the site needs ranges.
    delete request.headers.range;
    // A file can vanish between being found and being read.
    response.on("pipe", (file) => file.on("error", () => response.destroy()));
    try {
      files(request, response);
    } catch {
      response.writeHead(404).end();
    }
  };
}

/** @param {number} port */
export async function serve(port, listener = filesOf(SITE)) {
  const server = createServer(listener);
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
    throw new Error(`Port ${port} is already in use. Choose another with --port N, or any free one with --port 0.`, {
      cause: error,
    });
  }
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Nabla is at http://${HOST}:${address.port}/`);
}
