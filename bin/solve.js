// `nabla-sat solve`: reads a file, runs a method and prints the result.
import { once } from "node:events";
import { competitionOutput, jsonOutput } from "./output.js";
import { readInstance } from "./read.js";

const EXIT_STATUS = { SAT: 10, UNSAT: 20, UNKNOWN: 0 };

/** @param {Iterable<string>} pieces */
async function print(pieces) {
  // A reader such as `head` may stop early. That is no error, and the exit status still counts.
  let open = true;
  process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code !== "EPIPE") throw error;
    open = false;
  });
  let buffer = "";
  for (const piece of pieces) {
    buffer += piece;
    if (buffer.length < 2 ** 16) continue;
    if (!process.stdout.write(buffer)) await once(process.stdout, "drain").catch(() => undefined);
    if (!open) return;
    buffer = "";
  }
  process.stdout.write(buffer);
}

/**
 * @param {string} file
 * @param {{ method: import("./output.js").Result["method"], seconds: number, phantoms: boolean, json: boolean }} options
 * @returns {Promise<number>} The exit status.
 */
export async function solve(file, { method, seconds, phantoms: wantsPhantoms, json }) {
  const instance = await readInstance(file);
  const summary = instance.summary();
  for (const { line, message } of summary.notices) console.error(`nabla-sat: notice: line ${line}: ${message}`);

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
