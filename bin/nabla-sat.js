#!/usr/bin/env node
// The `nabla-sat` command: picks the subcommand, and reports its errors.
import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";

const USAGE = `Usage:
  nabla-sat [serve] [--port N]   serve the page on 127.0.0.1; port 0 picks a free one
  nabla-sat solve FILE           solve a formula; FILE may be - for standard input
  nabla-sat prove FILE           show why a formula has no model
  nabla-sat widths FILE          compare 3, 4, 5 … variables at once, until that refutes the formula
  nabla-sat mark FILE…           mark the hand-in links in these files or folders, and print CSV

Options of solve:
  --method NAME       part-a, part-b, search, rooted or exact (the default)
  --phantoms          also find the rows that Part A keeps and no model has

Options of prove:
  --row 1-TTT         show only that no model has this row; vertices count from 1
  --by KIND           cases or merges; the default is the one that is simpler to follow

Options of widths:
  --up-to K           the last width to try, from 3 to 8 (the default)

Options of solve, prove and widths:
  --encoding NAME     tseitin (the default), or direct for one vertex a statement
  --timeout SECONDS   give up after this long, and answer UNKNOWN
  --json              print one JSON object

Exit status: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.`;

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
