// The methods that `solve` offers. The table's type makes tsc report a method of the engine that is missing here.

/** @typedef {import("../lib/index.js").Method | "exact"} Method */

/**
 * @typedef {object} MethodFacts
 * @property {string} help What it does after Part A.
 * @property {string} [credit] Follows its name in plain output.
 * @property {string} [whyUnknown] Explains an UNKNOWN that is not due to the timeout.
 * @property {boolean} [reportsRows] Whether the JSON has the rows that it ends with, under its name.
 */

/** @type {Record<Method, MethodFacts>} */
export const METHODS = {
  "part-a": { help: "nothing" },
  "part-b": {
    help: "build a model, without backtracking",
    whyUnknown: "Part B reached a dead end, which proves nothing",
  },
  search: { help: "build a model, with backtracking" },
  rooted: {
    help: "try each row alone, and remove those that fail",
    credit: "Nabla's reading of the addendum",
    reportsRows: true,
  },
  exact: { help: "run a CDCL solver" },
};

export const METHOD_NAMES = /** @type {Method[]} */ (Object.keys(METHODS));

export const DEFAULT_METHOD = "exact";
