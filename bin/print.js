// Printing that all subcommands share: results to standard output, and notices to standard error.
import { once } from "node:events";

export const EXIT_STATUS = { SAT: 10, UNSAT: 20, UNKNOWN: 0 };
export const STATUS_LINE = { SAT: "SATISFIABLE", UNSAT: "UNSATISFIABLE", UNKNOWN: "UNKNOWN" };

const CHARACTERS_PER_WRITE = 2 ** 16;

/** @param {Iterable<string>} pieces */
export async function print(pieces) {
  // A reader such as `head` may stop early. That is not an error, and does not change the exit status.
  let isOpen = true;
  process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code !== "EPIPE") throw error;
    isOpen = false;
  });
  let buffer = "";
  for (const piece of pieces) {
    buffer += piece;
    if (buffer.length < CHARACTERS_PER_WRITE) continue;
    if (!process.stdout.write(buffer)) await once(process.stdout, "drain").catch(() => undefined);
    if (!isOpen) return;
    buffer = "";
  }
  process.stdout.write(buffer);
}

/** @param {string} message */
export function printNotice(message) {
  console.error(`nabla-sat: notice: ${message}`);
}

/** @param {import("../lib/index.js").Notice[]} notices */
export function printReaderNotices(notices) {
  for (const { line, message } of notices) printNotice(`line ${line}: ${message}`);
}

/**
 * @param {number} seconds
 * @param {string} goal What was not reached in time, such as "a proof was found".
 */
export function printTimeout(seconds, goal) {
  printNotice(`the timeout of ${seconds} s passed before ${goal}.`);
}

/**
 * Each variable's name by its number. It is empty if the input has no names.
 * @param {import("../lib/index.js").Instance} instance
 */
export function variableNames(instance) {
  /** @type {Map<number, string>} */
  const names = new Map();
  for (let variable = 1; ; variable++) {
    const name = instance.nameOf(variable);
    if (name === undefined) return names;
    names.set(variable, name);
  }
}
