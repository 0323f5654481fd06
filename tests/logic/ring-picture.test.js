import assert from "node:assert/strict";
import { test } from "node:test";
import { longWalk } from "../../www/parts/ring/long-walk.ts";
import { ringScene } from "../../www/parts/ring/ring-scene.ts";
import { ROW_RADIUS, RingShape } from "../../www/parts/ring/ring-shape.ts";
import { unfold, walkOn, walksOf } from "../../www/parts/ring/ring.ts";
import { faultsOf } from "./support/faults.js";
import { seeds, typed } from "./support/formulas.js";

const STEMS = ["x", "lamp", "long_name_"];

function twistedRing(links, stem) {
  const name = (link) => `${stem}${(link % links) + 1}`;
  const rule = (link) => `${name(link)} ${link === links - 1 ? "xor" : "<->"} ${name(link + 1)}`;
  return typed(Array.from({ length: links }, (_, link) => rule(link)).join("\n"));
}

test("a ring that is shown whole has no fault, whatever its length and its names", () => {
  const faults = seeds(30).flatMap((seed) => {
    const links = 3 + (seed % 10);
    const formula = twistedRing(links, STEMS[seed % STEMS.length]);
    const ring = unfold(formula, [...Array(links).keys()]);
    const shape = new RingShape(ring);
    const { isWhole, view, nodes } = ringScene(
      formula,
      ring,
      shape,
      walkOn(formula, ring, { vertex: 0, row: "TT" }, 1),
      0,
    );
    assert.ok(isWhole);
    const inView = (item) => ({ ...item, x: item.x - view.x + view.width / 2, y: item.y - view.y + view.height / 2 });
    const rows = nodes.flatMap(({ node }) => ring[node].rows.map((row) => shape.place(node, row)));
    const supports = nodes.flatMap(({ node }) =>
      ring[node].supports.map(({ from, to }) => shape.support(node, from, to).map(inView)),
    );
    const picture = {
      size: view,
      labels: nodes.map(({ label }) => inView(label)),
      tags: nodes.flatMap(({ shared }) => (shared ? [inView(shared)] : [])),
    };
    const dials = new Map(nodes.map(({ label, dial }) => [label.vertex, inView(dial)]));
    const rowDiscs = new Map(rows.map((point, index) => [-1 - index, inView({ ...point, radius: ROW_RADIUS })]));
    return [
      ...faultsOf({ ...picture, discs: dials, lines: supports }),
      ...faultsOf({ ...picture, discs: rowDiscs, lines: [] }),
    ].map((fault) => `seed ${seed}, ${links} links: ${fault}`);
  });
  assert.deepEqual(faults, []);
});

test("a long ring is walked in a worker, with the same result", async (context) => {
  const links = 4500;
  const formula = twistedRing(links, "x");
  const root = { vertex: 0, row: "TT" };
  const request = { cycle: [...Array(links).keys()], root, from: { vertex: 7, row: "FF" }, reversed: true };
  const steadyRows = context.mock.method(formula.instance, "steadyRows");
  const walked = await longWalk(formula, request, new AbortController().signal);
  assert.equal(steadyRows.mock.callCount(), 0);
  steadyRows.mock.restore();
  assert.equal(walked.walk.stops.length, 2 * links + 1);
  assert.deepEqual([walked], walksOf([formula], request));
});
