import assert from "node:assert/strict";
import { test } from "node:test";
import { randomFormula } from "nabla-sat";
import { example } from "../../www/engine/bundled.ts";
import { Formula } from "../../www/engine/formula.ts";
import { distance } from "../../www/engine/layout/geometry.ts";
import { findProofs } from "../../www/parts/proof/finding.ts";
import { actorsOf, leavesOf, momentAt } from "../../www/parts/proof/moment.ts";
import { planner } from "../../www/parts/proof/plan.ts";
import { countingArgument } from "../../www/parts/proof/proof-words.ts";
import { sceneOf } from "../../www/parts/proof/scene.ts";

const { signal } = new AbortController();
const PANELS = [
  { width: 1060, height: 600, rem: 16 },
  { width: 366, height: 300, rem: 16 },
];
const SUBJECTS = {
  "twisted-ring": [() => example("twisted-ring")],
  smallest: [() => example("smallest")],
  parity: [() => example("parity")],
  ladder: [() => example("ladder")],
  pigeons: [() => example("pigeons")],
  "a phantom of dead-end": [() => example("dead-end"), { vertex: 0, row: "TTT" }],
  "random 3SAT": [() => Formula.read({ title: "", content: randomFormula(20, 91, 1) })],
};

function checkPicture(formula, story, moment, plan) {
  const { vertices, captions, tags } = sceneOf(formula, story, moment, plan);
  const { size, radius } = plan;
  const isInside = ({ x, y, width = 2 * radius, height = 2 * radius }) =>
    Math.abs(2 * x - size.width) + width <= size.width + 1 && Math.abs(2 * y - size.height) + height <= size.height + 1;
  const points = [...vertices.keys()].map((vertex) => plan.points.get(vertex));
  assert.ok(points.length > 0 && [...points, ...[...captions, ...tags].map(({ box }) => box)].every(isInside));
  for (const [index, point] of points.entries())
    assert.ok(points.slice(0, index).every((other) => distance(point, other) > 1.5 * radius));
  if (moment.frame?.act.kind !== "application") return;
  for (const actor of actorsOf(moment.frame)) assert.ok(captions.some(({ vertex }) => vertex === actor));
}

test("the counting argument is given where the counts clash, and nowhere else", async () => {
  const argued = [];
  for (const [name, [open, root]] of Object.entries(SUBJECTS)) {
    const { proofs } = await findProofs(await open(), root, signal, () => {});
    if (proofs.some(({ story }) => countingArgument(story))) argued.push(name);
  }
  assert.deepEqual(argued, ["parity", "ladder"]);
});

for (const [name, [open, root]] of Object.entries(SUBJECTS)) {
  test(`every step of the proofs of ${name} is drawn whole, and each case ends empty`, async () => {
    const formula = await open();
    const { proofs } = await findProofs(formula, root, signal, () => {});
    assert.ok(proofs.length > 0);
    for (const proof of proofs.filter(({ story }) => story.frames.length < 200)) {
      const { story } = proof;
      for (const { to, emptied } of leavesOf(story).map((leaf) => story.cases[leaf]))
        assert.deepEqual(momentAt(story, to).tables.get(emptied).rows, []);
      for (const planOf of PANELS.map((panel) => planner(proof, panel))) {
        for (let position = 0; position <= story.frames.length; position++) {
          const moment = momentAt(story, position);
          checkPicture(formula, story, moment, planOf(moment));
        }
      }
    }
  });
}
