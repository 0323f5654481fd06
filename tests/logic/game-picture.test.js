import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance } from "../../lib/node.js";
import { example } from "../../www/engine/bundled.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { gameSceneOf } from "../../www/parts/game/game-scene.ts";
import { faultsOf } from "./support/faults.js";
import { demandsOf } from "../../www/parts/game/demands.ts";
import { playableRules, playedVariables } from "../../www/parts/game/playable.ts";
import { typed } from "./support/formulas.js";

const EXAMPLES = ["twisted-ring", "smallest", "parity", "utility", "petersen", "heawood"];
const STAGES = {
  laptop: { width: 934, height: 445, rem: 16 },
  projector: { width: 810, height: 440, rem: 20 },
  phone: { width: 366, height: 324, rem: 16 },
};

async function drawn(formula, size) {
  const demands = demandsOf(formula);
  const isParity = new Instance(formula.source.content).game().after([]).lie !== undefined;
  return runAtOnce(gameSceneOf({ formula, demands, isParity }, size));
}

for (const [stage, size] of Object.entries(STAGES)) {
  test(`on a ${stage} each variable of a rung can be pressed in a picture without faults`, async () => {
    for (const name of EXAMPLES) {
      const formula = example(name);
      const { scene, chips } = await drawn(formula, size);
      const tags = chips.map((chip) => ({ ...chip, text: formula.name(chip.variable) }));
      const lines = scene.edges.map(({ polyline }) => polyline);
      assert.deepEqual(faultsOf({ ...scene, labels: [...scene.labels.values()], tags, lines }), [], name);
      assert.deepEqual(new Set(chips.map(({ variable }) => variable)), new Set(formula.instance.variables()), name);
    }
  });
}

test("the widths on offer end where the engine's limit is", () => {
  const units = (count) => Array.from({ length: count }, (_, index) => `v${index}`).join("\n");
  for (const width of [3, 4, 5, 6, 7, 8]) {
    const isAtLimit = ({ message }) => {
      const most = Number(/at most (\d+) variables/.exec(message)?.[1]);
      return (
        playableRules(typed(units(most))).includes(width) && !playableRules(typed(units(most + 1))).includes(width)
      );
    };
    assert.throws(() => new Instance(units(1000)).game({ width }), isAtLimit, `width ${width}`);
  }
});

test("the variables with a button are those that the engine lets one ask for", () => {
  for (const text of ["a or b or c or d or e", "a or not a\nb", "at most 2 of a, b, c, d, e, f", "7 -9 12 40 0"]) {
    const formula = typed(text);
    const { askable } = new Instance(text, { encoding: "direct" }).game({ width: 3 }).after([]);
    assert.deepEqual(playedVariables(formula), askable, text);
    assert.equal(formula.summary.variables + formula.summary.helpers, askable.length, text);
  }
});
