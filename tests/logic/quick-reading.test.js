import { effect } from "@preact/signals";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Formula } from "../../www/engine/formula.ts";
import { inLayout, inSolver } from "../../www/engine/workers/pools.ts";
import { LONGEST_QUICK_TEXT } from "../../www/engine/workers/quick-text.ts";

const FOLDERS = ["inputs", "notation"].map((name) => new URL(`../${name}/`, import.meta.url));

const NOT_UTF8 = ["latin1-comment.cnf", "utf16.cnf"];

const withoutNotices = (reading) =>
  reading && [reading.packed, { ...reading.summary, notices: [] }, reading.acyclic, reading.review.readAs];

const quickly = (content) => inLayout((worker) => worker.readQuickly(content));
const packed = (text) => new Uint8Array(gzipSync(text));

test("the small reader agrees with the full one on every sample, packed or not, or leaves it alone", async () => {
  const samples = FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => ({ name, folder })));
  for (const { name, folder } of samples.filter(({ name }) => !name.startsWith("."))) {
    const bytes = new Uint8Array(readFileSync(new URL(name, folder)));
    for (const content of [bytes, packed(bytes)].filter(() => bytes.length <= LONGEST_QUICK_TEXT)) {
      const full = await inSolver((solver) => solver.read(content));
      const expected = "reason" in full || NOT_UTF8.includes(name) ? undefined : full;
      assert.deepEqual(withoutNotices(await quickly(content)), withoutNotices(expected), name);
    }
  }
});

test("the notices of a quick reading follow from the full one", async () => {
  const formula = await Formula.read({ title: "", content: "p | T" });
  assert.equal(formula.reading.isQuick, true);
  const reviewed = await new Promise((resolve) =>
    effect(() => void (formula.reviewed.startOnce().value && resolve(formula.reviewed.value))),
  );
  assert.match(reviewed.summary.notices[0].message, /“T”/);
  assert.equal(reviewed.review.mends[0].text, "p | true");
});

test("the small reader leaves a Sudoku to the full one, which gives its cells", async () => {
  const source = { title: "", content: "1004\n0010\n0300\n4002", encoding: "direct" };
  await assert.rejects(Formula.read(source), ({ fault }) => fault.sudoku.join("") === "1004001003004002");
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
