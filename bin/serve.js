// `nabla-sat serve`: the built site, on this machine only.
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const HOST = "127.0.0.1";

/** @param {number} port */
export async function serve(port) {
  // sirv lists the folder once and answers from that list, so no path can lead outside it.
  const site = sirv(fileURLToPath(new URL("../dist", import.meta.url)), { etag: true });
  const server = createServer((request, response) => {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cache-Control", "no-cache");
    // sirv throws on a range that ends before it starts, and nothing in the site needs ranges.
    delete request.headers.range;
    if (request.method === "GET" || request.method === "HEAD") site(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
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
