import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { puzzleFormula } from "../../www/engine/puzzles/encode.ts";
import { PUZZLES } from "../../www/engine/puzzles/presets.ts";
import { parsePuzzle, spellPuzzle, withBorderToggled, withColours } from "../../www/engine/puzzles/puzzle.ts";
import { CHARTS } from "../../www/parts/board/atlas.ts";
import { boardNews, placesOf } from "../../www/parts/board/places.ts";
import { DpllPlayer } from "../../www/state/stepping/dpll-player.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { valuesOf } from "../../www/state/stepping/values.ts";

const placesIn = (player) => placesOf(player.formula.source.puzzle, valuesOf(player), { variables: [], singly: true });
const leftIn = (player) => placesIn(player).map(({ left }) => left.map(({ option }) => option).join(""));

function ended(player) {
  while (player.canGoOn) player.advance(Infinity, 0);
  return player;
}

test("a puzzle is spelled as it was read, and no part of a spelling is a puzzle", () => {
  for (const { spelled } of Object.values(PUZZLES)) {
    assert.equal(spellPuzzle(parsePuzzle(spelled)), spelled);
    for (let length = 0; length < spelled.length; length++) {
      assert.throws(() => parsePuzzle(spelled.slice(0, length)), /cut short or altered/);
    }
  }
  for (const spelled of [
    "1.triangle.2.111.300",
    "1.triangle.5.111.000",
    "1.toString.2.1.0",
    "1.triangle.2.111.000.0",
  ]) {
    assert.throws(() => parsePuzzle(spelled), /cut short or altered/);
  }
  assert.throws(() => parsePuzzle("2.triangle.2.111.000"), /another version/);
});

test("a spelling keeps its clauses and their order, since a link's step depends on them", async () => {
  const stored = {
    "1.triangle.2.101.020": "3780b23e39ec",
    "1.australia.4.110000110001110100101.1300004": "40f03fbbddab",
    "1.sudoku.4.0230001003000140": "fb74e068fc13",
    "1.sudoku.9.035016729400058000000300000008200060092635410050001900000003000000160007513780690": "aede12edf90d",
  };
  for (const [spelled, hash] of Object.entries(stored)) {
    const { instance, summary } = await puzzleFormula(spelled);
    const clauses = Array.from({ length: summary.clauses }, (_, index) => instance.clause(index).join(" "));
    assert.equal(createHash("sha256").update(clauses.join("\n")).digest("hex").slice(0, 12), hash, spelled);
  }
});

test("the maps of the menu have the borders that are drawn", () => {
  for (const map of ["triangle", "australia"]) {
    const drawn = CHARTS[map].lines.map(({ regions }) => regions).filter((regions) => regions.length === 2);
    assert.deepEqual(parsePuzzle(PUZZLES[map].spelled).borders, drawn);
  }
});

test("changing a map keeps it a puzzle", () => {
  const map = parsePuzzle("1.triangle.3.111.130");
  assert.equal(spellPuzzle(withColours(map, 2)), "1.triangle.2.111.100");
  assert.equal(spellPuzzle(withBorderToggled(map, 2, 0)), "1.triangle.3.101.130");
  assert.deepEqual(withBorderToggled(withBorderToggled(map, 2, 0), 0, 2), map);
});

test("the menu says what its puzzles do", async () => {
  const formulas = {};
  for (const [name, { spelled, title }] of Object.entries(PUZZLES)) {
    formulas[name] = await puzzleFormula(spelled);
    assert.equal(formulas[name].source.title, title);
    assert.deepEqual(formulas[name].summary.notices, []);
  }
  assert.equal(ended(new Player(formulas.triangle)).frame.value.verdict, "affirmed");
  assert.equal(ended(new DpllPlayer(formulas.triangle, "dpll")).frame.value.status, "refuted");
  assert.deepEqual(leftIn(ended(new Player(formulas.australia))), ["1", "3", "2", "1", "3", "1", "123"]);
  for (const name of ["sudoku-4", "sudoku-9"]) {
    const byPartA = ended(new Player(formulas[name]));
    assert.ok(placesIn(byPartA).every(({ settled }) => settled));
    assert.deepEqual(leftIn(ended(new DpllPlayer(formulas[name], "unit-propagation"))), leftIn(byPartA));
  }
});

test("on a puzzle, Next change goes to a step that the board tells of", async () => {
  const player = new Player(await puzzleFormula(PUZZLES.australia.spelled));
  const told = [];
  for (let halt; halt !== "ended";) {
    halt = player.advance(Infinity, 0, true);
    if (halt === "stopped") told.push(boardNews(player.formula.source.puzzle.puzzle, placesIn(player)));
  }
  assert.equal(told.filter(Boolean).length, told.length);
  assert.equal(told[0], "NT loses red.");
  assert.ok(told.includes("SA takes blue."));
});
