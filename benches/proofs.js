// What a proof costs beside Part A alone, as whole processes.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../tools/shell.js";
import { atMost } from "./row.js";
import { interleaved, median } from "./sampling.js";
import { satlibFile } from "./satlib.js";

/**
 * The milliseconds that the command takes. Its output must hold `expected`.
 * @param {string[]} args
 * @param {string} expected
 */
function timeOf(args, expected) {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, [join(root, "bin/nabla-sat.js"), ...args], { encoding: "utf8" });
  if (!stdout.includes(expected)) throw new Error(`nabla-sat ${args.join(" ")} did not say "${expected}".`);
  return performance.now() - start;
}

/** @returns {import("./row.js").Row[]} */
export function measureProofs() {
  return ["uuf50-01", "dubois100"].flatMap((name) => {
    const file = satlibFile(`${name}.cnf`);
    if (!file) return [];
    const samples = interleaved({
      proof: () => timeOf(["prove", file], "so the formula has no model"),
      partA: () => timeOf(["solve", file, "--method", "part-a"], "Part A: affirmed"),
    });
    const proof = median(samples.proof);
    const partA = median(samples.partA);
    const detail = `${proof.toFixed(0)} ms and ${partA.toFixed(0)} ms`;
    return [atMost(`Proving ${name}, over Part A on it`, proof / partA, 5, detail)];
  });
}
