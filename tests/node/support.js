import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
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

/** Starts a script that prints its URL once it serves. `signal` ends it, even if it never does. */
export async function startServer(args, signal) {
  const server = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  signal?.addEventListener("abort", () => server.kill());
  for await (const line of createInterface(server.stdout)) return { server, url: new URL(line.match(/http:\S+/)[0]) };
  throw new Error("The server printed no URL.");
}

/** Parts of the project in a folder that the test may change, and that goes when the test ends. */
export function copyOfProject(context, parts) {
  const copy = mkdtempSync(join(tmpdir(), "nabla-copy-"));
  context.after(() => rmSync(copy, { recursive: true }));
  for (const part of ["package.json", ...parts]) cpSync(join(root, part), join(copy, part), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  return copy;
}
