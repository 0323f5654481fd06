import assert from "node:assert/strict";
import { test } from "node:test";
import { hunt, parityFormula, randomFormula, ringFormula } from "nabla-sat";
import { example } from "../../www/engine/bundled.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { Formula } from "../../www/engine/formula.ts";
import { layOut } from "../../www/engine/layout/layout.ts";
import { Drawing } from "../../www/engine/stepper.ts";
import { paged, unpaged } from "../../www/engine/workers/pages.ts";
import { attemptOf, findProofs } from "../../www/parts/proof/finding.ts";
import { actorsOf, leavesOf, momentAt } from "../../www/parts/proof/moment.ts";
import { planner, firstPlan } from "../../www/parts/proof/plan.ts";
import { countingArgument } from "../../www/parts/proof/proof-words.ts";
import { proofScene } from "../../www/parts/proof/scene.ts";
import { isFull } from "../../www/picture/wording.ts";
import { faultsOf } from "./support/faults.js";
import { seeds, typed } from "./support/formulas.js";

const { signal } = new AbortController();
const MOST_DRAWN = 40;
const PANELS = [
  { width: 760, height: 400, rem: 20.48 },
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

function faultsAt(formula, story, moment, plan) {
  const { vertices, links, arrows, labels, packet, tags } = proofScene(formula, story, moment, plan);
  const discs = new Map([...plan.discs].filter(([vertex]) => vertices.has(vertex)));
  const lines = [...links, ...arrows].filter(({ faint }) => !faint).map(({ polyline }) => polyline);
  const faults = faultsOf({ size: plan.size, discs, labels, tags: packet ? [packet, ...tags] : tags, lines });
  const actors = moment.frame?.act.kind === "application" ? actorsOf(moment.frame) : [];
  if (!actors.every((actor) => labels.some((label) => label.vertex === actor && isFull(label))))
    faults.push("an end of the arrow lacks its variables");
  if (discs.size === 0 || discs.size > MOST_DRAWN) faults.push(`${discs.size} vertices are drawn`);
  return faults;
}

/** At most so many steps, from all over the story. */
function faultsOfProof(formula, proof, most) {
  const { story } = proof;
  const positions = Array.from({ length: story.frames.length + 1 }, (_, position) => position);
  return PANELS.flatMap((panel) => {
    const planOf = planner(formula, proof, panel, runAtOnce(firstPlan(formula, proof, panel)));
    return positions
      .filter((position) => position % Math.ceil(positions.length / most) === 0)
      .flatMap((position) => {
        const moment = momentAt(story, position);
        const where = `by ${proof.kind}, ${panel.width} px wide, step ${position}`;
        return faultsAt(formula, story, moment, planOf(moment)).map((fault) => `${where}: ${fault}`);
      });
  });
}

test("the counting argument is given where the counts clash, and nowhere else", async () => {
  const argued = [];
  for (const [name, [open, root]] of Object.entries(SUBJECTS)) {
    const { proofs } = await findProofs(await open(), root, signal, () => {});
    if (proofs.some(({ story }) => countingArgument(story))) argued.push(name);
  }
  assert.deepEqual(argued, ["parity", "ladder"]);
});

test("a proof by hand on a large graph takes its places from the layout, and searches for none", async (context) => {
  const formula = typed(ringFormula(90, true));
  const { vertices } = formula.summary;
  const { story } = await attemptOf(formula, undefined, [{ kind: "split", variable: 1 }, { kind: "propagate" }]);
  const layout = layOut(vertices, formula.instance.edges(), formula.neededEdges);
  const untangle = context.mock.method(Drawing.prototype, "untangle");
  const moment = momentAt(story, story.frames.length);
  const drawn = { story, part: "all", layout };
  const plan = planner(formula, drawn, PANELS[1], runAtOnce(firstPlan(formula, drawn, PANELS[1])))(moment);
  assert.equal(proofScene(formula, story, moment, plan).vertices.size, vertices);
  assert.ok([...plan.discs.values()].every(({ radius }) => radius >= 14));
  assert.equal(untangle.mock.callCount(), 0);
});

test("a long list arrives whole and in order, a page at a time", async () => {
  const items = Array.from({ length: 4321 }, (_, index) => index);
  const pages = paged(items);
  assert.ok(pages.texts.length > 1);
  assert.deepEqual(await unpaged(pages, signal), items);
  await assert.rejects(unpaged(pages, AbortSignal.abort()));
});

const LONG = {
  "a twisted ring of 3,000 links": [() => typed(ringFormula(3000, true))],
  "a ladder of 60 rungs": [() => typed(parityFormula(60, 1))],
};
const HUNTED = Object.fromEntries(
  seeds(6).map((seed) => [`the hunt's catch ${seed}`, [() => typed(hunt(seed, 1000).formula)]]),
);

for (const [name, [open, root]] of Object.entries({ ...SUBJECTS, ...LONG, ...HUNTED })) {
  test(`the proofs of ${name} are drawn with no fault, and each case ends empty`, async () => {
    const formula = await open();
    const { proofs } = await findProofs(formula, root, signal, () => {});
    assert.ok(proofs.length > 0);
    for (const proof of proofs) {
      const { story } = proof;
      for (const { to, emptied } of leavesOf(story).map((leaf) => story.cases[leaf]))
        assert.deepEqual(momentAt(story, to).tables.get(emptied).rows, []);
      assert.deepEqual(faultsOfProof(formula, proof, 60), []);
    }
  });
}
