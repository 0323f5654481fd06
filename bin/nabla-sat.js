#!/usr/bin/env node
// The `nabla-sat` command: picks the subcommand, and reports its errors.
import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { USAGE } from "./usage.js";

const DEFAULT_PORT = "8080";
const HIGHEST_PORT = 65535;

/**
 * The subcommands that need the wasm module. Each is loaded on demand, and returns its exit status.
 * @type {Map<string, (args: string[]) => Promise<number>>}
 */
const ENGINE_COMMANDS = new Map([
  ["solve", async (args) => (await import("./solve.js")).solve(args)],
  ["prove", async (args) => (await import("./prove.js")).prove(args)],
  ["widths", async (args) => (await import("./widths.js")).widths(args)],
  ["mark", async (args) => (await import("./mark.js")).mark(args)],
]);

/** @param {string} path */
function requireBuilt(path) {
  if (!existsSync(new URL(`../${path}`, import.meta.url)))
    throw new Error("Nabla is not built yet. Run: npm run build");
}

/** @param {string[]} args */
async function serveCommand(args) {
  const { port } = parseArgs({ args, options: { port: { type: "string", default: DEFAULT_PORT } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT)
    throw new Error(`--port takes a whole number from 0 to ${HIGHEST_PORT}.`);
  requireBuilt("dist/index.html");
  const { serve } = await import("./serve.js");
  await serve(Number(port));
}

function version() {
  const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");
  return JSON.parse(manifest).version;
}

/** @param {string[]} args */
async function main(args) {
  const [command = "serve", ...rest] = args;
  if (args.includes("--help") || args.includes("-h") || command === "help") return console.log(USAGE);
  if (command === "--version") return console.log(version());
  if (command === "serve") return serveCommand(rest);
  // Options with no subcommand are those of `serve`.
  if (command.startsWith("-")) return serveCommand(args);

  const run = ENGINE_COMMANDS.get(command);
  if (!run) throw new Error(`There is no command "${command}".\n${USAGE}`);
  requireBuilt("pkg/nabla_sat.js");
  process.exitCode = await run(rest);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`nabla-sat: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
