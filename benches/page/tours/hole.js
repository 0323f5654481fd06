// The pages of Counterexample.
import { satlibFile } from "../../satlib.js";
import { denseWithoutModel, MOST_CLAUSES, parity, random, twistedRing } from "./formulas.js";
import { exportAs } from "./share.js";
import { stepThrough } from "./transport.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */

const THIS_FORMULA = "view=hole&page=formula";
const WIDTH = 3;

/**
 * @param {Visitor} visitor
 * @param {string} file
 * @param {"loop" | "cases" | "merges" | "hand"} by
 */
async function explain(visitor, file, by) {
  await visitor.open(file);
  await visitor.goWithFormula(`${THIS_FORMULA}&by=${by}`);
  await visitor.see(`[data-explanation="${by}"] .transport`);
}

/** @param {Visitor} visitor */
export async function longLoop(visitor) {
  await explain(visitor, twistedRing(300_000), "loop");
  await visitor.press("Step");
  await visitor.seeField("walk.step");
  await exportAs(visitor, [/SVG/]);
  await visitor.click("reverse", ".walk .transport [aria-pressed=false]");
  await visitor.see(".walk .transport [aria-pressed=true]");
}

/** @param {Visitor} visitor */
export async function proofs(visitor) {
  /** @type {{ file: string | undefined, by: "cases" | "merges" }[]} */
  const reasons = [
    { file: twistedRing(3000), by: "cases" },
    { file: satlibFile("hole6.cnf"), by: "cases" },
    { file: satlibFile("uuf50-01.cnf"), by: "cases" },
    { file: parity(1000), by: "merges" },
  ];
  for (const { file, by } of reasons) {
    if (!file) continue;
    await explain(visitor, file, by);
    await stepThrough(visitor);
    await exportAs(visitor, [/SVG/]);
  }
}

/** @param {Visitor} visitor */
export async function proofByHand(visitor) {
  for (const file of [twistedRing(150), denseWithoutModel(), twistedRing(40)]) {
    await explain(visitor, file, "hand");
    await visitor.click("split", ".hand-moves .row button");
    await visitor.click("let ∇ run", ".hand-moves > button", /∇/);
    await visitor.seeField("hand.step");
    await visitor.press("Undo");
    await visitor.click("start again", ".hand-moves > button:last-child");
    await visitor.seeField("hand.moves", false);
    await visitor.click("pick a vertex", ".by-hand .offer");
    await visitor.seeField("hand.picked");
  }
}

/** @param {Visitor} visitor */
export async function phantoms(visitor) {
  await visitor.open(satlibFile("bmc-ibm-2.cnf") ?? random(1000));
  await visitor.goWithFormula(`${THIS_FORMULA}&panel=rows`);
  await visitor.see(".vertex-rows");
  await visitor.see("[data-explanation]");
  await visitor.click("pick a row", ".vertex-rows button:not([aria-pressed=true])");
  await visitor.seeField("root");
  await visitor.see("[data-explanation]");

  // The exact solver does not finish on this one, but the panels are there meanwhile.
  await visitor.open(random(MOST_CLAUSES));
  const panels = { clauses: ".clause-column", rows: ".vertex-rows", methods: "[data-method] td:not(:empty)" };
  for (const [panel, content] of Object.entries(panels)) {
    await visitor.goWithFormula(`${THIS_FORMULA}&panel=${panel}`);
    await visitor.see(`[data-panel="${panel}"] ${content}`);
  }
}

/**
 * Up to 40 vertices are arranged on the main thread, and the game takes 150.
 * @param {Visitor} visitor
 */
export async function game(visitor) {
  for (const file of [parity(13), parity(20), parity(75), denseWithoutModel(), twistedRing(150)]) {
    await visitor.open(file);
    await visitor.goWithFormula(`view=hole&page=game&width=${WIDTH}`);
    for (let variable = 1; variable <= WIDTH; variable++) {
      await visitor.click("ask for a variable", `[data-variable="${variable}"]`);
      await visitor.see(`[data-variable="${variable}"][aria-pressed=true]`);
    }
  }
  // Width 3 catches the ring's liar, so there is a whole game to show.
  await visitor.click("show the win", ".game-advice .row button:last-child");
  await visitor.see(`[data-position]:not([data-position="${WIDTH}"])`);
  await visitor.press("Reset");
  await stepThrough(visitor);
}

/** @param {Visitor} visitor */
export async function fixedPages(visitor) {
  const pages = {
    ring: "[data-marker], [data-twist]",
    ladder: "[data-ladder=done]",
    hunt: ".catch",
    claims: ".claims",
  };
  for (const [page, content] of Object.entries(pages)) {
    visitor.subject = page;
    await visitor.go(`#view=hole&page=${page}`);
    await visitor.see(`main :is(${content})`);
  }
}
