// What is on screen is what a link shows.
import { randomInt, randomLcg } from "d3-random";
import { randomFormula } from "../../lib/node.js";
import { expect, Nabla, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const MOVES = 14;
const CHECK_EVERY = 7;

const CONTROLS = [
  "main :is(button, [role=button]):not([aria-disabled=true], :disabled, .term)",
  "main :is(select, textarea, input[type=checkbox], input[type=range], input[type=number])",
  "main a[href^='#']",
  "main [data-vertex]",
].join();
/** These move by themselves, leave the page, or set what stays with the reader: drafts, speed and watching. */
const PRIVATE = /^(Play|Cancel|Edit|Download|Speed|Pause when)/;

/** All that the reader can see of the view's state. What is removed only animates the way there. */
function look(page) {
  return page.getByRole("main").evaluate((main) => {
    const copy = main.cloneNode(true);
    for (const passing of copy.querySelectorAll(".overlay, .before, .earlier, .passing, .zoom")) passing.remove();
    const all = (selector, read) => Array.from(main.querySelectorAll(selector), read);
    return {
      // How far an unfinished run has been worked out ahead depends on the way there.
      text: copy.textContent.replace(/ of [\d,]+\+/, " of more"),
      fields: all("input, select, textarea", (field) => (field.type === "checkbox" ? field.checked : field.value)),
      pressed: all("[aria-pressed], [aria-current]", (one) => `${one.ariaPressed} ${one.ariaCurrent}`),
      vertices: all("[data-admissible]", (one) => `${one.dataset.admissible} ${one.getAttribute("transform")}`),
      marks: all("[data-marker], [data-mark]", ({ dataset }) => dataset.marker ?? dataset.mark),
      busy: all(
        "progress, button",
        ({ localName, textContent }) => localName === "progress" || textContent === "Cancel",
      ).includes(true),
    };
  });
}

async function use(control, draw, page) {
  const { tag, type, least, most, options, isVertex } = await control.evaluate((one) => ({
    tag: one.localName,
    type: one.type,
    least: Number(one.min),
    most: Number(one.max),
    options: one.options?.length,
    isVertex: "vertex" in one.dataset,
  }));
  if (tag === "select") return control.selectOption({ index: draw(options) });
  if (tag === "textarea") return control.fill(["a or b", "a or (b", "a or b\nnot a or c\nnot c"][draw(3)]);
  if (type === "range") return control.fill(String(draw(Math.min(most, 40) + 1)));
  if (type === "number") {
    await control.fill(String(Math.min(most, least + draw(3))));
    return control.evaluate((field) => field.blur());
  }
  if (!isVertex) return control.dispatchEvent("click");
  // A formula that is still opening may have replaced the vertex.
  const { x = 0, y = 0, width = 0, height = 0 } = (await control.boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  if (draw(2) === 0) await page.mouse.move(x + draw(60), y + draw(60), { steps: 2 });
  await page.mouse.up();
}

/** The moves so far go in the message, to follow a failure by hand. */
async function wander(page, draw, made) {
  await expect.poll(async () => (await look(page)).busy, { timeout: 60_000 }).toBe(false);
  const controls = await page.locator(CONTROLS).filter({ visible: true }).elementHandles();
  const names = await page.evaluate(
    (all) => all.map((one) => one.ariaLabel ?? one.labels?.[0]?.textContent ?? one.textContent),
    controls,
  );
  const open = [...controls.keys()].filter((index) => !PRIVATE.test(names[index]));
  // Stepping is the commonest move, and the only way to reach most states.
  const stepping = open.filter((index) => /^(Step|Next change|Check)$/.test(names[index]));
  const from = stepping.length > 0 && draw(3) === 0 ? stepping : open;
  const index = from[draw(from.length)];
  made.push(names[index]);
  try {
    await use(controls[index], draw, page);
  } catch (error) {
    // A formula that was still opening has replaced the view, so the move is drawn again from the new one.
    if (await controls[index].evaluate((one) => one.isConnected)) throw error;
    made.pop();
    await wander(page, draw, made);
  }
}

async function expectLinkToShowTheSame(page, made) {
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.activeElement.blur());
  const other = await page.context().newPage();
  await expect(async () => {
    const here = await look(page);
    expect(here.busy).toBe(false);
    if (other.url() !== page.url()) {
      await other.goto("about:blank");
      await other.goto(page.url());
    }
    expect(await look(other), `${page.url()} after ${made.join(" | ")}`).toEqual(here);
  }).toPass({ timeout: 45_000, intervals: [350] });
  await other.close();
}

const SMALL_STUDIES = "refutations.each=3&refutations.variables=6&growth.each=1&cost.each=1";
const CHAPTERS = ["application", "sweeps", "triangle", "trees", "parity", "part-b", "units", "repairs"];
const EXERCISES = ["rows/2", "edge/2", "yes/2", "phantom/2", "fool/3", "prove/2"];
const STARTS = [
  "",
  "#example=dead-end&method=search&step=12",
  "#example=cascade&beside=1&beside.schedule=worklist",
  "#example=twisted-ring&mode=present&ask=1",
  "#example=smallest&method=dpll",
  "#puzzle=1.triangle.3.111.100",
  "#puzzle=1.sudoku.4.0230001003000140&method=unit-propagation",
  "#view=hole",
  "#view=front",
  "#example=parity&view=hole&page=game&width=4",
  "#example=parity&view=hole&page=formula",
  "#example=dead-end&view=hole&page=formula",
  "#example=parity&view=hole&page=formula&by=hand",
  ...[...CHAPTERS, ...EXERCISES].map((page) => `#view=learn&page=${page}&mode=embed`),
  `#view=experiment&${SMALL_STUDIES}`,
  `#view=experiment&page=generate&${SMALL_STUDIES}`,
];
const SEED = Number(process.env.NABLA_SEED ?? 1);

for (const [index, start] of STARTS.entries()) {
  test(`after random moves from "${start}", the address opens the same screen`, async ({ nabla, page }) => {
    const integers = randomInt.source(randomLcg(Math.imul(SEED * 100 + index, 0x9e3779b1) >>> 0));
    const draw = (below) => integers(below)();
    const made = [];
    await nabla.visit(start);
    for (let move = 1; move <= MOVES; move++) {
      await wander(page, draw, made);
      if (move % CHECK_EVERY === 0) await expectLinkToShowTheSame(page, made);
    }
  });
}

test("a link keeps what has been unfolded", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("long.cnf", randomFormula(12, 30, 1));
  await nabla.press("Show more");
  await nabla.tick("The paper’s notation");
  await expect(page).toHaveURL(/more=1&notation=1/);
  await expectLinkToShowTheSame(page, []);
});

test("a change of view keeps the settings, the walk and a dragged vertex", async ({ nabla, page }) => {
  await nabla.visit(`#example=paper&dragged=1_0.5_0.2&view=experiment&${SMALL_STUDIES}`);
  await nabla.follow("Counterexample");
  await nabla.press("Step", 2);
  await nabla.follow("Explore");
  await expect(nabla.button("Fit")).toBeVisible();
  await nabla.follow("Experiment");
  await expect(page.getByLabel("Variables", { exact: true })).toHaveValue("6");
  await nabla.follow("Counterexample");
  await expect(page.locator("[data-marker]").first()).toHaveAttribute("data-marker", "1,3:FT");
});

test("after Back and Forward the editor has the formula that the graph shows", async ({ nabla, page }) => {
  await nabla.visit("#example=paper");
  await nabla.type("a or b");
  await nabla.expectCounts([3]);
  await nabla.pick("Schedule", "Worklist");
  await nabla.type("(a or b) and (b or c or d)");
  await nabla.expectCounts([3, 7]);
  await page.goBack();
  await nabla.expectCounts([3]);
  await expect(nabla.editor).toHaveText("a or b");
  await page.goBack();
  await nabla.expectCounts([5, 5, 5]);
  await expect(nabla.editor).toContainText("a1 | ~a2 | ~a3");
  await page.goForward();
  await page.goForward();
  await nabla.expectCounts([3, 7]);
  await expect(nabla.editor).toHaveText("(a or b) and (b or c or d)");
});

test("a saved run has both runs and the framing", async ({ nabla, page, context }) => {
  await nabla.visit("#example=twisted-ring&step=9&zoom=1.2_0_0&beside=1&beside.example=straight-ring&beside.step=9");
  await expect(nabla.sentence).toHaveCount(2);
  const before = await look(page);
  await nabla.press("Share");
  const { name, bytes } = await nabla.download("Save the run as a file");
  const other = new Nabla(await context.newPage(), nabla.url);
  await other.visit();
  await other.offer(name, bytes);
  await expect.poll(async () => (await look(other.page)).vertices).toEqual(before.vertices);
  await expect(other.sentence).toHaveText(await nabla.sentence.allTextContents());
});

test("a frame has a way back from See why", async ({ nabla, page }) => {
  await page.setViewportSize({ width: 768, height: 640 });
  await nabla.visit("#example=twisted-ring&step=end&mode=embed");
  const [bar, stage, side] = await Promise.all(
    [".frame-bar", ".stage", ".side"].map((part) => page.locator(part).boundingBox()),
  );
  expect(bar.y + bar.height).toBeLessThanOrEqual(stage.y);
  expect(stage.x + (await page.locator(".stage").evaluate(({ scrollWidth }) => scrollWidth))).toBeLessThanOrEqual(
    side.x,
  );
  await nabla.follow("See why");
  await expect(page.locator("[data-explanation]")).toBeVisible();
  await nabla.press("Return");
  await nabla.expectStep(24);
  await expect(nabla.button("Return")).toHaveCount(0);
});

test("the focus stays near a control that removes itself", async ({ nabla, page }) => {
  await nabla.visit("#example=paper");
  await page.locator('[data-edge="1,2"]').click();
  await expect(nabla.button("d₁ ∇ d₂")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("application")).toBeFocused();
  await nabla.visit("#example=dead-end&method=part-b&step=end");
  await nabla.button("Search").press("Enter");
  await expect(nabla.verdict.locator(".meaning")).toBeFocused();
});
