// The core's performance targets, each as a ratio of medians from one run.
import { measureProcesses, MEMORY_BUDGET_MIB } from "./core/processes.js";
import { measureSchedules } from "./core/schedules.js";
import { atLeast, atMost } from "./row.js";
import { satlibFile } from "./satlib.js";

/** @typedef {import("./row.js").Row} Row */
/** @typedef {import("./core/processes.js").Cost} Cost */

const UNITS = {
  seconds: (/** @type {number} */ value) => `${value.toFixed(2)} s`,
  mebibytes: (/** @type {number} */ value) => `${value.toFixed(0)} MiB`,
};

/**
 * Whole processes are compared. Node's start-up lowers that ratio, so the detail also gives it without start-up.
 * @param {string} formula
 * @param {{ small: Cost, large: Cost, startUp: Cost }} costs
 */
function growthRows(formula, { small, large, startUp }) {
  /** @type {(what: string, unit: keyof Cost, bound: number) => Row} */
  const growth = (what, unit, bound) => {
    const net = (large[unit] - startUp[unit]) / (small[unit] - startUp[unit]);
    const detail = `${UNITS[unit](large[unit])} against ${UNITS[unit](small[unit])}; ${net.toFixed(1)} times without the ${UNITS[unit](startUp[unit])} of start-up`;
    return atMost(`${what}, 1,000,000 against 100,000 clauses, ${formula}`, large[unit] / small[unit], bound, detail);
  };
  return [growth("Time", "seconds", 13), growth("Memory", "mebibytes", 11)];
}

function processRows() {
  const { startUp, tenth, million, cadical, hubTenth, hubMillion, ...refused } = measureProcesses();
  /** @type {(what: string, cost: Cost) => Row} */
  const refusal = (what, { seconds }) =>
    atMost(
      `Refusing ${what}, against Part A on 1,000,000 clauses`,
      seconds / million.seconds,
      2.5,
      `${UNITS.seconds(seconds)} against ${UNITS.seconds(million.seconds)}, whole processes`,
    );
  return [
    atMost(
      "Part A on 1,000,000 clauses, against CaDiCaL loading them",
      million.seconds / cadical.seconds,
      1,
      `${UNITS.seconds(million.seconds)} against ${UNITS.seconds(cadical.seconds)}, whole processes`,
    ),
    ...growthRows("random 3SAT", { small: tenth, large: million, startUp }),
    ...growthRows("one variable in every clause", { small: hubTenth, large: hubMillion, startUp }),
    atMost(
      `Peak memory on 1,000,000 clauses, against ${MEMORY_BUDGET_MIB} MiB`,
      million.mebibytes / MEMORY_BUDGET_MIB,
      1,
      `${UNITS.mebibytes(million.mebibytes)}; CaDiCaL takes ${UNITS.mebibytes(cadical.mebibytes)}`,
    ),
    refusal("63 MiB of blank lines", refused.blankLines),
    refusal("63 MiB of empty comments", refused.comments),
    refusal("63 MiB of `~`", refused.tildes),
    refusal("63 MiB of `$`", refused.dollars),
    refusal("63 MiB of one-letter words", refused.words),
    refusal("5,000,000 `xor`s", refused.xors),
    refusal("5,000,000 `xor`s in the direct encoding", refused.directXors),
  ];
}

/** @returns {Row[]} */
function scheduleRows() {
  const file = satlibFile("bmc-ibm-2.cnf");
  if (!file) return [];
  const { sweep, worklist } = measureSchedules(file);
  const detail = `${worklist.toFixed(1)} ms against ${sweep.toFixed(1)} ms, propagation only`;
  return [atLeast("Speed of the worklist against the sweep, on bmc-ibm-2.cnf", sweep / worklist, 20, detail)];
}

/** @returns {Row[]} */
export function measureCore() {
  return [...processRows(), ...scheduleRows()];
}
