import assert from "node:assert/strict";
import { test } from "node:test";
import { example } from "../../www/engine/bundled.ts";
import { Formula } from "../../www/engine/formula.ts";
import { FRESH_RUN } from "../../www/state/screen/run.ts";
import { DpllPlayer } from "../../www/state/stepping/dpll-player.ts";
import { replay } from "../../www/state/stepping/replay.ts";
import { valuesOf } from "../../www/state/stepping/values.ts";

async function told(content, method) {
  const player = new DpllPlayer(await Formula.read({ title: "Test", content }), method);
  const lines = [];
  do lines.push([player.sentence, player.ending].filter(Boolean).join(" ").replaceAll("\u00a0", " "));
  while (player.canGoOn && player.advance(player.position + 1, 0));
  return lines;
}

test("each step of DPLL has its sentence", async () => {
  assert.deepEqual(await told("a | b\na | ~b\n~a | b\n~a | ~b", "dpll"), [
    "At the start, no variable has a value.",
    "No clause forces a value, so DPLL chooses one: it tries a = T.",
    "Every literal of c₃ except b is false, so b = T.",
    "Every literal of c₄ is false: a conflict.",
    "Trying a = T led only to conflicts, so DPLL undoes that choice and all later steps, and sets a = F.",
    "Every literal of c₁ except b is false, so b = T.",
    "Every literal of c₂ is false, and there is no choice to undo. No solution: the formula is refuted.",
  ]);
});

test("the sentences hold for repeated literals, an empty clause and no clause", async () => {
  assert.equal(
    (await told("[[1,1],[2,3]]", "unit-propagation"))[1],
    "c₁ has only the literal x₁, so x₁ = T. Unit propagation cannot tell: no clause forces a value.",
  );
  assert.match(
    (await told("p cnf 1 2\n1 0\n0\n", "dpll"))[1],
    /^c₂ has no literal, so it is false, and there is no choice/,
  );
  assert.deepEqual(await told("p cnf 0 0\n", "dpll"), ["There is no clause, so the formula is already true."]);
});

test("values are found by the input's own numbers, gaps and all", async () => {
  const formula = await Formula.read({ title: "Gaps", content: "[[-7],[7,90],[3,1000]]" });
  for (const method of ["unit-propagation", "part-a"]) {
    const { truthOf } = valuesOf(await replay(formula, { ...FRESH_RUN, method, step: Infinity }));
    assert.deepEqual([3, 7, -7, 90, 1000].map(truthOf), ["open", "false", "true", "true", "open"]);
  }
});

test("a link's run of DPLL is made again, and one with moves is refused", async () => {
  const state = { ...FRESH_RUN, method: "dpll", step: 9 };
  assert.deepEqual((await replay(example("smallest"), state)).state, state);
  const moves = [{ step: 1, source: 0, vertex: 1 }];
  await assert.rejects(replay(example("smallest"), { ...state, moves }), /moves by hand/);
});
