// Skips a build step whose inputs have not changed.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./shell.js";

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Runs `make` unless `output` exists and the inputs are as they were when it was last made.
 * @param {string} output A folder, relative to the project.
 * @param {string[]} inputs Files and folders, relative to the project.
 * @param {() => void | Promise<void>} make
 * @param {string} [kind] Tells apart the ways of making it.
 */
export async function whenChanged(output, inputs, make, kind = "") {
  const hash = createHash("sha256").update(kind);
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest("hex");
  const stamp = join(root, "target/stamps", output.replaceAll("/", "-"));
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}
