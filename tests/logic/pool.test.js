import assert from "node:assert/strict";
import { test } from "node:test";
import { inSolver } from "../../www/engine/workers/pools.ts";

const text = Array.from({ length: 1_000_000 }, (_, line) => `# line ${line}\n`).join("");
const bytes = new TextEncoder().encode(text);

test("a large array reaches the worker whole, and the caller keeps its own", async () => {
  const arrived = await inSolver((solver) => solver.formulaText(bytes));
  assert.ok(arrived === text);
  assert.equal(bytes.length, text.length);
});

test("a job can be cancelled while its large array is being copied", async () => {
  const cancelling = new AbortController();
  let sending;
  const job = (solver) => {
    sending = solver.formulaText(bytes);
    cancelling.abort();
    return sending;
  };
  await assert.rejects(inSolver(job, cancelling.signal), /Cancelled/);
  await assert.rejects(sending, { name: "AbortError" });
});
