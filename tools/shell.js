// Running other programs. This file is used before the npm packages are installed, so it imports only Node's own modules.
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a program with its output shown, and ends this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function run(program, args, env = {}) {
  // Standard output stays clean, because `npm pack --json` builds on the way.
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ...env },
  });
  if (status !== 0) fail(`${[program, ...args].join(" ")} failed${error ? `: ${error.message}` : "."}`);
}

/**
 * The program and arguments that run npm. On Windows `npm` is a batch file, which only a shell can start.
 * @param {string[]} args
 * @returns {[string, string[]]}
 */
export function npm(args, { env, execPath, platform } = process) {
  const running = env["npm_execpath"];
  if (running?.endsWith("npm-cli.js")) return [execPath, [running, ...args]];
  if (platform !== "win32") return ["npm", args];
  return [execPath, [join(dirname(execPath), "node_modules/npm/bin/npm-cli.js"), ...args]];
}

/**
 * A program's output, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function ask(program, args) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * The path of the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function which(...names) {
  const folders = (process.env["PATH"] ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Installs Debian packages or, without the rights, prints the command that does.
 * @param {string} purpose
 * @param {string[]} packages
 * @param {string} [elsewhere] What to do on a system without apt.
 */
export function aptInstall(purpose, packages, elsewhere = `On Debian that is: ${packages.join(", ")}.`) {
  const install = ["install", "-y", "-qq", "--no-install-recommends", "--no-remove", ...packages];
  if (!which("apt-get")) fail(`Nabla needs ${purpose}. ${elsewhere}`);
  if (process.getuid?.() !== 0)
    fail(`Nabla needs ${purpose}. Run:\n  sudo sh -c 'apt-get update && apt-get ${install.join(" ")}'`);
  say(`Installing ${purpose} with apt: ${packages.join(", ")}`);
  run("apt-get", ["update", "-qq"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}

/** @param {string} message */
export function say(message) {
  console.error(`nabla: ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  say(message);
  process.exit(1);
}
