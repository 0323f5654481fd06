// `nabla-sat solve`: reads a file, runs a method and prints the result.
import { competitionOutput, jsonOutput } from "./solve-output.js";
import { EXIT_STATUS, print, printNotices } from "./print.js";
import { readInstance } from "./read.js";

/**
 * @param {string} file
 * @param {object} options
 * @param {import("./solve-output.js").Result["method"]} options.method
 * @param {import("../pkg/nabla_sat.js").Encoding} [options.encoding]
 * @param {number} options.seconds
 * @param {boolean} options.phantoms
 * @param {boolean} options.json
 * @returns {Promise<number>} The exit status.
 */
export async function solve(file, { method, encoding, seconds, phantoms: wantsPhantoms, json }) {
  const instance = await readInstance(file, encoding);
  const summary = instance.summary();
  printNotices(summary.notices);

  const millisecondsLeft = () => seconds * 1000 - performance.now();
  const report = instance.solve(method, millisecondsLeft());
  const phantoms = wantsPhantoms ? instance.phantoms(millisecondsLeft()) : undefined;
  const timedOut = report.timedOut || (wantsPhantoms && !phantoms);
  if (timedOut)
    console.error(
      `nabla-sat: notice: the timeout of ${seconds} s passed before ${report.timedOut ? method : "the search for phantoms"} was done.`,
    );

  await print((json ? jsonOutput : competitionOutput)({ instance, summary, method, report, phantoms, timedOut }));
  return EXIT_STATUS[report.answer];
}
