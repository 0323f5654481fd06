// Explore: every method, schedule and kind of picture.
import { basename } from "node:path";
import { satlibFile } from "../../satlib.js";
import { chain, hub, longClause, MOST_CLAUSES, random } from "./formulas.js";
import { move, positionOf, stepThrough, towardsEnd } from "./transport.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */

const PAPER_METHODS = ["part-a", "part-b", "search", "rooted"];
const CLAUSE_METHODS = ["unit-propagation", "dpll"];
const SCHEDULES = ["sweep", "worklist", "random"];
const LONG_SEARCH_MS = 25_000;

/**
 * @param {Visitor} visitor
 * @param {string} file The formula that is open.
 * @param {string} method
 */
async function startRun(visitor, file, method, schedule = "worklist") {
  visitor.subject = `${basename(file)}, ${method}${PAPER_METHODS.includes(method) ? ` on ${schedule}` : ""}`;
  await visitor.goWithFormula(`method=${method}&schedule=${schedule}`);
  await visitor.see(`option[value="${method}"]:checked`);
  if (PAPER_METHODS.includes(method)) await visitor.see(`option[value="${schedule}"]:checked`);
}

/**
 * Selects a vertex, and applies ∇ from it to a neighbour.
 * @param {Visitor} visitor
 */
async function moveByHand(visitor) {
  await visitor.begin("select a vertex");
  await visitor.page.focus(".graph");
  await visitor.page.keyboard.press("ArrowUp");
  await visitor.see(".neighbours");
  const before = await positionOf(visitor);
  await visitor.click("move by hand", ".neighbours button");
  await visitor.see(`[data-position="${before + 1}"]`);
}

/** @param {Visitor} visitor */
export async function showWholeGraph(visitor) {
  await visitor.click("whole graph", ".graph.near button", /whole/i);
  await visitor.see(".graph:not(.near) :is(canvas, [data-vertex])");
}

/**
 * @param {Visitor} visitor
 * @param {string} file
 * @param {string[]} methods
 */
async function runMethods(visitor, file, methods) {
  for (const method of methods) {
    await startRun(visitor, file, method);
    await stepThrough(visitor);
  }
}

/** @param {Visitor} visitor */
export async function everyMethod(visitor) {
  const file = random(MOST_CLAUSES);
  await visitor.open(file);
  for (const method of PAPER_METHODS) {
    for (const schedule of SCHEDULES) {
      await startRun(visitor, file, method, schedule);
      await stepThrough(visitor);
    }
    await startRun(visitor, file, method, "by-hand");
    await moveByHand(visitor);
  }
  await runMethods(visitor, file, CLAUSE_METHODS);
}

/** @param {Visitor} visitor */
export async function oddShapes(visitor) {
  for (const file of [hub(MOST_CLAUSES), longClause(MOST_CLAUSES)]) {
    await visitor.open(file);
    await runMethods(visitor, file, ["dpll", "search"]);
    await moveByHand(visitor);
  }
}

/**
 * What is shown at the end of a long run, and to a class.
 * @param {Visitor} visitor
 */
export async function answers(visitor) {
  await visitor.open(chain(MOST_CLAUSES - 2, { hasModel: false }));
  await visitor.goWithFormula("step=end");
  await visitor.click("ask why a vertex is empty", "[data-verdict=refuted] button.link");
  await visitor.see(".chain");
  await visitor.goWithFormula("method=dpll&step=end");
  await visitor.see(".on-clauses [data-verdict=refuted]");

  await visitor.open(chain(MOST_CLAUSES - 2, { hasModel: true }));
  await visitor.goWithFormula("step=end&model=1");
  await visitor.see(".model-offer .model");
  await move(visitor, "Back");
  await moveByHand(visitor);
  await visitor.goWithFormula("mode=present&ask=1&skip=1&schedule=sweep");
  await visitor.see("[data-partners] [data-shared]:not([data-supported])");
  await move(visitor, "Step");
  await visitor.goWithFormula("view=hole&page=formula");
  await visitor.see(".join-tree canvas");
}

/** @param {Visitor} visitor */
export async function longSearch(visitor) {
  const file = satlibFile("uuf250-01.cnf") ?? random(1065, 250);
  await visitor.open(file);
  await startRun(visitor, file, "search", "sweep");
  await towardsEnd(visitor, LONG_SEARCH_MS);
  // No move can be made while a vertex is empty.
  do await move(visitor, "Back");
  while (await visitor.has('[data-admissible="0"]'));
  await moveByHand(visitor);
  await move(visitor, "Step");
}

/**
 * The largest graph that is arranged, drawn in SVG, drawn on a canvas, and shown near its step.
 * @param {Visitor} visitor
 */
export async function everyPicture(visitor) {
  for (const file of [random(41, 16), random(150), random(3000, 280), random(20_000)]) {
    await visitor.open(file);
    await runMethods(visitor, file, ["search"]);
    if (await visitor.has(".graph.near")) await showWholeGraph(visitor);
    await move(visitor, "Reset");
    await stepThrough(visitor);
    await move(visitor, "Reset");
    await moveByHand(visitor);
    await visitor.goWithFormula("whole=1&edges=all");
    await visitor.see(".graph:not(.near) :is(canvas, [data-vertex])");
    await move(visitor, "Step");
  }
}

/** @param {Visitor} visitor */
export async function sideBySide(visitor) {
  // The values that two runs have set are compared on up to 50,000 variables.
  for (const file of [random(200_000), random(MOST_CLAUSES)]) {
    await visitor.open(file);
    for (const method of ["search", "dpll"]) {
      await startRun(visitor, file, method);
      visitor.subject += ", side by side";
      await visitor.click("compare", "button.compare");
      await visitor.see(".side-by-side");
      await stepThrough(visitor);
    }
  }
}

/** @param {Visitor} visitor */
export async function boards(visitor) {
  const emptySudoku = `1.sudoku.9.${"0".repeat(81)}`;
  const everyBorder = `1.australia.4.${"1".repeat(21)}.0000000`;
  for (const [name, puzzle] of Object.entries({ "An empty Sudoku": emptySudoku, "The fullest map": everyBorder })) {
    for (const method of ["search", "dpll"]) {
      visitor.subject = `${name}, ${method}`;
      await visitor.go(`#puzzle=${puzzle}&method=${method}&place=1`);
      await visitor.see(`.puzzle:has([data-board]) option[value="${method}"]:checked`);
      await stepThrough(visitor);
    }
    await visitor.click("give a value", ".board-editor .choices button");
    await visitor.see(".board-editor .choices button:first-of-type[aria-pressed=true]");
    await visitor.click("compare", "button.compare");
    await visitor.see(".side-by-side [data-board]");
    await stepThrough(visitor);
  }
}
