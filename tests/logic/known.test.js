// What the page says is known, and what it concludes, against brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Formula } from "../../www/engine/formula.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { sentenceOf } from "../../www/words/chain.ts";
import { randomText, seeds, typed } from "./support/formulas.js";

const RIDDLE = "butler or cook or gardener\nbutler -> had_key\ncook -> not shot\ngardener <-> rained\nnot rained\nshot";

function finished(text, options) {
  const player = new Player(typed(text), options);
  while (player.canGoOn) player.advance(Infinity, 0);
  return player;
}

/** Each model of the clauses, as a test of a literal. */
function modelsOf({ instance, summary }) {
  const variables = [...instance.variables()];
  const clauses = Array.from({ length: summary.clauses }, (_, index) => instance.clause(index));
  const assignment = (bits) => (literal) => Boolean((bits >> variables.indexOf(Math.abs(literal))) & 1) === literal > 0;
  const all = Array.from({ length: 2 ** variables.length }, (_, bits) => assignment(bits));
  return all.filter((holds) => clauses.every((clause) => clause.some(holds)));
}

test("a known value is one that some vertex shows, holds in every model unless it is supposed, and has its chain", () => {
  let supposed = 0;
  let told = 0;
  for (const seed of seeds(40)) {
    const formula = typed(randomText(seed, 3 + (seed % 7)));
    const models = modelsOf(formula);
    const player = new Player(formula, { schedule: "worklist", method: ["search", "rooted", "part-b"][seed % 3] });
    const since = new Map();
    for (; player.position < 60; player.advance(player.position + 1, 0)) {
      const { latest, count } = player.knowledge.value;
      const domains = player.run.domains().subarray(0, formula.summary.variables);
      assert.equal(count, domains.filter((domain) => domain !== 0b11).length);
      for (const literal of since.keys()) if (!latest.some((value) => value.literal === literal)) since.delete(literal);
      for (const value of player.canApply ? latest : []) {
        assert.ok(value.supposed || models.every((holds) => holds(value.literal)), `seed ${seed}`);
        if (!since.has(value.literal)) assert.equal(value.step, player.position);
        since.set(value.literal, value.step);
        const last = player.run.argumentFor(Math.abs(value.literal)).at(-1);
        if (last.kind !== "clash") {
          assert.deepEqual([last.variables, last.rows], [[Math.abs(value.literal)], [value.literal > 0 ? "T" : "F"]]);
          told++;
        }
        if (value.supposed) supposed++;
      }
      if (!player.canApply) for (const value of latest) since.set(value.literal, value.step);
      if (!player.canGoOn) break;
    }
  }
  assert.ok(supposed > 100 && told > 100);
});

test("a known value's chain is told in the formula's own words", () => {
  const player = finished(RIDDLE);
  player.askWhyKnown(1);
  assert.deepEqual(
    player.question.value.lines.map((line, index) => sentenceOf(player.formula, line, index === 0)),
    ["shot is true.", "So cook is false.", "Also, rained is false.", "So gardener is false.", "So butler is true."],
  );
});

test("two vertices can clash before either is empty, and the chain has both values", () => {
  const player = new Player(typed("a and (a or b) and (a <-> c) and not c"), { schedule: "by-hand" });
  player.apply(3, 2);
  assert.deepEqual(
    player.knowledge.value.latest.map(({ literal }) => literal),
    [1, -3, -1],
  );
  player.askWhyKnown(1);
  assert.equal(player.question.value.lines.at(-1).text, "these cannot both hold");
});

test("a run ends on what holds, or on what clashes", () => {
  assert.equal(finished(RIDDLE).ending, "The one solution: only butler, had_key and shot are true.");
  assert.equal(
    finished("rain\nrain -> wet\nwet or cold").ending,
    "There is a solution, and rain and wet are true in every one.",
  );
  assert.equal(finished("a or b\nb or c").ending, "There is a solution, but Part A fixes no variable.");
  assert.equal(finished("rain\nrain -> wet\nnot wet").ending, "No solution: wet can be neither true nor false.");
  assert.equal(finished("a xor b\nb xor c\nc xor a").ending, "Part A says yes: it finds no contradiction.");
  assert.equal(finished("a xor b", { method: "search" }).ending, "A solution: only a is true.");
});

test("a helper is named by what it stands for", () => {
  const names = (content, encoding) => {
    const formula = Formula.builtIn({ title: "", content, encoding });
    const { variables, helpers } = formula.summary;
    return Array.from({ length: helpers }, (_, helper) => formula.name(variables + helper + 1));
  };
  assert.deepEqual(names("a or b or c or not d or e or f", "direct"), [
    "(c or not d or …)",
    "(not d or e or f)",
    "(e or f)",
  ]);
  assert.deepEqual(names("B <-> (P11 or P22)", "tseitin"), ["(P11 or P22)"]);
  assert.deepEqual(names("a xor b xor c xor d xor e", "direct"), ["(a xor b)", "(a xor b xor c)"]);
});

test("a helper's name, read as a formula, equals the helper in every model", () => {
  const SIGNS = ["and", "or", "xor", "->", "<->", "and not", "or not"];
  let compared = 0;
  for (const seed of seeds(120)) {
    const sign = (place) => SIGNS[Math.floor((seed * 2654435761) / SIGNS.length ** place) % SIGNS.length];
    const content = `((a ${sign(0)} b) ${sign(1)} (c ${sign(2)} not d)) xor (not e ${sign(3)} a)`;
    const formula = Formula.builtIn({ title: "", content, encoding: seed % 2 ? "direct" : "tseitin" });
    const helpers = [...formula.instance.variables()].slice(formula.summary.variables);
    if (helpers.length > 8) continue;
    const models = modelsOf(formula);
    for (const helper of helpers.filter((one) => !formula.name(one).includes("…"))) {
      const script = formula.name(helper).replaceAll("xor", "!==").replaceAll("or", "||").replaceAll("and", "&&");
      const value = new Function("a", "b", "c", "d", "e", `return ${script.replaceAll("not ", "!")}`);
      for (const holds of models)
        assert.equal(value(...[1, 2, 3, 4, 5].map(holds)), holds(helper), formula.name(helper));
      compared++;
    }
  }
  assert.ok(compared > 100);
});
