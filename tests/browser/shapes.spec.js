// No formula breaks a screen: each shape goes through each view and exercise, where what is offered gets pressed.
import { randomInt, randomLcg } from "d3-random";
import { Exercise } from "../../lib/node.js";
import { giveName, turnTo } from "./homework-class.js";
import { expect, test } from "./nabla.js";
import { formulaLink, SHAPES, sheetLink } from "./shapes.js";

test.use({ reducedMotion: "reduce" });

const SEED = Number(process.env.NABLA_SEED ?? 1);
const PRESSES = 8;
/** Work that takes longer is cancelled, as a reader may do. */
const PATIENCE_MS = 1500;

const METHODS = ["part-a", "part-b", "search", "rooted", "unit-propagation", "dpll"];
const KINDS = ["rows", "edge", "yes", "phantom", "prove"];
const FRAMES = [
  { width: 1366, height: 650 },
  { width: 390, height: 760 },
];

/** Runs in the page. Notes each alert, and each word that only a fault would write, however briefly it shows. */
function watchForFailures() {
  window.failures = new Set();
  new MutationObserver(() => {
    for (const alert of document.querySelectorAll("[role=alert]")) window.failures.add(alert.textContent);
    const slip = /.{0,40}(undefined|NaN|Infinity|\[object|\{\d+\}).{0,40}/.exec(document.body?.textContent ?? "");
    if (slip) window.failures.add(slip[0]);
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** Runs in the page. Presses a control for each draw, the unpressed ones first, and gives their names. */
async function pressAtRandom({ within, draws, patience }) {
  const frame = () => new Promise(requestAnimationFrame);
  const isCancel = ({ textContent }) => textContent === "Cancel";
  const settle = async () => {
    const start = performance.now();
    do {
      await frame();
      await frame();
      const cancels = [...document.querySelectorAll("main button")].filter(isCancel);
      if (performance.now() - start > patience) cancels.forEach((cancel) => cancel.click());
    } while ([...document.querySelectorAll("button")].some(isCancel));
  };
  const nameOf = (one) => one.ariaLabel ?? one.labels?.[0]?.textContent ?? one.dataset.vertex ?? one.textContent;
  const kinds =
    "button, [role=button], select, input[type=checkbox], input[type=range], a[href^='#'], [data-vertex], .chip";
  const leavesOrWaits = /^(Play|Cancel|Download|Print|Speed)/;
  const isOffered = (one) =>
    one.checkVisibility() &&
    !one.matches("[aria-disabled=true], :disabled, .term, .tabs *, .onward *") &&
    !leavesOrWaits.test(nameOf(one));

  const pressed = [];
  for (const draw of draws) {
    await settle();
    const offered = [...document.querySelectorAll(`${within} :is(${kinds})`)].filter(isOffered);
    const fresh = offered.filter((one) => !pressed.includes(nameOf(one)));
    const from = fresh.length > 0 ? fresh : offered;
    const control = from[draw % from.length];
    if (!control) break;
    pressed.push(nameOf(control));
    if (control.matches("select, input[type=range]")) {
      if (control.options) control.selectedIndex = draw % control.options.length;
      else control.value = draw % (Number(control.max) + 1);
      for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
    } else {
      const { x, y, width, height } = control.getBoundingClientRect();
      control.dispatchEvent(
        new MouseEvent("click", { bubbles: true, cancelable: true, clientX: x + width / 2, clientY: y + height / 2 }),
      );
    }
  }
  await settle();
  return pressed;
}

function fits(question) {
  try {
    new Exercise(question).free();
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function screensOf(draw) {
  const method = () => METHODS[draw(METHODS.length)];
  return [
    `method=${method()}`,
    `method=${method()}&step=end`,
    `beside=1&beside.method=${method()}&step=${draw(2) ? "end" : 0}`,
    draw(2) ? "mode=present&ask=1" : "mode=embed",
    `view=hole&page=formula&panel=${["clauses", "rows", "methods"][draw(3)]}`,
    "view=hole&page=formula&by=hand",
    "view=hole&page=game",
    "view=hole&page=game&width=3&hint=1",
  ];
}

for (const [index, [shape, make]] of Object.entries(SHAPES).entries()) {
  test(`no screen breaks on ${shape}`, async ({ nabla, page }) => {
    const integers = randomInt.source(randomLcg(Math.imul(SEED * 100 + index, 0x9e3779b1) >>> 0));
    const draw = (below) => integers(below)();
    const formula = make(draw);
    const press = async (within) => {
      const from = page.url();
      const draws = Array.from({ length: PRESSES }, () => draw(2 ** 20));
      const pressed = await page.evaluate(pressAtRandom, { within, draws, patience: PATIENCE_MS });
      const failures = await page.evaluate(() => [...window.failures]);
      expect(failures, `${formula.text ?? ""}\n${from} after ${pressed.join(" | ")}`).toEqual([]);
    };
    await page.setViewportSize(FRAMES[(SEED + index) % FRAMES.length]);
    await page.addInitScript(watchForFailures);

    for (const screen of screensOf(draw)) {
      await nabla.visit(`${formulaLink(formula)}&${screen}`);
      await page
        .locator(screen.startsWith("view=hole") ? "main .tabs" : "main [data-position]")
        .first()
        .waitFor();
      await press("main");
    }

    const { text, encoding } = formula;
    const questions = KINDS.map((kind) => ({ kind, formula: text, encoding, grammar: 2 }));
    const fitting = text === undefined ? [] : questions.filter(fits);
    const sheet = [...fitting, { kind: "fool", seed: 1, grammar: 2 }];
    await nabla.visit(sheetLink(sheet, { practice: true, variants: draw(2) === 1 }));
    await giveName(nabla, "Ada");
    for (let number = 1; number <= sheet.length; number++) {
      await turnTo(nabla, number);
      if (number <= fitting.length) await press("main .figure");
    }
    await page.locator(".figure textarea").fill(text ?? "");
    await press("main .figure");
  });
}
