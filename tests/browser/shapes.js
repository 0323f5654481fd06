// Formulas of every shape, and the links that open them.
import { gzipSync } from "node:zlib";
import { parityFormula, pigeonholeFormula, randomFormula, ringFormula, spellSheet } from "../../lib/node.js";

const ODD_NAMES = ["größe", "雨", "שלום", "x_1", "constructor", "__proto__", "d1", "y1", `long${"_name".repeat(50)}`];

function shuffled(items, draw) {
  const left = [...items];
  return items.map(() => left.splice(draw(left.length), 1)[0]);
}

const letters = (count) => [..."abcdeghijk"].slice(0, count);
const signed = (names, draw) => names.map((name) => (draw(2) ? name : `not ${name}`));

/** Part A says yes to it, although it has no model. */
function twisted(names) {
  return [...names.slice(1).map((name, index) => `${names[index]} = ${name}`), `${names.at(-1)} xor ${names[0]}`];
}

function nested(depth, draw) {
  if (depth === 0) return signed(letters(5), draw)[draw(5)];
  const sign = ["and", "or", "or", "->", "<->", "xor"][draw(6)];
  return `(${nested(depth - 1, draw)} ${sign} ${nested(depth - 1, draw)})`;
}

const direct = (...lines) => ({ text: lines.flat().join("\n"), encoding: "direct" });
const tseitin = (...lines) => ({ ...direct(...lines), encoding: "tseitin" });
const oneOf = (items, draw) => items[draw(items.length)];

/** Each makes a formula from `draw`, which gives a whole number below its argument. */
export const SHAPES = {
  "no vertex": (draw) => direct(oneOf(["p cnf 0 0", "a or not a", "p cnf 3 0", "true"], draw)),
  "an empty clause": (draw) => direct(oneOf(["p cnf 0 1\n0", "p cnf 2 2\n1 2 0\n0", "a or b\nfalse"], draw)),
  units: (draw) => direct(signed(letters(1 + draw(4)), draw)),
  "opposite units": (draw) => direct("a", "not a", signed(letters(draw(3)), draw)),
  "a long clause and no model": (draw) => direct(twisted(letters(3)), letters(4 + draw(4)).join(" or ")),
  "long clauses and a model": (draw) => direct([4, 6].map((length) => signed(letters(length), draw).join(" or "))),
  "nested statements": (draw) => direct(nested(2, draw), nested(3, draw)),
  "Tseitin's helpers": (draw) => tseitin(nested(2, draw), draw(2) ? twisted(letters(3)) : []),
  counts: (draw) => direct(`at most ${1 + draw(2)} of a, b, c, d, e`, `at least ${2 + draw(2)} of a, b, c, d, e`),
  "a question": (draw) => direct("a -> b", "b -> c or d or e", nested(1, draw), `therefore ${nested(1, draw)}`),
  "odd names": (draw) => {
    const names = shuffled(ODD_NAMES, draw);
    return direct(twisted(names.slice(0, 4)), names.slice(4).join(" or "));
  },
  "sparse DIMACS": (draw) =>
    tseitin("7 -900 0", "900 -31 0", "31 -7 0", "5 -5 0", "7 7 31 2000000 44 0", draw(2) ? "-7 -31 0\n7 900 0" : []),
  "separate parts": (draw) => direct(twisted(letters(3 + draw(2))), "p -> q", "q -> r", "p", "s or u"),
  "a family": (draw) => tseitin(oneOf([parityFormula(2 + draw(3), draw(99)), pigeonholeFormula(2 + draw(2))], draw)),
  "many vertices": (draw) => tseitin(draw(2) ? randomFormula(12, 45 + draw(30), draw(99)) : ringFormula(45, true)),
  "a map": (draw) => ({
    puzzle: oneOf(["1.triangle.2.111.000", "1.triangle.3.111.110", "1.triangle.4.111.110"], draw),
  }),
  "a Sudoku": (draw) => ({ puzzle: `1.sudoku.4.${oneOf(["0230001003000140", "1001000000000000"], draw)}` }),
};

export function formulaLink({ puzzle, text, encoding = "direct" }) {
  if (puzzle) return `#puzzle=${puzzle}`;
  return `#f=${gzipSync(text).toString("base64url")}&encoding=${encoding}&title=Typed`;
}

export function sheetLink(questions, settings) {
  return `#view=learn&page=sheet&sheet=${spellSheet({ title: "Sheet", questions, ...settings })}`;
}
