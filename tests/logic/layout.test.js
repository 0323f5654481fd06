import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, parityFormula, randomFormula, ringFormula } from "../../lib/node.js";
import { example } from "../../www/engine/bundled.ts";
import { Formula } from "../../www/engine/formula.ts";
import { distance } from "../../www/engine/layout/geometry.ts";
import { layOut } from "../../www/engine/layout/layout.ts";
import { fit, NO_ZOOM, sceneOf } from "../../www/parts/graph/scene.ts";

const TEACHING = ["paper", "cascade", "refuted", "mixed-widths", "twisted-ring", "smallest", "dead-end", "parity"];

function layoutOf(text) {
  const instance = new Instance(text);
  const { vertices, edges } = instance.summary();
  return { edges, ...layOut(vertices, instance.edges(), instance.neededEdges(), instance.initialRows()) };
}

function scene(formula, size, choice) {
  const layout = formula.layout.value;
  return sceneOf(formula, layout, size, fit(layout, size), NO_ZOOM, choice);
}

test("every kind of graph is laid out the same each time, with room for each vertex and no edge lost", () => {
  const sizes = [8, 20, 35, 100].map((variables) => randomFormula(variables, 4 * variables, 1));
  const apart = JSON.stringify(Array.from({ length: 200 }, (_, index) => [index + 1]));
  for (const text of ["a", "a\nb", apart, ringFormula(90, true), parityFormula(20, 1), ...sizes]) {
    const { points, needed, redundant, edges } = layoutOf(text);
    assert.deepEqual(layoutOf(text).points, points);
    assert.equal(needed.length + redundant.length, 3 * edges);
    for (const [index, point] of points.entries()) {
      assert.ok(Number.isFinite(point.x + point.y));
      assert.ok(points.slice(0, index).every((other) => distance(point, other) > 0.68));
    }
  }
});

test("a ring goes round its hub, whatever the order of the clauses", () => {
  const hubFirst = ringFormula(3, true).trim().split("\n").slice(1).reverse().join("\n");
  const fourSpokes = "a or b or h\nb or c or i\nc or d or j\nd or a or j\nh or i or j";
  for (const [text, expected] of [
    [ringFormula(3, false), 3],
    [hubFirst, 0],
    [fourSpokes, 4],
  ]) {
    const { hub, points } = layoutOf(text);
    assert.equal(hub, expected);
    const spokes = points.filter((_, vertex) => vertex !== hub).map((point) => distance(point, points[hub]));
    assert.ok(Math.max(...spokes) - Math.min(...spokes) < 1e-9);
  }
  assert.equal(example("parity").layout.value.hub, undefined);
});

test("a small graph fades its redundant edges, and a dense one leaves them out", async () => {
  const size = { width: 800, height: 600, rem: 16 };
  const faded = (formula, choice) => scene(formula, size, choice).edges.map((edge) => edge.faded);
  assert.deepEqual(faded(example("paper")), [false, false, false]);
  assert.deepEqual(faded(example("paper"), "needed"), [false, false, true]);

  const read = await Formula.read({ title: "Dense", content: randomFormula(20, 85, 1) });
  const dense = new Formula(read.source, read.reading, await read.layOut());
  assert.equal(faded(dense).length, dense.neededEdges.length / 3);
  assert.equal(faded(dense, "all").length, dense.summary.edges);
});

test("the teaching examples label every vertex in full, and on a projector at 20 px or more", () => {
  for (const name of TEACHING) {
    for (const size of [
      { width: 470, height: 540, rem: 20 },
      { width: 725, height: 490, rem: 20 },
    ]) {
      const { points, vertexLabels, fontSize, edgeFontSize } = scene(example(name), size);
      assert.equal([...vertexLabels.values()].filter(({ says }) => says === "all").length, points.length, name);
      assert.ok(Math.min(fontSize, edgeFontSize) >= 20, name);
    }
  }
});

test("a vertex's label leaves the middle of each edge to that edge's label", () => {
  for (const height of [370, 450, 540]) {
    const { points, edges, edgeLabels } = scene(example("refuted"), { width: 740, height, rem: 16 });
    assert.equal(edgeLabels.length, edges.length);
    for (const { first, second, ...at } of edgeLabels)
      assert.ok(Math.abs(distance(at, points[first]) - distance(at, points[second])) < 1);
  }
});
