import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { after, before, test } from "node:test";
import { command, copyOfProject, nabla, root, startServer } from "./support.js";

const MIME_TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

let server;
let url;

before(async () => {
  ({ server, url } = await startServer([command, "--port", "0"]));
});

after(() => server.kill());

/** Sends the path as it is, where `fetch` would tidy it first. */
async function ask(path, method = "GET") {
  const [response] = await once(request(url, { path, method, agent: false }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test("the page is served on this machine only", async () => {
  assert.equal(url.hostname, "127.0.0.1");
  const { status, body, headers } = await ask("/?from=a-link");
  assert.deepEqual([status, headers["x-content-type-options"]], [200, "nosniff"]);
  assert.deepEqual(body, readFileSync(join(root, "dist/index.html")));
});

test("the site's files have the right MIME types", async () => {
  const files = readdirSync(join(root, "dist"), { recursive: true }).filter((file) => extname(file) in MIME_TYPES);
  for (const needed of [".html", ".js", ".wasm"]) assert.ok(files.some((file) => extname(file) === needed));
  for (const file of files) {
    const { status, headers } = await ask(`/${file.replaceAll("\\", "/")}`, "HEAD");
    assert.deepEqual([status, headers["content-type"].split(";")[0]], [200, MIME_TYPES[extname(file)]], file);
  }
});

test("nothing outside the site is served", async () => {
  for (const path of [
    "/package.json",
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/..%5cpackage.json",
    `/${encodeURI(join(root, "package.json"))}`,
  ])
    assert.equal((await ask(path)).status, 404, path);
});

test("malformed requests are turned away, and the server goes on", async () => {
  for (const path of ["/%", "/%00", "/__proto__", "/constructor"]) assert.equal((await ask(path)).status, 404, path);
  assert.equal((await ask("/", "POST")).status, 405);
  for (const range of ["bytes=9-2", "bytes=-5", "bytes=x", "bytes=99999999-"]) {
    const response = await fetch(url, { headers: { range } });
    await response.arrayBuffer();
    assert.equal(response.status, 200, range);
  }
  assert.equal((await ask("/")).status, 200);
});

test("a port that is taken gets a message", () => {
  const { status, stderr } = nabla(["serve", "--port", url.port]);
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`Port ${url.port} is already in use.*--port 0`));
});

test("a rebuild is served as it lands, and the server goes on", async (context) => {
  const copy = copyOfProject(context, ["bin", "lib", "pkg", "dist"]);
  const { server, url } = await startServer([join(copy, "bin/nabla-sat.js"), "--port", "0"]);
  context.after(() => server.kill());
  const text = async (file) => (await fetch(new URL(file, url))).text();

  rmSync(join(copy, "dist/icon.svg"));
  assert.equal((await fetch(new URL("icon.svg", url))).status, 404);
  writeFileSync(join(copy, "dist/index.html"), "rebuilt");
  writeFileSync(join(copy, "dist/new.js"), "added");
  assert.deepEqual([await text(""), await text("new.js")], ["rebuilt", "added"]);
});
