// The samples in tests/notation, each against the clauses that its writer meant.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { Instance, Run } from "nabla-sat";
import { command, root } from "./support.js";

const sample = (name) => readFileSync(join(root, "tests/notation", name));
const plain = (name) => name.replaceAll(/[_{},]/g, "");

/** Each model as its true variables among `names`. A literal is a name, with a dash if it is negated. */
function models(clauses, names) {
  const all = [...new Set(clauses.flat().map((literal) => literal.replace("-", "")))];
  const found = [];
  for (let bits = 0; bits < 2 ** all.length; bits++) {
    const isTrue = (name) => ((bits >> all.indexOf(name)) & 1) === 1;
    const holds = (literal) => isTrue(literal.replace("-", "")) !== literal.startsWith("-");
    if (clauses.every((clause) => clause.some(holds))) found.push(names.filter(isTrue).join());
  }
  return { names, models: found.sort() };
}

function modelsRead(instance) {
  const name = (variable) => plain(instance.nameOf(variable) ?? String(variable));
  const numbers = Array.from({ length: instance.summary().clauses }, (_, index) => [...instance.clause(index)]);
  const written = [...new Set(numbers.flat().map(Math.abs))].filter((variable) => !instance.helperRank(variable));
  const clauses = numbers.map((clause) => clause.map((literal) => (literal < 0 ? "-" : "") + name(Math.abs(literal))));
  return models(clauses, written.map(name).sort());
}

function modelsMeant(written) {
  const clauses = written.map((clause) => clause.map(plain));
  return models(clauses, [...new Set(clauses.flat().map((literal) => literal.replace("-", "")))].sort());
}

for (const [name, { clauses, orSays, quiet }] of Object.entries(JSON.parse(sample("expected.json")))) {
  test(`${name} is read as meant${orSays ? ", or its writer is told why not" : ""}`, () => {
    const tells = (said) => orSays !== undefined && new RegExp(orSays, "i").test(said);
    let instance;
    try {
      instance = new Instance(sample(name));
    } catch (error) {
      return assert.ok(tells(error.reason), error.message);
    }
    const { notices } = instance.summary();
    if (quiet) assert.deepEqual(notices, []);
    if (!notices.some(({ message }) => tells(message))) assert.deepEqual(modelsRead(instance), modelsMeant(clauses));
  });
}

test("the package takes an encoding, and keeps Tseitin's without one", () => {
  const text = "a xor b xor c";
  const vertices = (options) => new Instance(text, options).summary().vertices;
  assert.deepEqual([undefined, { encoding: "tseitin" }, { encoding: "direct" }].map(vertices), [10, 10, 1]);
  assert.equal(new Run(text, { encoding: "direct", method: "search" }).rows().length, 1);
  const direct = new Instance(text, { encoding: "direct" });
  assert.deepEqual(direct.statement(1), { template: "{1} xor {2} xor {3}", first: 0, last: 3 });
  assert.throws(() => vertices({ encoding: "other" }), RangeError);
});

test("solve and prove take an encoding", () => {
  const input = "a xor b xor c\nnot (a xor b xor c)";
  const run = (...args) => spawnSync(process.execPath, [command, ...args, "-"], { input, encoding: "utf8" });
  for (const name of ["solve", "prove"]) {
    const { status, stderr } = run(name, "--encoding", "direct");
    assert.deepEqual([status, stderr], [20, ""], name);
    assert.match(run(name).stderr, /Tseitin/);
    assert.match(run(name, "--encoding", "other").stderr, /--encoding takes tseitin or direct/);
  }
});

test("a notice and an error carry their mends", () => {
  const instance = new Instance("(p | T)\nq -> p");
  assert.deepEqual(
    [instance.mend(0), instance.mend(1)],
    [{ label: "Write “true”", text: "(p | true)\nq -> p" }, undefined],
  );
  assert.throws(() => instance.mend(2), RangeError);
  assert.throws(() => new Instance("a > b"), { name: "InputError", mend: { label: "Write “->”", text: "a -> b" } });
});
