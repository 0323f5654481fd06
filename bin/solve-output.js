// The two output formats of `solve`. Both are generated in pieces, since the whole can be too long for one string.
import { METHODS } from "./methods.js";
import { STATUS_LINE, variableNames } from "./print.js";

/**
 * @typedef {object} Result
 * @property {import("../pkg/nabla_sat.js").Instance} instance
 * @property {import("../pkg/nabla_sat.js").Summary} summary
 * @property {import("./methods.js").Method} method
 * @property {import("../pkg/nabla_sat.js").Report} report
 * @property {Uint8Array | undefined} phantoms
 * @property {boolean} timedOut
 * @property {boolean} isVacuous Whether a question's premises were found to have no model.
 */

const JSON_FORMAT = 1;
const LITERALS_PER_LINE = 12;
const READ_AS_CHARACTERS = 400;
/** A vertex's rows are one byte. */
const ROW_SETS = 256;

const FOLLOWS = { UNSAT: true, SAT: false, UNKNOWN: null };
const FOLLOWS_TEXT = {
  UNSAT: "it follows",
  SAT: "it does not follow: it fails in the model below",
  UNKNOWN: "unknown",
};

const VERDICT_TEXT = {
  refuted: "refuted (a proof of unsatisfiability)",
  affirmed: "affirmed (no proof: this yes can be wrong)",
};

/**
 * The comment lines that show the formula as it was understood.
 * @param {Result["instance"]} instance
 */
function* readAsLines(instance) {
  const { text, variables, moreVariables } = instance.readAs(READ_AS_CHARACTERS);
  yield `c read as: ${text}\n`;
  const more = moreVariables > 0 ? `, … (${moreVariables} more)` : "";
  if (variables.length > 0) yield `c over: ${variables.join(", ")}${more}\n`;
}

/**
 * @param {Result["instance"]} instance
 * @param {Uint8Array} phantoms
 */
function* phantomLines(instance, phantoms) {
  if (phantoms.every((rows) => rows === 0)) yield "c no phantoms\n";
  for (const [vertex, rows] of phantoms.entries()) {
    if (rows === 0) continue;
    const variables = instance.variablesOf(vertex).join();
    yield `c phantoms of {${variables}}: ${instance.rowLabels(vertex, rows).join(" ")}\n`;
  }
}

/** @param {Int32Array} model */
function* modelLines(model) {
  const literals = [...model, 0];
  for (let start = 0; start < literals.length; start += LITERALS_PER_LINE)
    yield `v ${literals.slice(start, start + LITERALS_PER_LINE).join(" ")}\n`;
}

/**
 * The SAT competition's format.
 * @param {Result} result
 */
export function* competitionOutput({ instance, summary, method, report, phantoms, isVacuous }) {
  const { variables, clauses, vertices, edges } = summary;
  yield `c variables: ${variables}, clauses: ${clauses}, vertices: ${vertices}, edges: ${edges}\n`;
  yield* readAsLines(instance);
  for (const [number, name] of variableNames(instance)) yield `c ${number} = ${name}\n`;
  yield `c Part A: ${report.verdict === "refuted" ? VERDICT_TEXT.refuted : VERDICT_TEXT.affirmed}\n`;
  const { credit, whyUnknown } = METHODS[method];
  yield credit ? `c method: ${method} (${credit})\n` : `c method: ${method}\n`;
  if (report.timedOut) yield "c timed out\n";
  else if (whyUnknown && report.answer === "UNKNOWN") yield `c ${whyUnknown}\n`;
  if (phantoms) yield* phantomLines(instance, phantoms);
  if (summary.conclusion) yield `c does “${summary.conclusion.text}” follow? ${FOLLOWS_TEXT[report.answer]}\n`;
  if (isVacuous) yield "c the premises alone have no model, so anything follows\n";
  yield `s ${STATUS_LINE[report.answer]}\n`;
  const model = report.model();
  if (model) yield* modelLines(model);
}

/**
 * @param {Result} result
 * @param {Record<string, Uint8Array>} fields Each field's rows, one byte per vertex.
 */
function* verticesJson({ instance, summary }, fields) {
  /**
   * Few sets of rows are possible, so each is converted only once.
   * @type {Map<number, string>}
   */
  const jsonOfRows = new Map();
  yield '"vertices":[';
  for (let vertex = 0; vertex < summary.vertices; vertex++) {
    const variables = instance.variablesOf(vertex);
    yield `${vertex === 0 ? "" : ","}{"variables":[${variables.join()}]`;
    for (const [field, bytes] of Object.entries(fields)) {
      const rows = bytes[vertex] ?? 0;
      const key = variables.length * ROW_SETS + rows;
      if (!jsonOfRows.has(key)) jsonOfRows.set(key, JSON.stringify(instance.rowLabels(vertex, rows)));
      yield `,"${field}":${jsonOfRows.get(key)}`;
    }
    yield "}";
  }
  yield "]";
}

/** @param {Result} result */
export function* jsonOutput(result) {
  const { instance, summary, method, report, phantoms, timedOut, isVacuous } = result;
  const model = report.model();
  const names = variableNames(instance);
  const head = {
    format: JSON_FORMAT,
    method,
    answer: report.answer,
    ...(summary.conclusion && { question: { follows: FOLLOWS[report.answer], ...(isVacuous && { vacuous: true }) } }),
    ...(timedOut && { timedOut }),
    ...(model && { model: [...model] }),
    ...(names.size > 0 && { names: Object.fromEntries(names) }),
    notices: summary.notices,
  };
  const headWithoutClosingBrace = JSON.stringify(head).slice(0, -1);
  yield `${headWithoutClosingBrace},"partA":{"verdict":"${report.verdict}",`;
  yield* verticesJson(result, {
    initial: report.initialRows(),
    admissible: report.partARows(),
    ...(phantoms && { phantoms }),
  });
  if (METHODS[method].reportsRows) {
    yield `},"${method}":{`;
    yield* verticesJson(result, { admissible: report.lastRows() });
  }
  yield "}}\n";
}
