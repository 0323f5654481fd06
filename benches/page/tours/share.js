// Share, and each export at its limit.
import { showWholeGraph } from "./explore.js";
import { random, twistedRing } from "./formulas.js";
import { seek } from "./transport.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */

const MOST_JSON_STEPS = 200_000;
const MOST_LATEX_STEPS = 2000;
const FILMED_STEPS = 2;

/**
 * @param {Visitor} visitor
 * @param {RegExp[]} formats Each matches the name of a button.
 */
export async function exportAs(visitor, formats) {
  await visitor.press("Share", "header");
  for (const format of formats) await visitor.download(format);
  await visitor.press("Close", "dialog");
}

/** @param {Visitor} visitor */
async function film(visitor) {
  // At other speeds a step has dozens of pictures, each of them the same work.
  await visitor.pick("Fast");
  await visitor.press("Share", "header");
  const steps = visitor.page.locator("dialog form input");
  await steps.first().fill("0");
  await steps.last().fill(String(FILMED_STEPS));
  await steps.last().blur();
  await visitor.download(/Video/i, "dialog form");
  await visitor.press("Close", "dialog");
}

/** @param {Visitor} visitor */
export async function share(visitor) {
  // Of all large formulas, a ring has few enough edges for DOT.
  await visitor.open(twistedRing(300_000));
  await visitor.goWithFormula(`schedule=sweep&step=${MOST_JSON_STEPS}`);
  await visitor.see(`[data-position="${MOST_JSON_STEPS}"]`);
  await exportAs(visitor, [/Save/, /SVG/, /PNG/, /DOT/, /DIMACS/, /JSON/]);
  await seek(visitor, MOST_LATEX_STEPS);
  await exportAs(visitor, [/LaTeX/]);
  await visitor.goWithFormula(`method=dpll&step=${MOST_LATEX_STEPS}`);
  await visitor.see(`.on-clauses [data-position="${MOST_LATEX_STEPS}"]`);
  await exportAs(visitor, [/SVG/, /JSON/, /LaTeX/]);

  for (const file of [random(150), random(3000, 280)]) {
    await visitor.open(file);
    await visitor.goWithFormula("edges=all");
    await showWholeGraph(visitor);
    await exportAs(visitor, [/SVG/, /PNG/]);
    await film(visitor);
  }
}
