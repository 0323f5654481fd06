// `nabla-sat mark`: finds the hand-in links in some files, and prints their marks as CSV.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chosenBy, parseKeep } from "./keep.js";
import { print, printNotice } from "./print.js";
import { displayName, errorIn, MAX_INPUT_BYTES, readBytes } from "./read.js";

/**
 * The path itself or, for a folder, all the files under it.
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (path === "-" || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/** @param {string[]} files */
async function readDocuments(files) {
  const documents = [];
  let total = 0;
  for (const file of files) {
    const content = await readBytes(file).catch((error) => Promise.reject(errorIn(file, error)));
    documents.push({ name: displayName(file), content });
    total += content.length;
    // The engine will refuse this much, so there is no need to read more.
    if (total > MAX_INPUT_BYTES) break;
  }
  return documents;
}

/** @type {(place: string, message: string) => void} */
function printNoticeAt(place, message) {
  // Names and titles come from students, so keep their control characters away from the terminal.
  printNotice(`${place}: ${message}`.replace(/\p{Cc}/gu, " "));
}

/**
 * @param {string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function mark(args) {
  const options = /** @type {const} */ ({ keep: { type: "string", multiple: true } });
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const keep = values.keep && parseKeep(values.keep);
  if (positionals.length === 0) throw new Error("mark takes files or folders, or - for standard input.");
  const documents = await readDocuments(positionals.flatMap(filesAt));
  const { Marking } = await import("../lib/node.js");
  const marking = new Marking(documents);
  if (keep) for (const index of chosenBy(keep, marking.marks().handIns)) marking.chooseHandIn(index);
  const { handIns, notices } = marking.marks();
  for (const { name, place, remark } of handIns) {
    if (remark) printNoticeAt(place, name ? `${name}: ${remark}` : remark);
  }
  for (const [place, message] of notices) printNoticeAt(place, message);
  if (!keep && handIns.some(({ isSecond }) => isSecond))
    printNotice("All hand-ins are printed. For one a student, add --keep first, --keep last or --keep NAME=NUMBER.");

  function* lines() {
    yield marking.csvHeading();
    for (const [index, { isCounted, results }] of handIns.entries()) {
      const isUnreadable = results.length === 0;
      if (!keep || isCounted || isUnreadable) yield marking.csvRows(index);
    }
  }
  await print(lines());
  return 0;
}
