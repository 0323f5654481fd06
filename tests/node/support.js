import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tools/shell.js";

export { root };
export const command = join(root, "bin/nabla-sat.js");

/** Runs the command to its end, from the project's root. */
export function nabla(args, input = "") {
  // The timeout only keeps a command that wrongly goes on, such as a server, from hanging the tests.
  const options = { cwd: root, input, encoding: "utf8", maxBuffer: Infinity, timeout: 120_000 };
  return spawnSync(process.execPath, [command, ...args], options);
}

export function example(name) {
  return readFileSync(join(root, `examples/${name}.cnf`), "utf8");
}
