// Work on the main thread is counted here, and timed only in the benchmark.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, randomFormula } from "../../pkg/nabla_sat.js";
import { runAtOnce, runInSlices } from "../../www/engine/slices.ts";
import { loadStepper, Receiver } from "../../www/engine/stepper.ts";
import { unpacking } from "../../www/engine/unpacking.ts";
import { readWith } from "../../www/engine/workers/reading.ts";
import { letTimePass } from "./support/clock.js";
import "./support/formulas.js";

await loadStepper();

const large = readWith(() => new Instance(randomFormula(20_000, 80_000, 1)));

test("a large formula is unpacked in slices, and can be cancelled between them", async (context) => {
  letTimePass(context, 1000);
  const receive = context.mock.method(Receiver.prototype, "receive");
  const cancelling = new AbortController();
  const instance = runInSlices(unpacking(large), cancelling.signal);
  cancelling.abort();
  await assert.rejects(instance);
  const [first, ...others] = receive.mock.calls;
  assert.ok(first.arguments[0].length < large.packed.length / 2);
  assert.deepEqual(others, []);
});

test("a large formula comes with the tables of its runs, which change no step", async () => {
  assert.ok(large.tables.length > 0);
  const firstSteps = (instance) =>
    [instance.run({ schedule: "random" }), instance.dpllRun("dpll")].map((run) =>
      Array.from({ length: 200 }, () => run.step()),
    );
  assert.deepEqual(
    firstSteps(await runInSlices(unpacking(large))),
    firstSteps(runAtOnce(unpacking({ packed: large.packed }))),
  );
});
