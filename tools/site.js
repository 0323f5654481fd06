// Bundles the page into dist/, adds the service worker, and checks the size of the first picture.
import { transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import webpack from "webpack";
import config from "../webpack.config.js";
import { fail, root, say } from "./shell.js";

const FIRST_PICTURE_BUDGET_BYTES = 300_000;
const VERSION_DIGITS = 12;

const dist = join(root, "dist");

/** @param {import("webpack").Compilation} compilation */
function checkBudget(compilation) {
  // An example waits for its own chunk and the entry: the script, its styles and the wasm that it refers to.
  const chunks = ["main", "examples"].flatMap(
    (name) => compilation.namedChunkGroups.get(name)?.chunks ?? fail(`The page has no chunk "${name}".`),
  );
  const files = new Set(chunks.flatMap((chunk) => [...chunk.files, ...chunk.auxiliaryFiles]));
  const counted = [...files].filter((file) => /\.(js|css|wasm)$/.test(file));
  const bytes = counted.reduce((sum, file) => sum + gzipSync(readFileSync(join(dist, file))).length, 0);
  const report = `The first picture needs ${(bytes / 1000).toFixed(1)} kB of gzipped JS, CSS and wasm`;
  if (bytes > FIRST_PICTURE_BUDGET_BYTES)
    fail(`${report}, over the budget of ${FIRST_PICTURE_BUDGET_BYTES / 1000} kB.`);
  say(report);
}

/** @param {string[]} files */
function writeServiceWorker(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(join(dist, file)));
  const version = hash.digest("hex").slice(0, VERSION_DIGITS);
  const define = { FILES: JSON.stringify(files), VERSION: JSON.stringify(version) };
  const source = readFileSync(join(root, "www/app/offline/worker/service-worker.ts"), "utf8");
  writeFileSync(join(dist, "service-worker.js"), transformSync(source, { loader: "ts", format: "iife", define }).code);
}

/**
 * A sandboxed frame may run a script from any host, but may fetch only from one that allows it. See www/app/host/sandbox.ts.
 * @param {string[]} files
 */
function writeScriptCopies(files) {
  for (const file of files.filter((name) => /\.(wasm|woff2)$/.test(name)))
    writeFileSync(join(dist, `${file}.js`), `self.copiedFile = "${readFileSync(join(dist, file), "base64")}";\n`);
}

/** @param {boolean} isDraft A draft is not minified, and so is not weighed. */
export async function buildSite(isDraft) {
  const compiler = webpack(isDraft ? { ...config, optimization: { minimize: false } } : config);
  const stats = (await promisify(compiler.run.bind(compiler))()) ?? fail("webpack gave no result.");
  if (stats.hasErrors() || stats.hasWarnings()) fail(stats.toString("errors-warnings"));
  if (!isDraft) checkBudget(stats.compilation);
  const files = Object.keys(stats.compilation.assets).sort();
  writeServiceWorker(files);
  writeScriptCopies(files);
  const fonts = join(root, "target/fonts");
  for (const licence of readdirSync(fonts).filter((file) => file.endsWith(".txt"))) {
    copyFileSync(join(fonts, licence), join(dist, licence));
  }
}
