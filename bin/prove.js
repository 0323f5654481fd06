// `nabla-sat prove`: reads a file, finds a proof and prints it.
import { parseArgs } from "node:util";
import { COMMON_OPTIONS, commonArguments, millisecondsLeft } from "./arguments.js";
import { EXIT_STATUS, print, printReaderNotices, printTimeout, STATUS_LINE, variableNames } from "./print.js";
import { readInstance } from "./read.js";

/** @typedef {import("../lib/index.js").ProofOptions} ProofOptions */
/** @typedef {import("../lib/index.js").ProofReport} ProofReport */

const JSON_FORMAT = 1;
const KINDS = /** @type {const} */ (["cases", "merges"]);

/** @param {string} text */
function parseRow(text) {
  const [, number, row] = /^([1-9]\d*)-([TF]{1,3})$/.exec(text.toUpperCase()) ?? [];
  if (!row) throw new Error("--row takes a vertex, counted from 1, and one of its rows, such as 1-TTT.");
  return { vertex: Number(number) - 1, row };
}

/** @param {string[]} args */
function proveArguments(args) {
  const parsed = parseArgs({
    args,
    allowPositionals: true,
    options: { ...COMMON_OPTIONS, row: { type: "string" }, by: { type: "string" } },
  });
  const common = commonArguments("prove", parsed);
  const { values } = parsed;
  const by = KINDS.find((kind) => kind === values.by);
  if (values.by !== undefined && !by) throw new Error(`--by takes ${KINDS.join(" or ")}.`);
  const row = values.row === undefined ? undefined : parseRow(values.row);
  return { ...common, by, row };
}

/** @param {number} vertex */
function vertexName(vertex) {
  return `d${String(vertex + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;
}

/**
 * One sentence per line, indented by the number of splits above it.
 * @param {import("../lib/index.js").Story} story
 */
function* sentences({ frames, cases }) {
  /** @type {number[]} */
  const depths = [];
  for (const { origin } of cases) depths.push(origin ? (depths[origin.parent] ?? 0) + 1 : 0);
  for (const { act, case: index, sentence } of frames) {
    let depth = depths[index] ?? 0;
    // The sentence that opens a case is a heading for that case's steps.
    if (act.kind === "case") depth -= 1;
    if (act.kind === "conclusion") depth = 0;
    const move = act.kind === "application" ? `${vertexName(act.source)} ∇ ${vertexName(act.target)}: ` : "";
    yield "  ".repeat(depth) + move + sentence.replaceAll("\u00a0", " ");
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
 * @param {import("../lib/index.js").Instance} instance
 * @param {ProofReport} report
 */
function jsonOutput(instance, report) {
  const { answer, timedOut, casesReached } = report;
  const names = variableNames(instance);
  const shortfall = report.shortfall();
  const result = {
    format: JSON_FORMAT,
    answer,
    ...(timedOut && { timedOut }),
    ...(names.size > 0 && { names: Object.fromEntries(names) }),
    casesReached,
    stoppedBy: shortfall && { cases: shortfall.byCases, merges: shortfall.byMerges },
    notices: instance.summary().notices,
    proof: report.steps() ?? null,
  };
  return [JSON.stringify(result), "\n"];
}

/**
 * @param {string[]} args
 * @returns {Promise<number>} The exit status.
 */
export async function prove(args) {
  const { file, encoding, seconds, json, by, row } = proveArguments(args);
  const instance = await readInstance(file, encoding);
  printReaderNotices(instance.summary().notices);

  const report = instance.prove({ by, row, milliseconds: millisecondsLeft(seconds) });
  if (report.timedOut) printTimeout(seconds, "a proof was found");

  await print(json ? jsonOutput(instance, report) : plainOutput(report, { row }));
  return EXIT_STATUS[report.answer];
}
