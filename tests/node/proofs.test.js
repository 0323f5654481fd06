import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, meaning, parityFormula, proofLimits, ringFormula } from "nabla-sat";
import { example, nabla } from "./support.js";

function proveAsJson(input, ...options) {
  const { stdout, status } = nabla(["prove", "-", "--json", ...options], input);
  return { ...JSON.parse(stdout), status };
}

test("prove answers for a row, and has nothing to prove where there is a model", () => {
  const phantom = proveAsJson(example("dead-end"), "--row", "1-TTT", "--by", "cases");
  assert.deepEqual([phantom.status, phantom.proof[0]], [20, { kind: "suppose", vertex: 0, row: "TTT" }]);
  assert.deepEqual(Object.keys(phantom.proof.at(-1)), ["kind", "variable", "true", "false"]);
  for (const options of [[], ["--row", "1-FFF"]]) {
    const { status, answer, proof } = proveAsJson(example("dead-end"), ...options);
    assert.deepEqual([status, answer, proof], [10, "SAT", null]);
  }
});

test("prove keeps the input's numbers and names", () => {
  const triangle = "[[10,20],[-10,-20],[20,30],[-20,-30],[10,30],[-10,-30]]";
  assert.equal(proveAsJson(triangle, "--by", "cases").proof[0].variable, 10);
  assert.match(
    nabla(["prove", "-"], "(a|b)&(~a|~b)&(b|c)&(~b|~c)&(a|c)&(~a|~c)").stdout,
    /d₄ ∇ d₂: b = c, but .* b ≠ c/,
  );
});

test("prove says how far it got, and never that no proof exists", () => {
  const { status, proof, casesReached, stoppedBy } = proveAsJson(parityFormula(16, 1), "--by", "cases");
  assert.deepEqual([status, proof, casesReached], [20, null, proofLimits().cases]);
  assert.deepEqual(stoppedBy, { cases: "cases" });
  assert.match(
    nabla(["prove", "-", "--by", "cases"], parityFormula(16, 1)).stdout,
    /2000 cases\. A proof may still exist/,
  );
});

test("prove names the limit that stopped it", () => {
  const { stdout } = nabla(["prove", "-", "--by", "merges"], ringFormula(3000, true));
  assert.match(stdout, /The search by merges is not tried on more than 3000 vertices\./);
  assert.doesNotMatch(stdout, /cases|variables/);
});

test("an empty clause needs no step", () => {
  assert.deepEqual(proveAsJson("[[1, 2], []]").proof, []);
});

test("prove refuses bad options clearly", () => {
  for (const [option, value, message] of [
    ["--row", "0-TTT", /counted from 1/],
    ["--row", "9-TTT", /no such vertex/],
    ["--row", "1-TT", /one T or F for each variable/],
    ["--by", "luck", /cases or merges/],
  ]) {
    const { status, stdout, stderr } = nabla(["prove", "examples/parity.cnf", option, value]);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, message);
  }
});

test("a story names variables as its caller likes, and shows only the vertices used", () => {
  const story = new Instance(`${example("parity").replace("6 16", "9 17")}7 8 9 0\n`).prove().story((v) => `<${v}>`);
  assert.equal(story.start.length, 4);
  assert.match(story.frames[0].sentence, /an odd number of <2>, <3>, <4>, <5> are true/);
  assert.equal(story.tables[story.frames[0].changes[0].table].rows.length, 8);
});

test("a proof by hand says what is open, and when it is complete", () => {
  const instance = new Instance(example("twisted-ring"));
  const run = { kind: "propagate" };
  const split = { kind: "split", variable: 1 };
  const { complete, splits, canPropagate } = instance.proveByHand([run]);
  assert.deepEqual([complete, splits, canPropagate], [false, [1, 2, 3], false]);
  assert.equal(instance.proveByHand([run, split, run]).complete, false);
  assert.equal(instance.proveByHand([run, split, run, run]).complete, true);
});

test("a run gives the partners at its step, also where the formula is refuted in the end", () => {
  const run = new Instance("[[1], [-1, 2], [-2]]").run();
  assert.deepEqual(run.supports(0, 1), [{ from: "T", to: "TT" }]);
  run.runToEnd();
  assert.deepEqual(run.supports(1, 2), []);
  assert.throws(() => run.supports(0, 2), RangeError);
});

test("bad arguments throw, and never trap", () => {
  const instance = new Instance(example("parity"));
  for (const call of [
    () => instance.prove(7),
    () => instance.prove({ row: { vertex: -1, row: "TTT" } }),
    () => instance.proveByHand("split"),
    () => instance.proveByHand([null]),
    () => instance.proveByHand([{ kind: "split", variable: 7 }]),
    () => instance.proveByHand([{ kind: "merge", first: 0, second: 99 }]),
    () => meaning(["a"], ["TT"]),
    () => meaning([..."abcdefghi"], []),
    () => meaning("ab", ["TT"]),
  ])
    assert.throws(call, (error) => error instanceof RangeError || error instanceof TypeError);
  assert.equal(meaning(["a", "b", "c"], ["TFF", "FTF", "FFT"]), "exactly one of a, b, c is true");
});
