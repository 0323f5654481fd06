import assert from "node:assert/strict";
import { test } from "node:test";
import { distance } from "../../www/engine/layout/geometry.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { smallScene } from "../../www/parts/graph/scene.ts";
import { arranged } from "../../www/picture/arrange/arranged.ts";
import { FRAMING } from "../../www/state/screen/framing.ts";
import { typed } from "./support/formulas.js";

const RIDDLE = `rain -> wet
sprinkler -> wet
wet -> slippery
slippery and running -> fall
late -> running
alarm_broken -> late
alarm_broken
rain or sprinkler
fall -> bruise
not bruise`;

/** About the graph's panel while presenting at 1280 × 720, at two sizes of type. */
for (const rem of [20, 22]) {
  test(`on a projector at ${rem} px, the middle of each label of a riddle is nearest to its own vertex`, () => {
    const formula = typed(RIDDLE);
    const arrangement = runAtOnce(arranged(formula, { width: 880, height: 440, rem }));
    const { labels, discs } = smallScene(formula, arrangement, FRAMING.initial);
    assert.equal(labels.size, 10);
    for (const [vertex, label] of labels) {
      const [[nearest]] = [...discs].sort(([, a], [, b]) => distance(label, a) - distance(label, b));
      assert.equal(nearest, vertex);
    }
  });
}
