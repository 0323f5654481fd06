import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Formula } from "../../www/engine/formula.ts";
import { inLayout, inSolver } from "../../www/engine/workers/pools.ts";
import { LONGEST_QUICK_TEXT } from "../../www/engine/workers/quick-text.ts";

const INPUTS = new URL("../inputs/", import.meta.url);

const NOT_UTF8 = ["latin1-comment.cnf", "utf16.cnf"];

const quickly = (content) => inLayout((worker) => worker.readQuickly(content));
const packed = (text) => new Uint8Array(gzipSync(text));

test("the small reader agrees with the full one on every sample, packed or not, or leaves it alone", async () => {
  const names = readdirSync(INPUTS).filter((name) => !name.startsWith("."));
  for (const name of names) {
    const bytes = new Uint8Array(readFileSync(new URL(name, INPUTS)));
    for (const content of [bytes, packed(bytes)].filter(() => bytes.length <= LONGEST_QUICK_TEXT)) {
      const full = await inSolver((solver) => solver.read(content));
      assert.deepEqual(await quickly(content), "reason" in full || NOT_UTF8.includes(name) ? undefined : full, name);
    }
  }
});

test("gzip that is long, in two parts or padded goes to the full reader", async () => {
  for (const [content, clauses] of [
    [packed("1 2 0\n".repeat(50_000)), 50_000],
    [new Uint8Array([...packed("1 2 0\n"), ...packed("3 0\n")]), 2],
    [new Uint8Array([...packed("1 2 0\n"), 0, 0, 0, 0]), 1],
  ]) {
    assert.equal(await quickly(content), undefined);
    assert.equal((await Formula.read({ title: "", content })).summary.clauses, clauses);
  }
});
