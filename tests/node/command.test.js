import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { pigeonholeFormula, randomFormula } from "nabla-sat";
import { command, example, nabla, root } from "./support.js";

const STATUS_LINES = { 10: "s SATISFIABLE", 20: "s UNSATISFIABLE", 0: "s UNKNOWN" };

function solveAsJson(input, ...options) {
  const { stdout, ...rest } = nabla(["solve", "-", "--json", ...options], input);
  return { json: JSON.parse(stdout), ...rest };
}

test("each method's exit status and s line say what it can know", () => {
  const methods = ["part-a", "part-b", "search", "rooted", "exact"];
  const statuses = { paper: [0, 10, 10, 0, 10], "twisted-ring": [0, 0, 20, 20, 20], refuted: [20, 20, 20, 20, 20] };
  for (const [name, expected] of Object.entries(statuses)) {
    for (const [index, method] of methods.entries()) {
      const { status, stdout, stderr } = nabla(["solve", `examples/${name}.cnf`, "--method", method]);
      assert.equal(status, expected[index], `${name} by ${method}`);
      assert.deepEqual(stdout.match(/^[^cv].*/gm), [STATUS_LINES[status]]);
      assert.match(stdout, name === "refuted" ? /^c Part A: refuted/m : /^c Part A: affirmed \(no proof/m);
      assert.equal(/^v /m.test(stdout), status === 10);
      assert.equal(stderr, "");
    }
  }
});

test("the v lines hold a model of the input, without helpers", () => {
  const clauses = [Array.from({ length: 40 }, (_, index) => 3 * index + 1), [-1], [-4, 7], [-7, -10]];
  const { stdout } = nabla(["solve", "-", "--method", "search"], JSON.stringify(clauses));
  const model = stdout.match(/^v .*/gm).flatMap((line) => line.split(" ").slice(1).map(Number));
  assert.equal(model.pop(), 0);
  assert.deepEqual(model.map(Math.abs), clauses[0]);
  assert.ok(clauses.every((clause) => clause.some((literal) => model.includes(literal))));
});

test("JSON has Part A's rows, and only the fields that apply", () => {
  const { json, status } = solveAsJson(example("paper"), "--method", "part-a");
  const { partA, ...head } = json;
  assert.deepEqual([status, head], [0, { format: 1, method: "part-a", answer: "UNKNOWN", notices: [] }]);
  assert.deepEqual([partA.verdict, partA.vertices.length], ["affirmed", 3]);
  assert.deepEqual(partA.vertices[0], {
    variables: [1, 2, 3],
    initial: ["TTT", "TFF", "FTF", "FFT", "FFF"],
    admissible: ["TFF", "FTF", "FFT", "FFF"],
  });
});

test("JSON is whole for a formula without clauses, and for a large one", () => {
  const { json } = solveAsJson("p cnf 0 0", "--phantoms");
  assert.deepEqual([json.answer, json.model, json.partA.vertices], ["SAT", [], []]);
  const large = randomFormula(1_000_000, 200_000, 1);
  assert.equal(solveAsJson(large, "--method", "part-a").json.partA.vertices.length, 200_000);
});

test("--phantoms lists the rows that rooted removes from dead-end", () => {
  const { partA, rooted } = solveAsJson(example("dead-end"), "--phantoms", "--method", "rooted").json;
  assert.equal(partA.vertices.flatMap(({ phantoms }) => phantoms).length, 7);
  const cleared = partA.vertices.map(({ variables, admissible, phantoms }) => ({
    variables,
    admissible: admissible.filter((row) => !phantoms.includes(row)),
  }));
  assert.deepEqual(rooted.vertices, cleared);
  assert.match(nabla(["solve", "examples/paper.cnf", "--phantoms"]).stdout, /^c no phantoms$/m);
});

test("standard input may be gzip, and notices go to standard error and into the JSON", () => {
  const { json, stderr } = solveAsJson(gzipSync("x10 & ~x2\nx2 -> b"));
  assert.deepEqual(json.names, { 1: "b", 2: "x2", 3: "x10" });
  assert.equal(json.notices.length, 1);
  assert.equal(stderr, `nabla-sat: notice: line 2: ${json.notices[0].message}\n`);
});

test("plain output shows the formula as it was read, cut short if it is long", () => {
  const shown = (input) => nabla(["solve", "-", "--method", "part-a"], input).stdout.match(/^c (read as|over): .*/gm);
  assert.deepEqual(shown("G = A'B + C"), ["c read as: (¬A ∧ B) ∨ C", "c over: A, B, C"]);
  for (const line of shown(randomFormula(1000, 4000, 1))) assert.match(line, /^.{300,450} … \(\d+ more\)$/);
});

test("--timeout answers UNKNOWN on a formula that would take years", () => {
  for (const method of ["exact", "search"]) {
    const { json, status, stderr } = solveAsJson(pigeonholeFormula(25), "--method", method, "--timeout", "0.5");
    assert.deepEqual([status, json.answer, json.timedOut, json.partA.verdict], [0, "UNKNOWN", true, "affirmed"]);
    assert.match(stderr, new RegExp(`timeout of 0.5 s passed before ${method}`));
  }
});

test("phantoms that time runs out for are left out, not reported as none", () => {
  const { json, stderr } = solveAsJson(pigeonholeFormula(25), "--method", "part-a", "--phantoms", "--timeout", "0.5");
  assert.deepEqual([json.timedOut, "phantoms" in json.partA.vertices[0]], [true, false]);
  assert.match(stderr, /phantoms/);
});

test("an error exits with 1, names its cause and prints no result or stack", () => {
  for (const [args, cause] of [
    [["solve", "tests/inputs/stray-letter.cnf", "--json"], /stray-letter.cnf: line 3, column 4: /],
    [["solve", "-"], /standard input: line 1, column 1: The input is empty/],
    [["solve", "missing.cnf"], /missing.cnf: There is no such file/],
    [["solve", "examples"], /folder/],
    [["solve"], /one file/],
    [["solve", "a", "b"], /one file/],
    [["solve", "-", "--method", "guess"], /part-a, part-b, search, rooted, exact/],
    [["solve", "-", "--timeout", "soon"], /--timeout/],
    [["solve", "-", "--timeout", "0"], /--timeout/],
    [["solve", "-", "--fast"], /--fast/],
    [["serve", "--port", "70000"], /--port/],
    [["resolve"], /no command "resolve"/],
  ]) {
    const { status, stdout, stderr } = nabla(args);
    assert.deepEqual([status, stdout], [1, ""], args.join(" "));
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
});

test("input without end is refused at the limit", async () => {
  const child = spawn(process.execPath, [command, "solve", "-"]);
  const endless = new Readable({ read: () => endless.push(Buffer.alloc(2 ** 20, "c")) });
  // The write after the refusal fails, which ends the piping.
  endless.pipe(child.stdin).on("error", () => endless.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  assert.equal(status, 1);
  assert.match(stderr, /64 MiB/);
});

test("a reader that stops early changes neither the exit status nor standard error", async () => {
  const child = spawn(process.execPath, [command, "solve", "-", "--json"]);
  child.stdin.end(randomFormula(50_000, 20_000, 1));
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  assert.deepEqual([status, stderr], [10, ""]);
});

test("--help and --version answer on standard output", () => {
  assert.match(nabla(["solve", "--help"]).stdout, /^Usage:.*--phantoms/s);
  assert.equal(nabla(["--version"]).stdout.trim(), JSON.parse(readFileSync(join(root, "package.json"))).version);
});
