// Whether marking takes time in proportion to the size of the class.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Exercise, handInLink, Marking } from "../lib/node.js";
import { root } from "../tools/shell.js";
import { atMost } from "./row.js";
import { interleaved, median } from "./sampling.js";

const SMALL_CLASS = 30;
const LARGE_CLASS = 300;
const QUESTIONS = 10;

/** @type {(kind: import("../lib/index.js").QuestionKind, name: string) => import("../lib/index.js").Question} */
const onExample = (kind, name) => ({ kind, formula: readFileSync(join(root, `examples/${name}.cnf`), "utf8") });

/** Every student has a variant, so no work on one hand-in serves another. */
function benchSheet() {
  const own = [
    onExample("rows", "paper"),
    onExample("edge", "cascade"),
    onExample("yes", "twisted-ring"),
    onExample("phantom", "dead-end"),
    onExample("prove", "parity"),
  ];
  const drawn = /** @type {const} */ (["rows", "yes", "phantom", "fool", "prove"]).map((kind) => ({ kind, seed: 4 }));
  return { title: "Ten questions", variants: true, questions: [...own, ...drawn] };
}

/**
 * The milliseconds that marking these links takes. Every answer must be found right.
 * @param {string[]} links
 */
function timeOf(links) {
  const content = new TextEncoder().encode(links.join("\n"));
  const start = performance.now();
  const marking = new Marking([{ name: "class", content }]);
  const { tallies } = marking.marks();
  marking.csvTable();
  const taken = performance.now() - start;
  marking.free();
  if (tallies.length !== QUESTIONS || tallies.some(({ right }) => right !== links.length))
    throw new Error("The marks are wrong.");
  return taken;
}

/** @returns {import("./row.js").Row[]} */
export function measureMarking() {
  const sheet = benchSheet();
  const links = Array.from({ length: LARGE_CLASS }, (_, student) => {
    const name = `Student ${student}`;
    const answers = sheet.questions.map((question, index) => new Exercise(question, { name, index }).key().answer);
    return `https://example.edu/nabla/${handInLink(sheet, name, answers)}`;
  });
  const samples = interleaved({ small: () => timeOf(links.slice(0, SMALL_CLASS)), large: () => timeOf(links) });
  const small = median(samples.small);
  const large = median(samples.large);
  const detail = `${large.toFixed(0)} ms and ${small.toFixed(0)} ms`;
  return [
    atMost(`Marking ${LARGE_CLASS} hand-ins of ${QUESTIONS} questions, over ${SMALL_CLASS}`, large / small, 12, detail),
  ];
}
