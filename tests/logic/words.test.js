import assert from "node:assert/strict";
import { test } from "node:test";
import { randomFormula } from "../../lib/node.js";
import { example } from "../../www/engine/bundled.ts";
import { Formula } from "../../www/engine/formula.ts";
import { withNames } from "../../www/engine/placeholders.ts";
import { bitsOf, rowNames } from "../../www/engine/rows.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { howAlike } from "../../www/words/alike.ts";
import { sentenceOf } from "../../www/words/chain.ts";
import { STEADY } from "../../www/words/sentence.ts";

const read = (content) => Formula.read({ title: "Typed", content });

function finished(formula, options) {
  const player = new Player(formula, options);
  while (player.canGoOn) player.advance(Infinity, 0);
  return player;
}

/** The argument's lines, with the lines that they follow from in place of their indices. */
function told({ run }, vertex, row) {
  const lines = run.argument(vertex, row);
  for (const line of lines) line.premises = line.premises.map((index) => lines[index]);
  return lines;
}

test("each table on two variables has words that allow just its rows", async () => {
  const meanings = {
    "a is true": (a) => a,
    "a is false": (a) => !a,
    "b is true": (_, b) => b,
    "b is false": (_, b) => !b,
    "a and b are not both true": (a, b) => !(a && b),
    "a or b is true": (a, b) => a || b,
    "a implies b": (a, b) => !a || b,
    "b implies a": (a, b) => !b || a,
    "a\u00a0≠\u00a0b": (a, b) => a !== b,
    "a\u00a0=\u00a0b": (a, b) => a === b,
    "a and b are true": (a, b) => a && b,
    "a and b are false": (a, b) => !a && !b,
    "a is true and b is false": (a, b) => a && !b,
    "b is true and a is false": (a, b) => !a && b,
  };
  const formula = await read("a or b");
  for (const [words, holds] of Object.entries(meanings)) {
    const rows = rowNames(2).filter(([a, b]) => holds(a === "T", b === "T"));
    assert.equal(withNames(formula.instance.says(0, bitsOf(...rows)), formula), words);
  }
});

test("a step says what was learned", async () => {
  const sentences = async (text) => {
    const player = new Player(await read(text), { schedule: "worklist" });
    const said = [];
    while (player.canGoOn && player.advance(player.position + 1, 0)) said.push(player.sentence);
    return said;
  };
  assert.deepEqual(await sentences("not gardener\nbutler or cook or gardener"), [
    "gardener is false, so four rows have no partner. That leaves butler or cook.",
  ]);
  assert.deepEqual(await sentences("rain\nnot rain or wet"), [
    "rain is true, so two rows have no partner. That makes wet true.",
  ]);
  assert.deepEqual(await sentences("wet\nnot rain or wet"), [
    "wet is true, so one row has no partner. That says nothing about rain.",
  ]);
  assert.equal(finished(example("cascade")).sentence, STEADY);
});

test("a refutation is told in the formula's own terms", async () => {
  const player = finished(await read("rains\nnot rains or wet\nnot wet"));
  const sentences = told(player, player.run.emptied).map((line, index) =>
    sentenceOf(player.formula, line, index === 0),
  );
  assert.deepEqual(sentences, ["rains is true.", "So wet is true.", "But wet is false."]);
});

test("a chain follows one thread before it takes up another", async () => {
  const player = finished(await read("not a or not b\nb or c\nnot c or not d\na\nd"));
  const lines = told(player, player.run.emptied);
  const jumps = lines.filter((line, index) => line.premises.length > 0 && !line.premises.includes(lines[index - 1]));
  assert.equal(lines.length, 5);
  assert.deepEqual(jumps, []);
});

const VARIABLES = 6;
const ASSIGNMENTS = Array.from({ length: 2 ** VARIABLES }, (_, bits) => (variable) => (bits >> (variable - 1)) & 1);

const meets = (value, { variables, rows }) =>
  rows.includes(variables.map((variable) => (value(variable) ? "T" : "F")).join(""));

/** The suppositions that a line rests on and has not taken back. */
function openUnder(line) {
  if (line.kind === "supposition") return [line];
  const all = line.premises.flatMap(openUnder);
  const takesBack = line.premises.length === 2 && line.premises[1].kind === "clash";
  return takesBack ? all.filter((one) => one !== line.premises[0]) : all;
}

function assertFollows(formula, line) {
  if (line.kind === "supposition") return;
  const isTrue = (value, clause) =>
    formula.instance.clause(clause).some((literal) => value(Math.abs(literal)) === Number(literal > 0));
  const [supposition, clash] = line.premises;
  const given = (value) =>
    clash?.kind === "clash"
      ? !meets(value, supposition)
      : line.clauses.every((clause) => isTrue(value, clause)) && line.premises.every((claim) => meets(value, claim));
  assert.ok(
    ASSIGNMENTS.filter(given).every((value) => meets(value, line)),
    line.text,
  );
}

test("every line of a chain follows from the clauses and lines that it names", async () => {
  const kinds = new Set();
  for (let seed = 1; seed <= 24; seed++) {
    const units = seed % 3 === 0 ? `\n${(seed % VARIABLES) + 1} 0\n-1 2 0\n` : "";
    const formula = await read(randomFormula(VARIABLES, 10 + seed, seed).replace(/^p .*$/m, "") + units);
    for (const method of ["part-b", "search", "rooted"]) {
      const player = finished(formula, { method, schedule: seed % 2 ? "sweep" : "worklist" });
      const { run } = player;
      const gone = Array.from(run.rows(), (_, vertex) =>
        run.vertex(vertex).rows.flatMap(({ row, admissible }) => (admissible ? [] : [[vertex, row]])),
      );
      for (const [vertex, row] of [...gone.slice(0, 3).flat(), ...(run.emptied === undefined ? [] : [[run.emptied]])]) {
        const lines = told(player, vertex, row);
        const last = lines.at(-1);
        assert.deepEqual(last.rows, row ? rowNames(row.length).filter((other) => other !== row) : []);
        if (run.status === "refuted") assert.deepEqual(openUnder(last), []);
        for (const line of lines) {
          kinds.add(line.kind);
          assertFollows(formula, line);
        }
      }
    }
  }
  assert.deepEqual([...kinds].sort(), ["clash", "fact", "loss", "supposition"]);
});

test("two runs are called alike only as far as they are", () => {
  const ending = (name, schedule) => ({ answer: "yes", rows: finished(example(name), { schedule }).run.rows() });
  assert.match(howAlike(ending("paper", "sweep"), ending("paper", "worklist"), true), /same rows at every vertex/);
  assert.match(howAlike(ending("twisted-ring"), ending("straight-ring"), false), /same colour at every vertex/);
  assert.equal(howAlike(ending("paper"), ending("cascade"), false), "Both runs say yes.");
  assert.equal(howAlike(ending("paper"), { answer: "no" }, false), undefined);
  assert.equal(howAlike({}, {}, true), undefined);
});
