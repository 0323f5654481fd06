// Whether marking takes time in proportion to the size of the class, in one file or in many.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Exercise, handInLink, Marking } from "../lib/node.js";
import { root } from "../tools/shell.js";
import { NABLA } from "./core/processes.js";
import { atMost } from "./row.js";
import { interleaved, median } from "./sampling.js";

const SMALL_CLASS = 30;
const LARGE_CLASS = 300;
const FILES = 2000;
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

/**
 * The processor's seconds for `nabla-sat mark`, by GNU time.
 * @param {string} path
 */
function cpuSecondsOf(path) {
  const { status, stderr } = spawnSync("time", ["-f", "%U %S", ...NABLA, "mark", path], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const [, user, system] = /([\d.]+) ([\d.]+)\n$/.exec(stderr) ?? [];
  if (status !== 0 || !user) throw new Error(`Marking ${path} failed: ${stderr}`);
  return Number(user) + Number(system);
}

function folderRow() {
  const question = /** @type {const} */ ({ kind: "rows", seed: 1 });
  const answers = [new Exercise(question).key().answer];
  const sheet = { title: "One question", questions: [question] };
  const links = Array.from({ length: FILES }, (_, student) => handInLink(sheet, `Student ${student}`, answers));
  const scratch = mkdtempSync(join(tmpdir(), "nabla-bench-"));
  const folder = join(scratch, "class");
  const file = join(scratch, "class.txt");
  try {
    mkdirSync(folder);
    links.forEach((link, student) => writeFileSync(join(folder, `${student}.txt`), link));
    writeFileSync(file, links.join("\n"));
    const samples = interleaved({ many: () => cpuSecondsOf(folder), one: () => cpuSecondsOf(file) });
    const many = median(samples.many);
    const one = median(samples.one);
    const detail = `${many.toFixed(2)} s and ${one.toFixed(2)} s of CPU, whole processes`;
    return atMost("Marking 2,000 files, over the same links in one file", many / one, 3, detail);
  } finally {
    rmSync(scratch, { recursive: true });
  }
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
    folderRow(),
  ];
}
