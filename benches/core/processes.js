// What whole processes cost on large formulas: the command, and CaDiCaL loading the same file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomFormula } from "../../lib/node.js";
import { aptInstall, root, which } from "../../tools/shell.js";
import { interleaved, median } from "../sampling.js";

/** @typedef {{ seconds: number, mebibytes: number }} Cost */

export const MEMORY_BUDGET_MIB = 400;
export const NABLA = [process.execPath, join(root, "bin/nabla-sat.js")];
const REFUSED = 1;
const XORS = 5_000_000;
const CLAUSES_PER_VARIABLE = 4;
/** Just under the longest text that Nabla reads. */
const FILLER_BYTES = 63 * 2 ** 20;

/**
 * Runs a program under GNU time for its peak memory. It must end with this status, and print nothing on
 * standard error except why it refuses its input.
 * @param {string[]} command
 * @returns {Cost}
 */
export function costOf(command, expectedStatus = 0) {
  const start = performance.now();
  const { status, stderr } = spawnSync("time", ["-q", "-f", "%M", ...command], { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  const refuses = expectedStatus === REFUSED;
  const kibibytes = (refuses ? /: line \d+, column .*\n(\d+)\n$/s : /^(\d+)\n$/).exec(stderr)?.[1];
  if (status !== expectedStatus || !kibibytes) throw new Error(`${command.join(" ")} ended with ${status}: ${stderr}`);
  return { seconds, mebibytes: Number(kibibytes) / 1024 };
}

/** @param {number} clauses */
export function random3Sat(clauses) {
  return randomFormula(clauses / CLAUSES_PER_VARIABLE, clauses, 1);
}

/**
 * Random 3SAT with the literal 1 in every clause, so that every two vertices are neighbours.
 * It has a model, so no early refutation cuts the work short.
 * @param {number} clauses
 */
function withHub(clauses) {
  return random3Sat(clauses).replace(/^-?\d+ /gm, "1 ");
}

/** @param {string} piece */
function filledWith(piece) {
  return Buffer.alloc(FILLER_BYTES, piece);
}

function xorChain() {
  return Array.from({ length: XORS + 1 }, (_, index) => `x${index + 1}`).join(" xor ");
}

/** @param {Cost[]} samples */
export function medianCost(samples) {
  return {
    seconds: median(samples.map(({ seconds }) => seconds)),
    mebibytes: median(samples.map(({ mebibytes }) => mebibytes)),
  };
}

export function measureProcesses() {
  const missing = ["cadical", "time"].filter((program) => !which(program));
  if (missing.length > 0) aptInstall("programs for its benchmark", missing);

  const folder = mkdtempSync(join(tmpdir(), "nabla-bench-"));
  /** @type {(name: string, text: string | Buffer, expectedStatus?: number, encoding?: string) => () => Cost} */
  const partA = (name, text, expectedStatus, encoding = "tseitin") => {
    const file = join(folder, name);
    writeFileSync(file, text);
    return () => costOf([...NABLA, "solve", "--method", "part-a", "--encoding", encoding, file], expectedStatus);
  };
  try {
    const samples = interleaved({
      startUp: partA("start-up.cnf", "1 2 3 0\n"),
      tenth: partA("tenth.cnf", random3Sat(100_000)),
      million: partA("million.cnf", random3Sat(1_000_000)),
      cadical: () => costOf(["cadical", "-q", "-n", "-c", "0", "--lucky=false", join(folder, "million.cnf")]),
      hubTenth: partA("hub-tenth.cnf", withHub(100_000)),
      hubMillion: partA("hub-million.cnf", withHub(1_000_000)),
      blankLines: partA("blank-lines.txt", filledWith("\n"), REFUSED),
      comments: partA("comments.txt", filledWith("c\n"), REFUSED),
      tildes: partA("tildes.txt", filledWith("~"), REFUSED),
      dollars: partA("dollars.txt", filledWith("$"), REFUSED),
      words: partA("words.txt", filledWith("a "), REFUSED),
      xors: partA("xors.txt", xorChain(), REFUSED),
      directXors: partA("direct-xors.txt", xorChain(), REFUSED, "direct"),
    });
    const medians = Object.entries(samples).map(([name, costs]) => [name, medianCost(costs)]);
    return /** @type {Record<keyof typeof samples, Cost>} */ (Object.fromEntries(medians));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
