import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, randomFormula } from "../../lib/node.js";
import { example, nabla } from "./support.js";

test("widths stops at the first width that refutes", () => {
  const { status, stdout, stderr } = nabla(["widths", "examples/smallest.cnf"]);
  assert.equal(stdout, "c width 3: affirmed, 24 rows left\nc width 4: refuted\ns UNSATISFIABLE\n");
  assert.deepEqual([status, stderr], [20, ""]);
  assert.deepEqual(JSON.parse(nabla(["widths", "-", "--json"], example("smallest")).stdout), {
    format: 1,
    answer: "UNSAT",
    widths: [
      { width: 3, rows: 24 },
      { width: 4, rows: 0 },
    ],
  });
});

test("widths answers UNKNOWN when it stops at --up-to or at the number of variables", () => {
  const early = nabla(["widths", "examples/parity.cnf", "--up-to", "4"]);
  assert.match(early.stdout, /width 4: affirmed, 144 rows left\ns UNKNOWN\n$/);
  assert.equal(early.status, 0);
  assert.match(nabla(["widths", "examples/paper.cnf"]).stdout, /width 5: affirmed, 13 rows left\n.*is a model/);
  assert.match(nabla(["widths", "-"], "a or b").stdout, /^c width 3: affirmed, 3 rows left\n.*is a model/);
});

test("widths says which limit stopped it", () => {
  const large = nabla(["widths", "-", "--json"], randomFormula(5000, 5000, 1));
  assert.match(large.stderr, /Width 3 takes at most 483 variables/);
  assert.deepEqual([large.status, JSON.parse(large.stdout).widths], [0, []]);
  const late = nabla(["widths", "examples/heawood.cnf", "--timeout", "0.000001", "--json"]);
  assert.match(late.stderr, /timeout/);
  assert.deepEqual(JSON.parse(late.stdout), { format: 1, answer: "UNKNOWN", widths: [], timedOut: true });
});

test("widths takes the encoding", () => {
  const rows = (encoding) => nabla(["widths", "-", "--up-to", "3", "--encoding", encoding], "(a xor b) xor c").stdout;
  assert.match(rows("direct"), /4 rows left/);
  assert.notEqual(rows("tseitin"), rows("direct"));
});

test("widths refuses a bad width", () => {
  for (const upTo of ["2", "9", "3.5", "many", ""]) {
    const { status, stdout, stderr } = nabla(["widths", "examples/paper.cnf", "--up-to", upTo]);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /--up-to takes a whole number from 3 to 8/);
  }
});

test("the package plays the game in the input's own numbers", () => {
  const ring = new Instance("[[-10,20], [10,-20], [-20,30], [20,-30], [10,30], [-10,-30]]");
  const partA = ring.game();
  assert.equal(partA.canBeWon, false);
  const chase = [...partA.demonstration([])];
  assert.deepEqual(chase, [10, 20, 10, 30, 20, 10]);
  const { last, held, caught, lie } = partA.after(chase);
  assert.deepEqual([last, held, caught, lie], [{ kind: "changed", value: -10 }, [30, -10], undefined, [0, 1]]);
  assert.deepEqual(ring.game({ width: 3 }).after([10, 20, 30]).caught.literals, [-10, -30]);
});

test("the package throws for a bad width, a bad press, and tables over the limit", () => {
  const parity = new Instance(example("parity"));
  for (const width of [2, 9, 3.5, NaN, "4"]) {
    assert.throws(() => parity.game({ width }), /from 3 to 8/);
    assert.throws(() => parity.widths({ upTo: width }), /from 3 to 8/);
  }
  const game = parity.game({ width: 3 });
  for (const variable of [0, -1, 7, 1.5, 2 ** 32, "1", null]) {
    assert.throws(() => game.after([variable]), /no such variable/);
  }
  assert.throws(() => game.after([1, 2, 3, 4]), /does not allow/);
  assert.throws(() => game.demonstration(), TypeError);
  assert.throws(() => new Instance(randomFormula(30, 200, 1)).game({ width: 8 }), /at most 23 variables/);
});
