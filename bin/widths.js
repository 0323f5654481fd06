// `nabla-sat widths`: reads a file, and tests one width after another.
import { parseArgs } from "node:util";
import { COMMON_OPTIONS, commonArguments, millisecondsLeft } from "./arguments.js";
import { EXIT_STATUS, print, printNotice, printReaderNotices, printTimeout, STATUS_LINE } from "./print.js";
import { readInstance } from "./read.js";

/** @typedef {import("../lib/index.js").WidthReport} WidthReport */

const JSON_FORMAT = 1;

/** @param {string[]} args */
function widthsArguments(args) {
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: { ...COMMON_OPTIONS, "up-to": { type: "string", default: "8" } },
  });
  const common = commonArguments("widths", parsed);
  const upTo = parsed.values["up-to"];
  if (!/^[3-8]$/.test(upTo)) throw new Error("--up-to takes a whole number from 3 to 8.");
  return { ...common, upTo: Number(upTo) };
}

/** @param {WidthReport} report */
function* plainOutput({ answer, widths, exact }) {
  for (const { width, rows } of widths) {
    const rowsLeft = `${rows} ${rows === 1 ? "row" : "rows"} left`;
    yield `c width ${width}: ${rows === 0 ? "refuted" : `affirmed, ${rowsLeft}`}\n`;
  }
  if (exact && answer !== "UNSAT") yield "c That width holds every variable, so each row left is a model.\n";
  yield `s ${STATUS_LINE[answer]}\n`;
}

/**
 * @param {WidthReport} report
 * @param {import("../lib/index.js").Notice[]} notices
 */
function jsonOutput({ answer, widths, timedOut, tooLarge }, notices) {
  const result = {
    format: JSON_FORMAT,
    answer,
    widths,
    ...(timedOut && { timedOut }),
    tooLarge,
    ...(notices.length > 0 && { notices }),
  };
  return [JSON.stringify(result), "\n"];
}

/**
 * @param {string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function widths(args) {
  const { file, encoding, seconds, json, upTo } = widthsArguments(args);
  const instance = await readInstance(file, encoding);
  const { notices } = instance.summary();
  printReaderNotices(notices);

  const report = instance.widths({ upTo, milliseconds: millisecondsLeft(seconds) });
  if (report.timedOut) printTimeout(seconds, "the widths were done");
  if (report.tooLarge) printNotice(report.tooLarge);

  await print(json ? jsonOutput(report, notices) : plainOutput(report));
  return EXIT_STATUS[report.answer];
}
