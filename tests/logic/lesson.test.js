import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { Instance } from "nabla-sat";
import { inSolver } from "../../www/engine/workers/pools.ts";
import { LEARN } from "../../www/state/screen/learn.ts";

const KINDS = { unsteady: "rows", affirmed: "yes", haunted: "phantom", fooling: "prove" };

/** In the notation that the digests below were taken in. */
async function drawn(family, seed) {
  const { dimacs } = await inSolver((solver) => solver.pose({ kind: KINDS[family], seed }));
  const clauses = dimacs.trim().split("\n").slice(1);
  return family === "unsteady"
    ? dimacs
    : JSON.stringify(clauses.map((line) => line.split(" ").slice(0, -1).map(Number)));
}

const read = (fields) => LEARN.read((name) => fields[name], "");

test("an answer comes back from its spelling, and no part of that spelling is another answer", () => {
  const work = { ...LEARN.initial, answer: ["Part B", "-", "TTF"], written: "größe ∨ ¬b\n-1 2 0\n", checked: true };
  const fields = Object.fromEntries(LEARN.spell(work, ""));
  assert.deepEqual(read(fields), work);
  for (const name of ["answer", "written"]) {
    for (let length = 0; length < fields[name].length; length++)
      assert.throws(() => read({ ...fields, [name]: fields[name].slice(0, length) }), /cut short or altered/);
  }
});

test("an emptied formula is not taken for one that was never typed", () => {
  assert.equal(read(Object.fromEntries(LEARN.spell({ ...LEARN.initial, written: "" }, ""))).written, "");
});

// Links that were handed in hold these. They never change.
test("a handed-in answer of format 1", () => {
  assert.deepEqual(read({ answer: "zqzhjn-TFT.TFF" }).answer, ["TFT", "TFF"]);
});

const DRAWN = { unsteady: "9d0ee4d4338f", affirmed: "92fe030f2bc5", haunted: "9f086ff93ffa", fooling: "d8af61276310" };

for (const [kind, digest] of Object.entries(DRAWN)) {
  test(`the seeds of “${kind}” draw what they always have`, async () => {
    const hash = createHash("sha256");
    for (const seed of [1, 4, 6]) hash.update(await drawn(kind, seed));
    assert.equal(hash.digest("hex").slice(0, 12), digest);
  });
}

test("a formula to prove wrong is a wrong yes that needs more than one move", async () => {
  for (const seed of [2, 4, 6]) {
    const instance = new Instance(await drawn("fooling", seed));
    const { verdict, answer } = instance.solve("exact");
    assert.deepEqual([verdict, answer], ["affirmed", "UNSAT"]);
    assert.ok(instance.prove({ by: "cases" }).size().cases > 2);
  }
});
