#!/usr/bin/env node
// The `nabla-sat` command: reads the arguments and hands over to `serve` or `solve`.
import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";

const USAGE = `Usage:
  nabla-sat [serve] [--port N]   serve the page on 127.0.0.1; port 0 picks a free one
  nabla-sat solve FILE           solve a formula; FILE may be - for standard input

Options of solve:
  --method NAME       part-a, part-b, search, rooted or exact (the default)
  --phantoms          also find the rows that Part A keeps and no model has
  --timeout SECONDS   give up after this long, and answer UNKNOWN
  --json              print one JSON object

Exit status: 10 satisfiable, 20 unsatisfiable, 0 unknown, 1 error.`;

const METHODS = /** @type {const} */ (["part-a", "part-b", "search", "rooted", "exact"]);
const DEFAULT_PORT = "8080";

/** @param {string[]} args */
async function serveCommand(args) {
  const { port } = parseArgs({ args, options: { port: { type: "string", default: DEFAULT_PORT } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error("--port takes a whole number from 0 to 65535.");
  requireBuilt("dist/index.html");
  await (await import("./serve.js")).serve(Number(port));
}

/** @param {string[]} args */
async function solveCommand(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      method: { type: "string", default: "exact" },
      phantoms: { type: "boolean", default: false },
      timeout: { type: "string", default: "Infinity" },
      json: { type: "boolean", default: false },
    },
  });
  const [file, ...surplus] = positionals;
  if (file === undefined || surplus.length > 0) throw new Error("solve takes one file, or - for standard input.");
  const method = METHODS.find((name) => name === values.method);
  if (!method) throw new Error(`--method takes one of ${METHODS.join(", ")}.`);
  const seconds = Number(values.timeout);
  if (!(seconds > 0)) throw new Error("--timeout takes a number of seconds above 0.");
  requireBuilt("pkg/nabla_sat.js");
  process.exitCode = await (
    await import("./solve.js")
  ).solve(file, { method, seconds, phantoms: values.phantoms, json: values.json });
}

/** @param {string} path */
function requireBuilt(path) {
  if (!existsSync(new URL(`../${path}`, import.meta.url)))
    throw new Error("Nabla is not built yet. Run: npm run build");
}

/** @param {string[]} args */
async function main(args) {
  const [command, ...rest] = args;
  if (args.includes("--help") || args.includes("-h") || command === "help") console.log(USAGE);
  else if (command === "--version")
    console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version);
  else if (command === "solve") await solveCommand(rest);
  else if (command === "serve") await serveCommand(rest);
  else if (command === undefined || command.startsWith("-")) await serveCommand(args);
  else throw new Error(`There is no command "${command}".\n${USAGE}`);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`nabla-sat: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
