import assert from "node:assert/strict";
import { test } from "node:test";
import { Formula } from "../../www/engine/formula.ts";
import { bitsOf } from "../../www/engine/rows.ts";
import { countPhantoms } from "../../www/views/hole/phantom-count.tsx";

test("counting the phantoms of a large formula lets other tasks run", async () => {
  const vertices = 25_000;
  const content = Array.from({ length: vertices }, (_, index) => `${index + 1} ${index + 2} 0`).join("\n");
  const formula = await Formula.read({ title: "chain", content });
  let hasPaused = false;
  setTimeout(() => (hasPaused = true));
  assert.equal(await countPhantoms(formula, new Uint8Array(vertices).fill(bitsOf("TT", "FT"))), 2 * vertices);
  assert.ok(hasPaused);
});
