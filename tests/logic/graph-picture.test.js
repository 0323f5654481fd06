import assert from "node:assert/strict";
import { test } from "node:test";
import { randomFormula } from "nabla-sat";
import { smallScene } from "../../www/parts/graph/scene.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { nearScene } from "../../www/parts/graph/near.ts";
import { stepIn } from "../../www/parts/graph/step.ts";
import { arranged } from "../../www/picture/arrange/arranged.ts";
import { headLength, cutAfter } from "../../www/picture/polyline.ts";
import { isCalm } from "../../www/picture/spotlight.ts";
import { isFull } from "../../www/picture/wording.ts";
import { FRAMING } from "../../www/state/screen/framing.ts";
import { faultsOf } from "./support/faults.js";
import { randomText, SCREENS, seeds, typed } from "./support/formulas.js";

const wordsOf = ({ labels, edges }) => ({
  labels: [...labels.values()],
  tags: edges.flatMap(({ label }) => label ?? []),
  lines: edges.map(({ polyline }) => polyline),
});

/** Only a calm scene stays readable during a step. Any other is background. */
function faultsInStep(formula, scene, event, leastFont) {
  const step = stepIn(formula, scene, event, event.rows);
  const { labels, tags, lines } = isCalm(scene) ? wordsOf(scene) : { labels: [], tags: [], lines: [] };
  const isShown = (box) => !step.hidden.has(box);
  const faults = faultsOf({
    ...scene,
    leastFont,
    labels: [...labels.filter(isShown), ...step.labels],
    tags: [...tags.filter(isShown), ...(step.tag ? [step.tag] : [])],
    lines: [...lines, step.arrow],
  });
  if (step.labels.filter(isFull).length < 2) faults.push("an end of the arrow lacks its variables");
  const neck = cutAfter(step.arrow.toReversed(), headLength(scene.discs.get(event.target).radius)).at(-1);
  const toNeck = ({ x, y }) => Math.hypot(x - neck.x, y - neck.y);
  if ([...scene.discs.values()].some((disc) => toNeck(disc) < toNeck(scene.discs.get(event.target))))
    faults.push("the arrow's head is nearer to another vertex");
  return faults.map((fault) => `${event.source + 1} to ${event.target + 1}: ${fault}`);
}

/** So many applications, from all over the first sweep. */
function applicationsOf(formula, most) {
  const run = formula.instance.run({ schedule: "sweep" });
  const withRows = (event) => event && { ...event, rows: run.rows() };
  const events = Array.from({ length: 2 * formula.summary.edges }, () => withRows(run.step())).filter(Boolean);
  return events.filter((_, index) => index % Math.ceil(events.length / most) === 0);
}

for (const [name, { size, upTo, spelledUpTo, leastFont }] of Object.entries(SCREENS)) {
  test(`fresh formulas have no fault on a ${name}, at rest or in a step`, () => {
    const faults = seeds(72).flatMap((seed) => {
      const formula = typed(randomText(seed, 1 + (seed % upTo)));
      const { vertices } = formula.summary;
      const scene = smallScene(formula, runAtOnce(arranged(formula, size)), FRAMING.initial);
      const found = faultsOf({ ...scene, ...wordsOf(scene), leastFont });
      if (scene.labels.size < vertices) found.push("a vertex has no name");
      if (vertices <= spelledUpTo && ![...scene.labels.values()].every(isFull)) found.push("a label is not in full");
      found.push(...applicationsOf(formula, 30).flatMap((event) => faultsInStep(formula, scene, event, leastFont)));
      return found.map((fault) => `seed ${seed}, ${vertices} vertices: ${fault}`);
    });
    assert.deepEqual(faults, []);
  });

  test(`the vertices near a step of a large graph have no fault on a ${name}`, () => {
    const large = [...seeds(4).map((seed) => randomText(seed, 90)), randomFormula(250, 1065, 1)];
    const faults = large.map(typed).flatMap((formula) =>
      applicationsOf(formula, 25).flatMap((event) => {
        const scene = nearScene(formula, [event.source, event.target], size);
        const atRest = faultsOf({ ...scene, ...wordsOf(scene), leastFont });
        return [...atRest, ...faultsInStep(formula, scene, event, leastFont)];
      }),
    );
    assert.deepEqual(faults, []);
  });
}
