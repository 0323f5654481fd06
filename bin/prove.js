// `nabla-sat prove`: reads a file, finds a proof and prints it.
import { EXIT_STATUS, names, print, printNotices, STATUS_LINE } from "./print.js";
import { readInstance } from "./read.js";

/** @typedef {import("../lib/index.js").ProofOptions} ProofOptions */
/** @typedef {import("../lib/index.js").ProofReport} ProofReport */

const JSON_FORMAT = 1;

/**
 * One sentence a line, each indented by the splits above it.
 * @param {import("../lib/index.js").Story} story
 */
function* sentences({ frames, cases }) {
  /** @type {number[]} */
  const depths = [];
  for (const { origin } of cases) depths.push(origin ? (depths[origin.parent] ?? 0) + 1 : 0);
  for (const { act, case: index, sentence } of frames) {
    const depth = act.kind === "conclusion" ? 0 : (depths[index] ?? 0) - (act.kind === "case" ? 1 : 0);
    yield "  ".repeat(depth) + sentence.replaceAll("\u00a0", " ");
  }
}

/**
 * @param {ProofReport} report
 * @param {ProofOptions} options
 */
function whyNoProof(report, { row }) {
  if (report.answer === "SAT")
    return `${row ? "A model has this row" : "The formula has a model"}: there is nothing to prove.`;
  const shortfall = report.shortfall();
  if (!shortfall || report.timedOut) return "Time ran out before a proof was found.";
  return `No proof was found within the limits. ${shortfall.text} A proof may still exist.`;
}

/**
 * @param {ProofReport} report
 * @param {ProofOptions} options
 */
function* plainOutput(report, options) {
  const size = report.size();
  const story = report.story();
  if (size && story) {
    yield `c cases: ${size.cases}, merges: ${size.merges}, applications: ${size.applications}, vertices used: ${story.start.length}\n`;
    for (const sentence of sentences(story)) yield `c ${sentence}\n`;
  } else yield `c ${whyNoProof(report, options)}\n`;
  yield `s ${STATUS_LINE[report.answer]}\n`;
}

/**
 * @param {string} file
 * @param {Pick<ProofOptions, "row" | "by"> & { seconds: number, json: boolean, encoding?: import("../pkg/nabla_sat.js").Encoding | undefined }} options
 * @returns {Promise<number>} The exit status.
 */
export async function prove(file, { seconds, json, encoding, ...options }) {
  const instance = await readInstance(file, encoding);
  const { notices } = instance.summary();
  printNotices(notices);

  const report = instance.prove({ ...options, milliseconds: seconds * 1000 - performance.now() });
  const { answer, timedOut, casesReached } = report;
  if (timedOut) console.error(`nabla-sat: notice: the timeout of ${seconds} s passed before a proof was found.`);

  if (json) {
    const named = names({ instance });
    const extras = { ...(timedOut && { timedOut }), ...(named.length > 0 && { names: Object.fromEntries(named) }) };
    const proof = report.steps() ?? null;
    const shortfall = report.shortfall();
    const stoppedBy = shortfall && { cases: shortfall.byCases, merges: shortfall.byMerges };
    const result = { format: JSON_FORMAT, answer, ...extras, casesReached, stoppedBy, notices, proof };
    await print([JSON.stringify(result), "\n"]);
  } else await print(plainOutput(report, options));
  return EXIT_STATUS[answer];
}
