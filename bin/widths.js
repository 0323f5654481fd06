// `nabla-sat widths`: reads a file, and tests one width after another.
import { parseArgs } from "node:util";
import { COMMON_OPTIONS, commonArguments } from "./arguments.js";
import { EXIT_STATUS, print, printNotices, STATUS_LINE } from "./print.js";
import { readInstance } from "./read.js";

const JSON_FORMAT = 1;

/** @param {import("../pkg/nabla_sat.js").WidthReport} report */
function* plainOutput({ answer, widths, exact }) {
  for (const { width, rows } of widths) {
    const rowsLeft = `${rows} ${rows === 1 ? "row" : "rows"} left`;
    yield `c width ${width}: ${rows === 0 ? "refuted" : `affirmed, ${rowsLeft}`}\n`;
  }
  if (exact && answer !== "UNSAT") yield "c That width holds every variable, so each row left is a model.\n";
  yield `s ${STATUS_LINE[answer]}\n`;
}

/**
 * @param {string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function widths(args) {
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: { ...COMMON_OPTIONS, "up-to": { type: "string", default: "8" } },
  });
  const { file, encoding, seconds, json } = commonArguments("widths", parsed);
  const upTo = parsed.values["up-to"];
  if (!/^[3-8]$/.test(upTo)) throw new Error("--up-to takes a whole number from 3 to 8.");

  const instance = await readInstance(file, encoding);
  const { notices } = instance.summary();
  printNotices(notices);

  const report = instance.widths({ upTo: Number(upTo), milliseconds: seconds * 1000 - performance.now() });
  const { answer, timedOut, tooLarge } = report;
  if (timedOut) console.error(`nabla-sat: notice: the timeout of ${seconds} s passed before the widths were done.`);
  if (tooLarge) console.error(`nabla-sat: notice: ${tooLarge}`);

  if (json) {
    const extras = { ...(timedOut && { timedOut }), tooLarge, ...(notices.length > 0 && { notices }) };
    await print([JSON.stringify({ format: JSON_FORMAT, answer, widths: report.widths, ...extras }), "\n"]);
  } else await print(plainOutput(report));
  return EXIT_STATUS[answer];
}
