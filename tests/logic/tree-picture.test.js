import { randomLcg } from "d3-random";
import assert from "node:assert/strict";
import { test } from "node:test";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { Tree } from "../../www/picture/tree.tsx";
import { treeScene } from "../../www/picture/tree-layout.ts";
import { faultsOf } from "./support/faults.js";
import { seeds } from "./support/formulas.js";

const FRAMES = [
  { width: 700, height: 150, rem: 16 },
  { width: 330, height: 400, rem: 20.48 },
  { width: 366, height: 110, rem: 16 },
];

/** Each node comes before its children, as in a search. */
function randomTree(seed) {
  const random = randomLcg(seed);
  const branches = [];
  const grow = (parent, depth) => {
    for (const sign of depth === 0 || random() < 0.8 - 0.12 * depth ? ["", "¬"] : []) {
      const id = branches.length;
      branches.push({ id, parent, text: sign + ["x₁", "x₁₀", "raining"][Math.floor(3 * random())] });
      grow(id, depth + 1);
    }
  };
  grow(undefined, 0);
  return branches;
}

test("a tree's words stay in its frame, and cover neither each other nor a node", () => {
  let worded = 0;
  const faults = seeds(60).flatMap((seed) =>
    FRAMES.flatMap((size) => {
      const branches = randomTree(seed);
      const { places, pills, dotRadius } = treeScene(branches, size, seed % 2 === 0);
      const dots = branches
        .filter(({ id }) => !pills.has(id))
        .map(({ id }) => ({ ...places.get(id), text: "a dot", width: 2 * dotRadius, height: 2 * dotRadius }));
      worded += pills.size;
      return faultsOf({ size, discs: new Map(), labels: [], tags: [...pills.values(), ...dots], lines: [] });
    }),
  );
  assert.deepEqual(faults, []);
  assert.ok(worded > 0);
});

test("a growing tree moves nothing while it has room", () => {
  const [size] = FRAMES;
  const branches = [0, 1, 2].map((id) => ({ id, parent: id === 0 ? undefined : 0, text: "x₁" }));
  const before = treeScene(branches.slice(0, 2), size, false).places;
  const after = treeScene(branches, size, false).places;
  for (const [id, place] of before) assert.deepEqual(after.get(id), place);
});

test("a tree of thousands of nodes is drawn with far fewer elements", () => {
  const nodes = [];
  const split = (parent, depth) => {
    for (const text of ["x", "¬x"]) {
      const id = nodes.length;
      nodes.push({ id, parent, text, look: "failed" });
      if (depth > 1) split(id, depth - 1);
    }
  };
  split(undefined, 11);
  const svg = renderToString(h(Tree, { nodes, size: { width: 320, height: 440, rem: 16 }, isWhole: true }));
  const elements = svg.split("</").length;
  assert.ok(elements > 100 && elements < nodes.length / 4, `${elements} elements`);
});
