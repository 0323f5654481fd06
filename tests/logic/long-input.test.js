// Work on the main thread is counted here, and timed only in the benchmark.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { loadStepper } from "../../www/engine/stepper.ts";
import { sayingsOf } from "../../www/engine/sayings.ts";
import { lineOf } from "../../www/parts/dpll/clause-layout.ts";
import { isEditable } from "../../www/state/address/editable.ts";
import { decode } from "../../www/state/address/encoding.ts";
import { DpllPlayer } from "../../www/state/stepping/dpll-player.ts";
import { valuesOf } from "../../www/state/stepping/values.ts";
import { typed } from "./support/formulas.js";

await loadStepper();

const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);

test("a very long clause is one chip, for which no variable is named", (context) => {
  const formula = typed(`-1 0\n${numbers(5000).join(" ")} 0\n`);
  const player = new DpllPlayer(formula, "dpll");
  const name = context.mock.method(formula, "name");
  const chipsAt = (step) => {
    player.seek(step);
    const { chips } = lineOf(formula, 1, player.run.clauseState(1), valuesOf(player).truthOf);
    return chips.map(({ text, truth }) => [text, truth]);
  };
  assert.deepEqual(chipsAt(1), [["5,000 literals", "open"]]);
  assert.deepEqual(chipsAt(2), [["5,000 literals", "true"]]);
  assert.equal(name.mock.callCount(), 0);
});

test("a clause that repeats its literals over and over is listed with each once", () => {
  const formula = typed(`${"1 -2 ".repeat(5000)}0\n`);
  const [{ template }] = sayingsOf(formula, 0, formula.instance.run().vertex(0).rows);
  assert.equal(template, "{1} ∨ ¬{2}");
});

test("variables with gaps between their numbers keep their own values", () => {
  const player = new DpllPlayer(typed("7 0\n-30 0\n500 2000000000 0\n"), "unit-propagation");
  player.seek(2);
  const truths = [7, -7, 30, -30, 500, 2_000_000_000].map(valuesOf(player).truthOf);
  assert.deepEqual(truths, ["true", "false", "false", "true", "open", "open"]);
});

test("very long names are shortened, and can still be told apart", () => {
  const stem = `a${"𠮷".repeat(1000)}`;
  const formula = typed(`${stem}_one | ${stem}_two | short`);
  const [one, two, short] = [1, 2, 3].map((variable) => formula.name(variable));
  assert.ok(one.length < 100 && one.isWellFormed());
  assert.notEqual(one, two);
  assert.equal(formula.name(1), one);
  assert.equal(short, "short");
  assert.equal(formula.wholeName(2), `${stem}_two`);
});

test("a long saved formula is decoded whole, in slices that can be cancelled", async () => {
  for (const length of [700_000, 700_001, 700_002]) {
    const bytes = gzipSync(Uint8Array.from(numbers(length)), { level: 0 });
    const encoded = bytes.toString("base64url");
    assert.ok(bytes.equals(await decode(encoded)));
    await assert.rejects(decode(encoded, AbortSignal.abort()), { name: "AbortError" });
    await assert.rejects(decode(`${encoded.slice(0, -1)}!`), /cut short or altered/);
  }
});

test("the editor takes no text of too many lines, whatever ends them", () => {
  for (const ending of ["\n", "\r\n", "\r"]) {
    assert.equal(isEditable(`${ending.repeat(399_999)}a`), true);
    assert.equal(isEditable(`${ending.repeat(400_000)}a`), false);
  }
});

test("of a clause too long for its line, only the few literals that are left get named", (context) => {
  const units = numbers(98).map((variable) => `-${variable} 0\n`);
  const formula = typed(`${numbers(100).join(" ")} 0\n${units.join("")}`);
  const player = new DpllPlayer(formula, "unit-propagation");
  player.seek(Infinity);
  const name = context.mock.method(formula, "name");
  const { chips } = lineOf(formula, 0, player.run.clauseState(0), valuesOf(player).truthOf);
  assert.deepEqual(
    chips.map(({ text }) => text),
    ["98 false", "x₉₉", "x₁₀₀"],
  );
  assert.deepEqual(new Set(name.mock.calls.map((call) => call.arguments[0])), new Set([99, 100]));
});
