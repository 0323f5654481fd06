import assert from "node:assert/strict";
import { test } from "node:test";
import { colouringFormula, DpllRun, Instance, sudokuFormula } from "nabla-sat";
import { example } from "./support.js";

const TRIANGLE = {
  regions: ["A", "B", "C"],
  colours: 2,
  borders: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
};

test("DPLL's events name the literal, the clause and the level", () => {
  const run = new Instance("[[-10,20], [-10,-20], [10,30]]").dpllRun("dpll");
  assert.ok(run instanceof DpllRun);
  const events = [];
  for (let event; (event = run.step());) events.push(event);
  assert.deepEqual(events, [
    { step: 1, kind: "choice", literal: 10, clause: 0, level: 1 },
    { step: 2, kind: "propagation", literal: 20, clause: 0, level: 1 },
    { step: 3, kind: "conflict", literal: undefined, clause: 1, level: 1 },
    { step: 4, kind: "backtrack", literal: -10, clause: 1, level: 0 },
    { step: 5, kind: "propagation", literal: 30, clause: 2, level: 0 },
  ]);
  assert.deepEqual([run.status, [...run.model()], [...run.domains()]], ["solved", [-10, -20, 30], [2, 3, 1]]);
  assert.deepEqual(run.trail(Infinity), events.slice(3));
  assert.deepEqual(
    run.tree(Infinity).map(({ literal, failed }) => [literal, failed]),
    [
      [10, true],
      [-10, false],
    ],
  );
  assert.deepEqual([[...run.choiceMarks(10)], [...run.conflictMarks(10)]], [[1], [3]]);

  run.seek(1);
  assert.deepEqual(
    [0, 1, 2].map((clause) => run.clauseState(clause)),
    ["unit", "unit", "true"],
  );
  assert.deepEqual([run.status, run.trueClauses, run.model(), [...run.affected(2)]], ["running", 1, undefined, [0, 1]]);
});

test("Part A fixes variables where unit propagation has nothing to start from", () => {
  const instance = new Instance(example("cascade"));
  const units = instance.dpllRun("unit-propagation");
  const partA = instance.run();
  assert.deepEqual([units.status, units.step()], ["stuck", undefined]);
  assert.equal(partA.advance(Infinity, Infinity, "value"), "stopped");
  assert.deepEqual([...partA.fixed()], [3]);
  partA.runToEnd();
  assert.deepEqual([...partA.domains()], [1, 1, 1, 1, 1, 1, 1, 3]);
});

test("a triangle with two colours is a wrong yes", () => {
  const { formula, candidates } = colouringFormula(TRIANGLE);
  assert.deepEqual(candidates, [
    [1, -1],
    [2, -2],
    [3, -3],
  ]);
  const instance = new Instance(formula);
  assert.deepEqual([instance.solve("part-a").answer, instance.solve("exact").answer], ["UNKNOWN", "UNSAT"]);
});

test("a Sudoku's candidates turn a model into its solution", () => {
  const { formula, candidates } = sudokuFormula(Array.from("0230001003000140", Number));
  const run = new Instance(formula).dpllRun("unit-propagation");
  run.runToEnd();
  const digits = candidates.map((literals) => 1 + literals.findIndex((literal) => run.model().includes(literal)));
  assert.equal(digits.join(""), "1234341243212143");
});

test("bad arguments throw, and leave the run as it was", () => {
  const instance = new Instance(example("paper"));
  const run = instance.dpllRun("dpll");
  const calls = [
    [RangeError, () => instance.dpllRun("part-a")],
    [RangeError, () => instance.dpllRun()],
    [RangeError, () => run.seek(NaN)],
    [RangeError, () => run.advance()],
    [RangeError, () => run.clauseState(9)],
    [RangeError, () => run.clauseState(0.5)],
    [RangeError, () => run.trail()],
    [TypeError, () => colouringFormula()],
    [TypeError, () => colouringFormula({ ...TRIANGLE, borders: [[0, -1]] })],
    [RangeError, () => colouringFormula({ ...TRIANGLE, colours: 5 })],
    [TypeError, () => sudokuFormula("0230001003000140")],
    [RangeError, () => sudokuFormula([1, 2, 3])],
  ];
  for (const [kind, call] of calls) assert.throws(call, kind, String(call));
  assert.deepEqual([run.position, run.step().kind], [0, "choice"]);
});
