// What the widths of the Heawood graph cost beside Part A on a million clauses, as whole processes.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { EXIT_STATUS } from "../bin/print.js";
import { aptInstall, root, which } from "../tools/shell.js";
import { costOf, medianCost, MEMORY_BUDGET_MIB, NABLA, random3Sat } from "./core/processes.js";
import { atMost } from "./row.js";
import { interleaved } from "./sampling.js";

/** @param {string} million The file of a million clauses. */
function measureAgainst(million) {
  const samples = interleaved({
    widths: () => costOf([...NABLA, "widths", join(root, "examples/heawood.cnf")], EXIT_STATUS.UNSAT),
    partA: () => costOf([...NABLA, "solve", "--method", "part-a", million]),
  });
  const widths = medianCost(samples.widths);
  const partA = medianCost(samples.partA);
  return [
    atMost(
      "Widths 3 to 8 of heawood, over Part A on 1,000,000 clauses",
      widths.seconds / partA.seconds,
      3,
      `${widths.seconds.toFixed(2)} s and ${partA.seconds.toFixed(2)} s`,
    ),
    atMost(
      `Memory for those widths, over ${MEMORY_BUDGET_MIB} MiB`,
      widths.mebibytes / MEMORY_BUDGET_MIB,
      1,
      `${widths.mebibytes.toFixed(0)} MiB`,
    ),
  ];
}

/** @returns {import("./row.js").Row[]} */
export function measureWidths() {
  if (!which("time")) aptInstall("GNU time for its benchmark", ["time"]);
  const folder = mkdtempSync(join(tmpdir(), "nabla-bench-"));
  try {
    const million = join(folder, "million.cnf");
    writeFileSync(million, random3Sat(1_000_000));
    return measureAgainst(million);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
