// What the commands share in writing a result.
import { once } from "node:events";

export const EXIT_STATUS = { SAT: 10, UNSAT: 20, UNKNOWN: 0 };
export const STATUS_LINE = { SAT: "SATISFIABLE", UNSAT: "UNSATISFIABLE", UNKNOWN: "UNKNOWN" };

/** @param {Iterable<string>} pieces */
export async function print(pieces) {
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

/** @param {import("../lib/index.js").Notice[]} notices */
export function printNotices(notices) {
  for (const { line, message } of notices) console.error(`nabla-sat: notice: line ${line}: ${message}`);
}

/**
 * The numbers and names of the variables, if the input named them.
 * @param {{ instance: import("../lib/index.js").Instance }} result
 */
export function names({ instance }) {
  /** @type {[number, string][]} */
  const found = [];
  for (let name; (name = instance.nameOf(found.length + 1)) !== undefined;) found.push([found.length + 1, name]);
  return found;
}
