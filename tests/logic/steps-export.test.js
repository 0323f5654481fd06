import assert from "node:assert/strict";
import { test } from "node:test";
import { stepsJson, stepsLatex } from "../../www/app/export/steps.ts";
import { example } from "../../www/engine/examples.ts";
import { Formula } from "../../www/engine/formula.ts";
import { Player } from "../../www/state/stepping/player.ts";

const { signal } = new AbortController();

function stepped(formula, steps) {
  const player = new Player(formula);
  for (let step = 0; step < steps; step++) player.run.step();
  return player;
}

test("the steps as JSON and as LaTeX are those made so far", async () => {
  const player = stepped(example("paper"), 3);
  const json = JSON.parse(await stepsJson(player, signal));
  assert.deepEqual([json.format, json.schedule, json.names[1]], [1, "sweep", "α₁"]);
  assert.deepEqual(
    json.steps.map(({ removed }) => removed),
    [[], [], ["TTT"]],
  );
  const lastRow = "3 & $d_{2} \\nabla d_{1}$ & $\\alpha_{2}, \\alpha_{3}$ & TT & TTT \\\\\n\\end{tabular}";
  assert.ok((await stepsLatex(player, signal)).includes(lastRow));
  assert.equal(player.run.position, 3);
});

test("a name stays text in LaTeX", async () => {
  const formula = await Formula.read({ title: "Roads", content: "(wet_road or b) and (not wet_road or c)" });
  assert.ok((await stepsLatex(stepped(formula, 1), signal)).includes("\\mbox{wet\\_road}"));
});
