import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import * as nabla from "nabla-sat";
import { example } from "./support.js";

const { Instance, Run } = nabla;
const NOT_NUMBERS = [undefined, NaN, "x", {}];
const NOT_INDICES = [...NOT_NUMBERS, -1, 0.5, 999, 2 ** 32, Infinity];
const NOT_ROWS = ["", "TT", "ttt", "TTTT", 7, {}, { length: 2 ** 31 }, ["T", "T", "T"]];

/** Each call must throw an ordinary error. A trap would be a `WebAssembly.RuntimeError`. */
function refusesAll(values, calls, kind = RangeError) {
  for (const call of calls)
    for (const value of values) assert.throws(() => call(value), kind, `${call} with ${inspect(value)}`);
}

/** Runs the checks on a run that is about to choose, and asserts that they left it alone. */
function withRun(checks) {
  const instance = new Instance(example("paper"));
  const run = instance.run({ method: "part-b" });
  run.seek(12);
  const state = () => [run.position, run.length, run.choosing, run.rows(), run.event()];
  const before = state();
  checks(run, instance);
  assert.deepEqual(state(), before);
}

test("a vertex or clause that does not exist is refused", () => {
  withRun((run, instance) =>
    refusesAll(NOT_INDICES, [
      (bad) => run.vertex(bad),
      (bad) => run.cells(bad, 1),
      (bad) => run.why(bad),
      (bad) => run.apply(bad, 1),
      (bad) => run.applyBothWays(1, bad),
      (bad) => run.choose(bad, "FFF"),
      (bad) => instance.clause(bad),
      (bad) => instance.variablesOf(bad),
      (bad) => instance.sharedVariables(1, bad),
      (bad) => instance.rowLabels(bad, 1),
      (bad) => instance.rowLabels(0, bad),
      (bad) => instance.steadyRows(bad),
      (bad) => instance.supports(bad, 1),
      (bad) => instance.explain(bad, "FFF"),
    ]),
  );
});

test("a row, cycle or move that does not exist is refused", () => {
  withRun((run, instance) => {
    const needAdmissible = [
      (bad) => run.choose(0, bad),
      (bad) => instance.explain(0, bad),
      (bad) => instance.walk([0, 1, 2], bad),
    ];
    refusesAll([...NOT_ROWS, undefined, "TTT"], needAdmissible);
    refusesAll(NOT_ROWS, [(bad) => run.why(0, bad)]);
    refusesAll([[], [0], [0, 0, 1], [0, 1, 9], 5], [(bad) => instance.walk(bad, "FFF")]);
    assert.throws(() => run.apply(1, 1), /No edge/);
  });
  assert.throws(() => new Instance(example("refuted")).steadyRows(0), /refutes/);
});

test("a step or count that is no number is refused", () => {
  withRun((run) => {
    refusesAll(NOT_NUMBERS, [
      (bad) => run.seek(bad),
      (bad) => run.advance(bad, 1),
      (bad) => run.lookAhead(bad, 1),
      (bad) => run.cells(0, bad),
      (bad) => run.tree(bad),
      (bad) => run.marks(bad),
      (bad) => nabla.hunt(1, bad),
    ]);
    refusesAll(["changes", 3, -1, true], [(bad) => run.advance(99, 1, bad)]);
  });
});

test("an unknown method or option is refused", () => {
  withRun((run, instance) => {
    refusesAll(
      ["guess", -1, {}],
      [
        (bad) => run.setMethod(bad),
        (bad) => instance.solve(bad),
        (bad) => instance.run({ method: bad }),
        (bad) => instance.run({ schedule: bad }),
        (bad) => instance.run({ seed: bad }),
      ],
    );
    refusesAll(["search", 1], [(bad) => instance.run(bad)], TypeError);
    refusesAll([undefined, "x", () => 1], [(bad) => instance.toDot(bad)], TypeError);
    assert.throws(() => instance.solve("cdcl"), /exact/);
  });
});

test("a size that a generator cannot make is refused", () => {
  refusesAll(
    [...NOT_NUMBERS, -1, 2 ** 32 + 5],
    [
      (bad) => nabla.randomFormula(bad, 1, 1),
      (bad) => nabla.randomFormula(3, bad, 1),
      (bad) => nabla.ringFormula(bad, true),
      (bad) => nabla.parityFormula(bad, 1),
      (bad) => nabla.pigeonholeFormula(bad),
    ],
  );
  refusesAll([2], [(bad) => nabla.randomFormula(bad, 1, 1), (bad) => nabla.ringFormula(bad, true)]);
});

test("what is not a formula is refused", () => {
  const readers = [(bad) => new Instance(bad), (bad) => new Run(bad), (bad) => nabla.formulaText(bad)];
  refusesAll([undefined, null, 5, [[1]], new ArrayBuffer(4)], readers, TypeError);
  refusesAll([new Uint8Array(64 * 2 ** 20 + 1)], readers, { name: "InputError", reason: /64 MiB/ });
  refusesAll(["a |\n\ud800"], readers.slice(0, 2), { name: "InputError", line: 2, column: 1 });
  refusesAll([[], [1, 2, 3], new Uint8Array(99).fill(255)], [(bad) => Instance.unpack(bad)]);
});

test("the deepest brackets allowed fit the wasm stack", () => {
  assert.equal(new Instance(`${"~(a & ".repeat(200)}b${")".repeat(200)}`).solve("exact").answer, "SAT");
});

test("a freed object throws, and a run outlives its instance", () => {
  const instance = new Instance(example("paper"));
  const run = instance.run();
  instance.free();
  assert.throws(() => instance.summary(), { name: "Error" });
  assert.equal(run.step().step, 1);
});
