// `nabla-sat mark`: finds the hand-in links in some files, and prints their marks as CSV.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { print } from "./print.js";
import { errorIn, readBytes } from "./read.js";

/** The marker refuses more than this, so reading can stop there. */
const MOST_BYTES = 64 * 2 ** 20;

/**
 * A folder stands for all the files under it.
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
    const bytes = await readBytes(file).catch((error) => Promise.reject(errorIn(file, error)));
    // The copy lets go of the large buffer that each file is read into.
    const content = new Uint8Array(bytes);
    documents.push({ name: file === "-" ? "standard input" : file, content });
    total += content.length;
    if (total > MOST_BYTES) break;
  }
  return documents;
}

/** @type {(place: string, message: string) => void} */
function notice(place, message) {
  // A name or a title must not steer the terminal.
  console.error(`nabla-sat: notice: ${place}: ${message}`.replace(/\p{Cc}/gu, " "));
}

/** @param {string[]} args */
export async function mark(args) {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  if (positionals.length === 0) throw new Error("mark takes files or folders, or - for standard input.");
  const documents = await readDocuments(positionals.flatMap(filesAt));
  const { Marking } = await import("../lib/node.js");
  const marking = new Marking(documents);
  const { handIns, notices } = marking.marks();
  for (const { name, place, remark } of handIns) if (remark) notice(place, name ? `${name}: ${remark}` : remark);
  for (const [place, message] of notices) notice(place, message);

  function* lines() {
    yield marking.csvHeading();
    for (const index of handIns.keys()) yield marking.csvRows(index);
  }
  await print(lines());
}
