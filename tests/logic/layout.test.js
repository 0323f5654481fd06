import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance, parityFormula, randomFormula, ringFormula } from "../../lib/node.js";
import { example } from "../../www/engine/bundled.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { distance, extent, mean } from "../../www/engine/layout/geometry.ts";
import { layOut } from "../../www/engine/layout/layout.ts";
import { puzzleFormula } from "../../www/engine/puzzles/encode.ts";
import { Drawing } from "../../www/engine/stepper.ts";
import { anchorsOf, regionsOf } from "../../www/parts/graph/regions.ts";
import { smallScene } from "../../www/parts/graph/scene.ts";
import { arranged } from "../../www/picture/arrange/arranged.ts";
import { route, routerFor } from "../../www/picture/polyline.ts";
import { isFull } from "../../www/picture/wording.ts";
import { FRAMING } from "../../www/state/screen/framing.ts";
import { crossingsOf } from "./support/faults.js";
import { randomText, SCREENS, seeds, typed } from "./support/formulas.js";

const TEACHING = ["paper", "cascade", "refuted", "mixed-widths", "twisted-ring", "smallest", "dead-end", "parity"];
const LAPTOP = SCREENS.laptop.size;

const scene = (formula, size = LAPTOP, choice) =>
  smallScene(formula, runAtOnce(arranged(formula, size)), FRAMING.initial, choice);
const pointsOf = (formula) => [...scene(formula).discs.values()];

function layoutOf(text) {
  const instance = new Instance(text);
  const { vertices, edges } = instance.summary();
  return { edges, ...layOut(vertices, instance.edges(), instance.neededEdges()) };
}

test("every kind of large graph is laid out the same each time, with room for each vertex and no edge lost", () => {
  const sizes = [12, 20, 35, 100].map((variables) => randomFormula(variables, 4 * variables, 1));
  const apart = JSON.stringify(Array.from({ length: 200 }, (_, index) => [index + 1]));
  for (const text of [apart, ringFormula(90, true), parityFormula(20, 1), ...sizes]) {
    const { points, needed, redundant, edges } = layoutOf(text);
    assert.deepEqual(layoutOf(text).points, points);
    assert.equal(needed.length + redundant.length, 3 * edges);
    for (const [index, point] of points.entries()) {
      assert.ok(Number.isFinite(point.x + point.y));
      assert.ok(points.slice(0, index).every((other) => distance(point, other) > 0.68));
    }
  }
});

test("a small graph is arranged the same each time, with as many needed edges as the engine finds", () => {
  for (const seed of seeds(12)) {
    const text = randomText(seed, 6 + (seed % 19));
    const formula = typed(text);
    const { discs, edges } = scene(formula, LAPTOP, "needed");
    assert.deepEqual(scene(typed(text)).discs, discs);
    assert.equal(edges.filter(({ faded }) => !faded).length, formula.neededEdges.length / 3);
    assert.equal(scene(formula, LAPTOP, "all").edges.length, formula.summary.edges);
  }
});

test("a dense graph is given fewer moves than a sparse one, so that it takes no longer", (context) => {
  const untangle = context.mock.method(Drawing.prototype, "untangle");
  const label = context.mock.method(Drawing.prototype, "label");
  const movesFor = (variables) => {
    untangle.mock.resetCalls();
    label.mock.resetCalls();
    scene(typed(randomFormula(variables, 38, 1)), SCREENS.phone.size);
    assert.ok(label.mock.callCount() <= 4);
    return untangle.mock.calls.reduce((sum, call) => sum + call.arguments[2], 0);
  };
  assert.ok(movesFor(9) < 0.8 * movesFor(60));
});

test("the lines of a picture that is too cramped for them stop trying every bend", () => {
  const discs = Array.from({ length: 40 }, (_, at) => ({ x: 20 + 20 * (at % 8), y: 20 + 20 * (at >> 3), radius: 14 }));
  const router = routerFor({ width: 180, height: 120 }, discs);
  for (const disc of discs.slice(1)) route(router, discs[0], disc);
  assert.ok(router.tried > 1000 && router.tried < 2500, `${router.tried} tries`);
});

test("a ring goes round its hub, whatever the order of the clauses", () => {
  const hubFirst = ringFormula(3, true).trim().split("\n").slice(1).reverse().join("\n");
  const fourSpokes = "a or b or h\nb or c or i\nc or d or j\nd or a or j\nh or i or j";
  for (const [text, expected] of [
    [ringFormula(3, false), 3],
    [hubFirst, 0],
    [fourSpokes, 4],
  ]) {
    const { hub, discs } = scene(typed(text));
    assert.equal(hub, expected);
    const rim = [...discs.values()].filter((_, vertex) => vertex !== hub);
    const spokes = rim.map((point) => distance(point, discs.get(hub)));
    assert.ok(Math.max(...spokes) - Math.min(...spokes) < 2);
  }
  assert.equal(scene(example("parity")).hub, undefined);
});

test("symmetric formulas look the same in a mirror, or after a half turn", () => {
  const cycle = "a -> b\nb -> c\nc -> d\nd -> e\ne -> g\ng -> ~a";
  const twoHouses = "a | b | c\n~a | d\n~b | e\nc | g | h\n~g | i\n~h | j";
  const named = ["paper", "parity", "utility", "petersen", "heawood", "ladder"].map(example);
  for (const formula of [...named, typed(cycle), typed(twoHouses)]) {
    const points = pointsOf(formula);
    const { centre } = extent(points);
    const hasImages = (across, down) =>
      points.every(({ x, y }) => {
        const image = { x: centre.x + across * (x - centre.x), y: centre.y + down * (y - centre.y) };
        return points.some((other) => distance(other, image) < 2);
      });
    assert.ok(hasImages(-1, 1) || hasImages(1, -1) || hasImages(-1, -1), formula.source.title);
  }
});

test("the well-known graphs have the crossings of their well-known drawings", () => {
  const crossings = ["utility", "petersen", "heawood"].map((name) => crossingsOf(scene(example(name)).edges));
  assert.deepEqual(crossings, [3, 5, 14]);
});

test("a small graph fades its redundant edges", () => {
  const faded = (choice) => scene(example("paper"), LAPTOP, choice).edges.filter((edge) => edge.faded);
  assert.deepEqual(faded(), []);
  assert.deepEqual(
    faded("needed").map(({ first, second }) => [first, second]),
    [[0, 2]],
  );
});

test("the teaching examples label every vertex in full, and on a projector at 20 px or more", () => {
  for (const name of TEACHING) {
    const { labels, fontSize } = scene(example(name), SCREENS.projector.size);
    assert.ok([...labels.values()].every(isFull), name);
    assert.ok(fontSize >= 20, name);
  }
});

test("a vertex's label leaves the middle of each edge to that edge's label", () => {
  for (const height of [370, 450, 540]) {
    const { discs, edges } = scene(example("refuted"), { width: 740, height, rem: 16 });
    for (const { first, second, label } of edges)
      assert.ok(Math.abs(distance(label, discs.get(first)) - distance(label, discs.get(second))) < 1);
  }
});

test("each vertex of a region stands nearest to the middle of that region's vertices", async () => {
  const formula = await puzzleFormula("1.triangle.3.111.000");
  const regions = regionsOf(formula);
  const { discs } = runAtOnce(arranged(formula, LAPTOP, anchorsOf(regions, "triangle")));
  const members = [0, 1, 2].map((region) => [...discs.values()].filter((_, at) => regions[at].join() === `${region}`));
  const [north, west, east] = members.map(mean);
  assert.ok(north.y < Math.min(west.y, east.y) && west.x < north.x && north.x < east.x);
  for (const own of members) {
    const toMiddles = (disc) => [north, west, east].map((middle) => distance(disc, middle));
    assert.ok(own.length > 1 && own.every((disc) => distance(disc, mean(own)) === Math.min(...toMiddles(disc))));
  }
});

test("arranging pauses between its searches, and a kept arrangement needs none", () => {
  const formula = example("pigeons");
  const pauses = () => [...arranged(formula, LAPTOP)].length;
  assert.ok(pauses() >= 4);
  assert.equal(pauses(), 0);
});
