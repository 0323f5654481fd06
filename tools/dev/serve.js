// `npm run dev`: serves the page, and rebuilds and reloads it when the page or the crate changes.
import { fork } from "node:child_process";
import { watch } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { filesOf, serve } from "../../bin/serve.js";
import { fail, root, say } from "../shell.js";

const OUTPUT = join(root, "target/dev");
/** Saving a file in an editor fires several events. */
const SETTLE_MS = 100;

// Not the port of `npm start`, whose service worker would answer with the last full build.
const { port } = parseArgs({ options: { port: { type: "string", default: "8081" } } }).values;

/** @type {Set<import("node:http").ServerResponse>} */
const openPages = new Set();
const files = filesOf(OUTPUT);

/** @type {import("node:http").RequestListener} */
function answer(request, response) {
  if (request.url === "/service-worker.js") response.writeHead(200, { "Content-Type": "text/javascript" }).end();
  else if (request.url !== "/changes") files(request, response);
  else {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    openPages.add(response);
    response.on("close", () => openPages.delete(response));
  }
}

let serving = false;

function bundled() {
  for (const page of openPages) page.write("data: rebuilt\n\n");
  if (!serving) serve(Number(port), answer).catch((error) => fail(error.message));
  serving = true;
}

fork(join(root, "tools/dev/bundle.js"), [OUTPUT]).on("message", bundled);

let compiling = Promise.resolve();

/** The bundler sees the new wasm by itself. */
async function compile() {
  const building = fork(join(root, "tools/build.js"), ["--draft", "--no-site"]);
  const status = await new Promise((resolve) => building.on("exit", resolve));
  if (status !== 0) say("The page keeps the last core that compiled.");
}

/** @type {NodeJS.Timeout | undefined} */
let settling;

function crateChanged() {
  clearTimeout(settling);
  settling = setTimeout(() => (compiling = compiling.then(compile)), SETTLE_MS);
}

watch(join(root, "src"), { recursive: true }, crateChanged);
watch(root, (_, file) => {
  if (file === "Cargo.toml") crateChanged();
});
