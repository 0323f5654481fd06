#!/usr/bin/env node
// The `nabla-sat` command: reads the arguments and hands over to `serve`, `solve` or `prove`.
import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { COMMON_OPTIONS, commonArguments } from "./arguments.js";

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
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...COMMON_OPTIONS,
      method: { type: "string", default: "exact" },
      phantoms: { type: "boolean", default: false },
    },
  });
  const { file, ...common } = commonArguments("solve", parsed);
  const method = METHODS.find((name) => name === parsed.values.method);
  if (!method) throw new Error(`--method takes one of ${METHODS.join(", ")}.`);
  requireBuilt("pkg/nabla_sat.js");
  const { solve } = await import("./solve.js");
  process.exitCode = await solve(file, { ...common, method, phantoms: parsed.values.phantoms });
}

/** @param {string} text */
function rowOption(text) {
  const [, number, row] = /^([1-9]\d*)-([TF]{1,3})$/.exec(text.toUpperCase()) ?? [];
  if (!row) throw new Error("--row takes a vertex, counted from 1, and one of its rows, such as 1-TTT.");
  return { vertex: Number(number) - 1, row };
}

/** @param {string[]} args */
async function proveCommand(args) {
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: { ...COMMON_OPTIONS, row: { type: "string" }, by: { type: "string" } },
  });
  const { file, ...common } = commonArguments("prove", parsed);
  const { by, row } = parsed.values;
  if (by !== undefined && by !== "cases" && by !== "merges") throw new Error("--by takes cases or merges.");
  requireBuilt("pkg/nabla_sat.js");
  const { prove } = await import("./prove.js");
  process.exitCode = await prove(file, { ...common, by, row: row === undefined ? undefined : rowOption(row) });
}

/** @param {string[]} args */
async function widthsCommand(args) {
  requireBuilt("pkg/nabla_sat.js");
  const { widths } = await import("./widths.js");
  process.exitCode = await widths(args);
}

/** @param {string[]} args */
async function markCommand(args) {
  requireBuilt("pkg/nabla_sat.js");
  const { mark } = await import("./mark.js");
  await mark(args);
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
  else if (command === "prove") await proveCommand(rest);
  else if (command === "widths") await widthsCommand(rest);
  else if (command === "mark") await markCommand(rest);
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
