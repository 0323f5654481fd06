// The two output formats of `solve`. Both come in pieces, since a report can be larger than a string.
import { names, STATUS_LINE } from "./print.js";

/**
 * @typedef {object} Result
 * @property {import("../pkg/nabla_sat.js").Instance} instance
 * @property {import("../pkg/nabla_sat.js").Summary} summary
 * @property {import("../pkg/nabla_sat.js").Method | "exact"} method
 * @property {import("../pkg/nabla_sat.js").Report} report
 * @property {Uint8Array | undefined} phantoms
 * @property {boolean} timedOut
 */

const JSON_FORMAT = 1;
const LITERALS_A_LINE = 12;
const READ_AS_ROOM = 400;

/**
 * The comment lines that show the formula as it was understood.
 * @param {Result["instance"]} instance
 */
export function* readAsLines(instance) {
  const { text, variables, moreVariables } = instance.readAs(READ_AS_ROOM);
  yield `c read as: ${text}\n`;
  if (variables.length > 0)
    yield `c over: ${variables.join(", ")}${moreVariables > 0 ? `, … (${moreVariables} more)` : ""}\n`;
}

/**
 * The SAT competition's format.
 * @param {Result} result
 */
export function* competitionOutput(result) {
  const { instance, summary, method, report, phantoms } = result;
  yield `c variables: ${summary.variables}, clauses: ${summary.clauses}, vertices: ${summary.vertices}, edges: ${summary.edges}\n`;
  yield* readAsLines(instance);
  for (const [number, name] of names(result)) yield `c ${number} = ${name}\n`;
  yield `c Part A: ${report.verdict === "refuted" ? "refuted (a proof of unsatisfiability)" : "affirmed (no proof: this yes can be wrong)"}\n`;
  yield `c method: ${method}${method === "rooted" ? " (Nabla's reading of the addendum)" : ""}\n`;
  if (report.timedOut) yield "c timed out\n";
  else if (method === "part-b" && report.answer === "UNKNOWN")
    yield "c Part B reached a dead end, which proves nothing\n";
  if (phantoms?.every((rows) => rows === 0)) yield "c no phantoms\n";
  for (const [vertex, rows] of phantoms?.entries() ?? []) {
    if (rows !== 0)
      yield `c phantoms of {${instance.variablesOf(vertex).join()}}: ${instance.rowLabels(vertex, rows).join(" ")}\n`;
  }
  yield `s ${STATUS_LINE[report.answer]}\n`;
  const model = report.model();
  const literals = model ? [...model, 0] : [];
  for (let start = 0; start < literals.length; start += LITERALS_A_LINE)
    yield `v ${literals.slice(start, start + LITERALS_A_LINE).join(" ")}\n`;
}

/**
 * @param {Result} result
 * @param {Record<string, Uint8Array>} fields Each field's rows, a byte a vertex.
 */
function* vertices({ instance, summary }, fields) {
  /** @type {Map<number, string>} */
  const spelled = new Map();
  yield '"vertices":[';
  for (let vertex = 0; vertex < summary.vertices; vertex++) {
    const variables = instance.variablesOf(vertex);
    yield `${vertex === 0 ? "" : ","}{"variables":[${variables.join()}]`;
    for (const [field, bytes] of Object.entries(fields)) {
      const rows = bytes[vertex] ?? 0;
      const key = variables.length * 256 + rows;
      if (!spelled.has(key)) spelled.set(key, JSON.stringify(instance.rowLabels(vertex, rows)));
      yield `,"${field}":${spelled.get(key)}`;
    }
    yield "}";
  }
  yield "]";
}

/** @param {Result} result */
export function* jsonOutput(result) {
  const { summary, method, report, phantoms, timedOut } = result;
  const model = report.model();
  const named = names(result);
  const head = {
    format: JSON_FORMAT,
    method,
    answer: report.answer,
    ...(timedOut && { timedOut }),
    ...(model && { model: [...model] }),
    ...(named.length > 0 && { names: Object.fromEntries(named) }),
    notices: summary.notices,
  };
  yield `${JSON.stringify(head).slice(0, -1)},"partA":{"verdict":"${report.verdict}",`;
  yield* vertices(result, {
    initial: report.initialRows(),
    admissible: report.partARows(),
    ...(phantoms && { phantoms }),
  });
  if (method === "rooted") {
    yield '},"rooted":{';
    yield* vertices(result, { admissible: report.lastRows() });
  }
  yield "}}\n";
}
