import { signal } from "@preact/signals";
import assert from "node:assert/strict";
import { test } from "node:test";
import { example } from "../../www/engine/bundled.ts";
import { loadStepper } from "../../www/engine/stepper.ts";
import { unfold, untangled, walkOn } from "../../www/parts/ring/ring.ts";
import { Pair } from "../../www/state/stepping/pair.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { Slides } from "../../www/state/stepping/slides.ts";
import { SLICE_MS } from "../../www/engine/slices.ts";
import { letTimePass } from "./support/clock.js";

await loadStepper();

test("slides stop at each step, then end, and animate only the step that they stop on", () => {
  const shown = new Slides({ length: 2, sentence: String }, signal(0));
  const stops = [1, 2, 3].map(() => [shown.advance(Infinity, 100, true), shown.position, shown.beat]);
  assert.deepEqual(stops, [
    ["stopped", 1, 100],
    ["stopped", 2, 100],
    ["ended", 2, 0],
  ]);
  assert.equal(shown.canGoOn, false);
});

test("a pair stops at the earlier change of either side, and the shorter waits at its end", () => {
  // The worklist removes the paper's one row in its only step, and the sweep in the third of its twelve.
  const sides = ["worklist", "sweep"].map((schedule) => new Player(example("paper"), { schedule }));
  const pair = new Pair(sides);
  const positions = () => sides.map(({ position }) => position);
  const stops = [1, 2, 3].map(() => [pair.advance(Infinity, 100, true), ...positions()]);
  assert.deepEqual(stops, [
    ["stopped", 1, 1],
    ["stopped", 1, 3],
    ["ended", 1, 12],
  ]);
  pair.seek(5);
  assert.deepEqual(positions(), [1, 5]);
  assert.equal(
    pair.sentence,
    `${sides[0].sentence} There is a solution, but Part A fixes no variable.\n${sides[1].sentence}`,
  );
});

/** Many thousands of steps. */
const longRun = () => new Player(example("pigeons"), { method: "rooted" });

test("on a slow machine the timeline is worked out in slices, to the same end", (context) => {
  const { length } = longRun().timeline;
  letTimePass(context, SLICE_MS);
  const player = longRun();
  assert.ok(player.run.length < length);
  while (!player.timeline.complete) context.mock.timers.tick(1);
  assert.equal(player.timeline.length, length);
});

test("a player that has stopped looking ahead works out no more steps", (context) => {
  letTimePass(context, SLICE_MS);
  const player = longRun();
  const { length } = player.run;
  player.stopLookingAhead();
  context.mock.timers.tick(1);
  assert.equal(player.run.length, length);
  assert.equal(player.run.complete, false);
});

test("a journey stops when its slice is over, and goes on from there", (context) => {
  const { length } = longRun().timeline;
  letTimePass(context, SLICE_MS);
  const player = longRun();
  assert.equal(player.advance(Infinity, 0), "out-of-time");
  while (player.canGoOn) player.advance(Infinity, 0);
  assert.equal(player.position, length);
});

test("a wide ring keeps exactly the rows and the supports of the walk's first lap, in either direction", () => {
  const formula = example("smallest");
  const whole = unfold(formula, [0, 1, 2]);
  for (const [start, direction] of [
    [0, 1],
    [0, -1],
    [1, 1],
    [2, -1],
  ]) {
    for (const row of whole[start].rows) {
      const { ring, walk } = untangled(whole, walkOn(formula, whole, { vertex: start, row }, direction));
      const at = (stop) => (start + stop * direction + 3) % 3;
      const reached = walk.stops.flatMap((rows, stop) => rows.map((one) => `${at(stop)} ${one}`));
      const drawn = ring.flatMap(({ rows }, station) => rows.map((one) => `${station} ${one}`));
      assert.deepEqual(new Set(drawn), new Set(reached));
      const ends = ring.flatMap(({ supports }, station) =>
        supports.map(({ from, to }) => (direction > 0 ? `${(station + 1) % 3} ${to}` : `${station} ${from}`)),
      );
      assert.deepEqual(new Set(ends), new Set(reached.slice(1)));
    }
  }
});
