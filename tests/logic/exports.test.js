import { signal } from "@preact/signals";
import assert from "node:assert/strict";
import { test } from "node:test";
import { randomFormula } from "../../lib/node.js";
import { formatsOf } from "../../www/app/export/formats.ts";
import { commaSeparated } from "../../www/app/export/json-file.ts";
import { pauseBetweenSlices } from "../../www/engine/slices.ts";
import { TexWriter } from "../../www/app/export/tex.ts";
import { defaultRange } from "../../www/app/export/video/plan.ts";
import { example } from "../../www/engine/bundled.ts";
import { Formula } from "../../www/engine/formula.ts";
import { Player } from "../../www/state/stepping/player.ts";
import { Slides } from "../../www/state/stepping/slides.ts";
import { letTimePass } from "./support/clock.js";

function staged(formula, steps, options) {
  const player = new Player(formula, options);
  while (player.canGoOn && player.position < steps) player.advance(steps, 0);
  return { title: formula.source.title, picture: { current: null }, formula, player, steppable: player };
}

async function exported(stage, label) {
  const { make } = formatsOf(stage).find((format) => format.label === label);
  return (await make(new AbortController().signal, () => {})).text();
}

const read = (content) => Formula.read({ title: "Typed", content });
const withoutComments = (tex) => tex.replace(/^%.*\n/gm, "");

test("a run's formula, graph and steps are exported as they stand", async () => {
  const stage = staged(example("paper"), 3);
  const dot = await exported(stage, "Graph as DOT");
  assert.equal(dot.match(/ -- /g).length, 3);
  assert.match(dot, /α₅/);
  assert.match(await exported(stage, "Formula as DIMACS"), /p cnf 5 9\n1 -2 -3 0\n/);

  const json = JSON.parse(await exported(stage, "Steps as JSON"));
  assert.deepEqual(Object.keys(json).join(), "kind,format,title,method,schedule,seed,status,names,steps");
  assert.deepEqual([json.kind, json.format, json.schedule, json.names[1]], ["nabla-steps", 1, "sweep", "α₁"]);
  assert.deepEqual(
    json.steps.map(({ removed }) => removed),
    [[], [], ["TTT"]],
  );
  const lastRow = "3 & $d_{2} \\nabla d_{1}$ & $\\alpha_{2}, \\alpha_{3}$ & TT & TTT \\\\\n\\end{tabular}";
  assert.ok((await exported(stage, "Steps as LaTeX")).includes(lastRow));
  assert.equal(stage.player.run.position, 3);
});

test("names stay text", async () => {
  const stage = staged(await read("(wet_road or b) and (not wet_road or c)"), 1);
  assert.ok((await exported(stage, "Steps as LaTeX")).includes("\\mbox{wet\\_road}"));
  assert.match(await exported(stage, "Graph as DOT"), /wet_road/);
});

test("a helper variable has its prime in LaTeX", async () => {
  assert.match(await exported(staged(await read("a or b or c or d"), 1), "Steps as LaTeX"), /\$y'_\{1\}\$/);
});

test("each kind of name is spelled for pdflatex", () => {
  const tex = new TexWriter();
  const spellings = {
    Ω: "\\Omega",
    "Α₂": "\\mathrm{A}_{2}",
    ϕ: "\\varphi",
    "x_1,2": "\\mbox{x\\_1,2}",
    "x²": "\\mbox{x$^{2}$}",
    Δt: "\\mbox{$\\Delta$t}",
    größe: '\\mbox{gr\\"{o}\\ss{}e}',
    "e\u0301": "\\mbox{\\'{e}}",
    дождь: "\\mbox{$\\langle1\\rangle$}",
    雨_1: "\\mbox{$\\langle2\\rangle$\\_1}",
  };
  for (const [name, spelling] of Object.entries(spellings)) assert.equal(tex.name(name), spelling);
  assert.match(tex.legend.join("\n"), /^% <1> stands for дождь.*\n% <2> stands for 雨/);
});

test("no character at all reaches LaTeX unspelled", () => {
  const tex = new TexWriter();
  for (let code = 0x20; code < 0x3000; code++) assert.match(tex.name(`${String.fromCodePoint(code)}₁`), /^[ -~]+$/);
});

test("anything else that steps is exported as its sentences, and is left where it was", async () => {
  const script = { length: 3, sentence: (step) => `d₁ ∇ d₂ is ${step}% done.\n¬ж` };
  const stage = { title: "Walk", picture: { current: null }, steppable: new Slides(script, signal(2)) };
  assert.deepEqual(
    formatsOf(stage).map(({ label }) => label),
    ["Steps as JSON", "Steps as LaTeX"],
  );
  const { kind, format, steps } = JSON.parse(await exported(stage, "Steps as JSON"));
  assert.deepEqual([kind, format, steps.length], ["nabla-sentences", 1, 3]);
  assert.deepEqual(steps[2], { step: 2, sentences: ["d₁ ∇ d₂ is 2% done.", "¬ж"] });
  const tex = withoutComments(await exported(stage, "Steps as LaTeX"));
  assert.ok(tex.includes("\\item[1.] d$_{1}$ $\\nabla$ d$_{2}$ is 1\\% done.\\par\n$\\neg$$\\langle1\\rangle$\n"));
  assert.equal(stage.steppable.position, 2);
});

test("a video is of all the steps, or of as many as fit from the current one", () => {
  const range = (position, length) => Object.values(defaultRange({ position, timeline: { length } }));
  assert.deepEqual(
    [range(7, 12), range(50, 1000), range(1000, 1000)],
    [
      [0, 12],
      [50, 250],
      [800, 1000],
    ],
  );
});

test("the steps of a long run are written in many parts, which make one JSON file", async () => {
  const stage = staged(await read(randomFormula(60, 200, 1)), 5000, { schedule: "sweep", method: "search" });
  const { steps, names } = JSON.parse(await exported(stage, "Steps as JSON"));
  assert.deepEqual(
    steps.map(({ step }) => step),
    Array.from({ length: 5000 }, (_, index) => index + 1),
  );
  assert.equal(names[60], "x₆₀");
});

test("a solved run's JSON has its model", async () => {
  const { model } = JSON.parse(
    await exported(staged(await read("a\na -> not b"), 100, { method: "search" }), "Steps as JSON"),
  );
  assert.deepEqual(model, [1, -2]);
});

test("a long list is written in slices, and can be cancelled between them", async () => {
  const items = Array(100_000).fill("0123456789");
  const cancelling = new AbortController();
  let written = 0;
  const textOf = (item) => {
    written++;
    return item;
  };
  const writing = commaSeparated(items, textOf, cancelling.signal);
  cancelling.abort();
  await assert.rejects(writing, { name: "AbortError" });
  assert.ok(written < items.length / 4);
});

test("work pauses only when its slice has used up its time", async (context) => {
  const pause = pauseBetweenSlices(AbortSignal.abort());
  await pause();
  letTimePass(context, 1000);
  await assert.rejects(pause(), { name: "AbortError" });
});
