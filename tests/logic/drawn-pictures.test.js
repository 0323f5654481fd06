// Keeps pictures as normalised SVG, so that a change to any of them shows in a diff. `NABLA_UPDATE=1` draws them again.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { Fragment, h } from "preact";
import { renderToString } from "preact-render-to-string";
import { randomFormula } from "nabla-sat";
import { example } from "../../www/engine/bundled.ts";
import { runAtOnce } from "../../www/engine/slices.ts";
import { smallScene } from "../../www/parts/graph/scene.ts";
import { nearScene } from "../../www/parts/graph/near.ts";
import { Network } from "../../www/parts/graph/network.tsx";
import { CaseTree } from "../../www/parts/proof/case-tree.tsx";
import { findProofs } from "../../www/parts/proof/finding.ts";
import { momentAt } from "../../www/parts/proof/moment.ts";
import { planner, firstPlan } from "../../www/parts/proof/plan.ts";
import { ProofGraph } from "../../www/parts/proof/proof-graph.tsx";
import { RingPicture } from "../../www/parts/ring/ring-picture.tsx";
import { unfold, walkOn } from "../../www/parts/ring/ring.ts";
import { arranged } from "../../www/picture/arrange/arranged.ts";
import { FRAMING } from "../../www/state/screen/framing.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { SCREENS, typed } from "./support/formulas.js";

const FOLDER = new URL("../pictures/", import.meta.url);
const SHEETS = ["ui/base", "picture/picture", "picture/tree", "parts/proof/proof", "parts/ring/ring"];
const PANEL = { width: 1060, height: 440, rem: 16 };
const TYPED = {
  rain: "rain -> wet\nwet & cold -> icy\nicy -> late\nrain\ncold\n~late",
  sums: "a xor b xor c\nc xor d xor e",
  guests:
    "ann | bob | cy\nann -> ~bob\nbob -> dee\ncy <-> ~dee\ndee -> eve | fay\neve xor fay\nfay -> ann\ngus -> ann & cy",
};

/** One element a line, with numbers to a tenth. The page's own style sheets let a browser show the file. */
function normalised({ width, height }, element) {
  const body = renderToString(element)
    .replace(/<\/?div[^>]*>/g, "")
    .replace(/ (aria-[a-z]+|role|tabindex)="[^"]*"/gi, "")
    .replace(/-?\d+\.\d+(e-\d+)?/g, (number) => String(Number(Number(number).toFixed(1)) || 0))
    .replace(/>(?=<(?!\/?tspan|\/text|\/path|\/circle|\/rect))/g, ">\n");
  const sheets = SHEETS.map((sheet) => `<?xml-stylesheet href="../../www/${sheet}.css"?>\n`).join("");
  return `${sheets}<svg xmlns="http://www.w3.org/2000/svg" class="picture" viewBox="0 0 ${width} ${height}">\n${body}\n</svg>\n`;
}

function graph(
  formula,
  size,
  step,
  sceneOf = () => smallScene(formula, runAtOnce(arranged(formula, size)), FRAMING.initial),
) {
  const player = new Player(formula, { schedule: "sweep" });
  player.seek(step);
  return normalised(size, h(Network, { player, scene: sceneOf(player.frame.value.event) }));
}

async function proof(name, kind, position) {
  const formula = example(name);
  const { proofs } = await findProofs(formula, undefined, new AbortController().signal, () => {});
  const drawn = proofs.find((one) => one.kind === kind);
  const { story } = drawn;
  const moment = momentAt(story, position);
  const size = { ...PANEL, width: 740 };
  const tree = h(CaseTree, { formula, story, moment, size: { ...PANEL, width: 320 } });
  const parts = [
    h(ProofGraph, {
      formula,
      story,
      moment,
      plan: planner(formula, drawn, size, runAtOnce(firstPlan(formula, drawn, size)))(moment),
    }),
    kind === "cases" && h("g", { transform: `translate(${size.width} 0)` }, tree),
  ];
  return normalised(PANEL, h(Fragment, {}, ...parts));
}

function ring(name) {
  const formula = example(name);
  const unfolded = unfold(formula, [0, 1, 2]);
  const walk = walkOn(formula, unfolded, { vertex: 0, row: "TTT" }, 1);
  return normalised({ width: 640, height: 520 }, h(RingPicture, { formula, ring: unfolded, walk, stop: 3 }));
}

const PICTURES = {};
for (const name of ["paper", "cascade", "mixed-widths", "twisted-ring", "parity", "petersen", "heawood", "ladder"])
  PICTURES[`${name}-at-rest`] = () => graph(example(name), SCREENS.laptop.size, 0);
for (const [screen, { size }] of Object.entries(SCREENS)) {
  PICTURES[`paper-${screen}`] = () => graph(example("paper"), size, 3);
  for (const [name, text] of Object.entries(TYPED)) PICTURES[`${name}-${screen}`] = () => graph(typed(text), size, 2);
  PICTURES[`near-${screen}`] = () => {
    const formula = typed(randomFormula(20, 91, 1));
    return graph(formula, size, 40, ({ source, target }) => nearScene(formula, [source, target], size));
  };
}
for (const [name, kind, position] of [
  ["parity", "merges", 1],
  ["parity", "merges", 3],
  ["ladder", "merges", 5],
  ["twisted-ring", "cases", 4],
  ["pigeons", "cases", 12],
])
  PICTURES[`${name}-${kind}-${position}`] = () => proof(name, kind, position);
for (const name of ["twisted-ring", "straight-ring"]) PICTURES[`${name}-walk`] = () => ring(name);

for (const [name, draw] of Object.entries(PICTURES)) {
  test(`the picture ${name} is as it was`, async () => {
    const file = new URL(`${name}.svg`, FOLDER);
    const svg = await draw();
    if (process.env.NABLA_UPDATE) writeFileSync(file, svg);
    assert.equal(svg, readFileSync(file, "utf8"));
  });
}

test("no picture is kept that is no longer drawn", () => {
  const drawn = Object.keys(PICTURES).map((name) => `${name}.svg`);
  assert.deepEqual(readdirSync(FOLDER).sort(), drawn.sort());
});
