// `nabla-sat solve`: reads a file, runs a method and prints the result.
import { parseArgs } from "node:util";
import { COMMON_OPTIONS, commonArguments, millisecondsLeft } from "./arguments.js";
import { DEFAULT_METHOD, METHOD_NAMES } from "./methods.js";
import { EXIT_STATUS, print, printReaderNotices, printTimeout } from "./print.js";
import { readInstance } from "./read.js";
import { competitionOutput, jsonOutput } from "./solve-output.js";

/** @param {string[]} args */
function solveArguments(args) {
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...COMMON_OPTIONS,
      method: { type: "string", default: DEFAULT_METHOD },
      phantoms: { type: "boolean", default: false },
    },
  });
  const common = commonArguments("solve", parsed);
  const method = METHOD_NAMES.find((name) => name === parsed.values.method);
  if (!method) throw new Error(`--method takes one of ${METHOD_NAMES.join(", ")}.`);
  return { ...common, method, wantsPhantoms: parsed.values.phantoms };
}

/**
 * @param {string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function solve(args) {
  const { file, encoding, seconds, json, method, wantsPhantoms } = solveArguments(args);
  const instance = await readInstance(file, encoding);
  const summary = instance.summary();
  printReaderNotices(summary.notices);

  const report = instance.solve(method, millisecondsLeft(seconds));
  const phantoms = wantsPhantoms ? instance.phantoms(millisecondsLeft(seconds)) : undefined;
  const timedOut = report.timedOut || (wantsPhantoms && !phantoms);
  if (report.timedOut) printTimeout(seconds, `${method} was done`);
  else if (timedOut) printTimeout(seconds, "the search for phantoms was done");

  const follows = summary.conclusion && report.answer === "UNSAT";
  const isVacuous = follows === true && instance.premisesHold(millisecondsLeft(seconds)) === false;

  const result = { isVacuous, instance, summary, method, report, phantoms, timedOut };
  await print(json ? jsonOutput(result) : competitionOutput(result));
  return EXIT_STATUS[report.answer];
}
