import assert from "node:assert/strict";
import { test } from "node:test";
import { findTerms, TERMS } from "../../www/words/terms.ts";

const found = (text) => findTerms(text).flatMap(({ text, term }) => (term ? [`${text}: ${term}`] : []));

test("every word of the glossary is found under its own name", () => {
  for (const term of TERMS) assert.deepEqual(found(`(${term})`), [`${term}: ${term}`]);
});

test("a word is found in its other forms, once, and only when it is whole", () => {
  assert.deepEqual(found("Vertices lose rows, and a vertex is refuted."), [
    "Vertices: vertex",
    "rows: row",
    "refuted: refute",
  ]);
  assert.deepEqual(found("Cases need needed edges."), ["Cases: case", "needed edges: needed edge"]);
  assert.deepEqual(found("In that case we search for an arrow, row_1 or row₂."), []);
});

test("the pieces add up to the text", () => {
  const text = "<b>Part A</b> *affirms* d₁ ∇ d₂, and P\u00a0=\u00a0NP.";
  const pieces = findTerms(text);
  assert.equal(pieces.map((piece) => piece.text).join(""), text);
  assert.equal(pieces.filter(({ term }) => term).length, 4);
});
