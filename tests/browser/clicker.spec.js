// Whole talks, given with Page Down alone.
import { COURSE } from "./lesson-course.js";
import { expect, test } from "./nabla.js";

test.use({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });

/** More than any talk here takes. */
const MOST_PRESSES = 600;
const EXERCISES = 6;

/** What the audience sees, once nothing is loading. */
async function look(page) {
  await page.evaluate(async () => {
    // A part reports to the page around it after it has been painted.
    for (let frame = 0; frame < 2; frame++) await new Promise((painted) => requestAnimationFrame(painted));
    await new Promise((reported) => setTimeout(reported));
  });
  await expect(page.locator("[data-loading=true], .banner progress")).toHaveCount(0);
  return page.getByRole("main").evaluate((main) => {
    const text = (selector) => main.querySelector(selector)?.textContent ?? "";
    const top = Math.max(0, main.getBoundingClientRect().top);
    const isWhole = (box) => box.top >= top - 1 && box.bottom <= innerHeight + 1;
    const whole = [...main.querySelectorAll(".claims li, .guide-entry")].filter((block) =>
      isWhole(block.getBoundingClientRect()),
    );
    return {
      title: text("h1"),
      task: text(".task"),
      text: main.textContent,
      isRight: main.querySelector("[data-mark=right]") !== null,
      reason: main.querySelector("[data-explanation]")?.dataset.explanation,
      step: main.querySelector("[data-position]")?.dataset.position,
      blocks: whole.map((block) => block.querySelector("h2, b").textContent),
      scrolled: main.scrollTop + scrollY,
    };
  });
}

async function press(page, key = "PageDown") {
  await page.keyboard.press(key);
  return look(page);
}

/** Presses until `isOver`, or until a press changes nothing. Gives all that was seen. */
async function walk(page, { key = "PageDown", isOver = () => false } = {}) {
  const seen = [await look(page)];
  while (!isOver(seen.at(-1))) {
    const next = await press(page, key);
    if (JSON.stringify(next) === JSON.stringify(seen.at(-1))) break;
    seen.push(next);
    expect(seen.length).toBeLessThan(MOST_PRESSES);
  }
  return seen;
}

const distinct = (values) => [...new Set(values.filter(Boolean))];
const hasSeen = (seen, words) => seen.some(({ text }) => text.includes(words));

test("the whole lesson: each question is posed and then solved, and none counts as done", async ({ nabla, page }) => {
  test.slow();
  await nabla.visit("#view=learn&page=clause&mode=present");
  const seen = await walk(page);
  const questions = distinct(seen.map(({ title, task }) => `${title}: ${task}`));
  expect(questions).toHaveLength(COURSE.length + EXERCISES);
  for (const question of questions) {
    const screens = seen.filter(({ title, task }) => `${title}: ${task}` === question);
    expect(screens[0].isRight, question).toBe(false);
    // An application that is played is its own answer.
    const isSolved = screens.at(-1).isRight || /has no partner|have no partner/.test(screens.at(-1).text);
    expect(isSolved, question).toBe(true);
  }
  expect(hasSeen(seen, "Caught!")).toBe(true);
  await expect(page.locator(".contents")).not.toContainText(", done");
});

for (const [width, height] of [
  [1280, 720],
  [900, 700],
]) {
  test(`Counterexample at ${width} px: each proof, the game, and each entry and claim`, async ({ nabla, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await nabla.visit("#example=three-rules&view=hole&mode=present");
    await expect(page.getByText("Part A says yes.")).toHaveCount(2);
    const seen = await walk(page);
    expect(distinct(seen.map(({ reason }) => reason))).toEqual(["loop", "merges", "cases"]);
    for (const words of ["only after 2 laps", "Both cases end", "the liar escapes", "cannot be caught", "Width 8"])
      expect(hasSeen(seen, words), words).toBe(true);
    const blocks = await page.locator(".guide-entry h2, .claims li p > b").allTextContents();
    expect(distinct(seen.flatMap((screen) => screen.blocks))).toEqual(blocks);
    await expect(page.locator(".figure-four")).not.toContainText("Press Step");

    const back = await walk(page, { key: "PageUp" });
    expect(distinct(back.map(({ reason }) => reason))).toEqual(["cases", "merges", "loop"]);
    await expect(page.getByRole("main")).toHaveText(seen[0].text);
  });
}

test("a game that can be won is played to the catch", async ({ nabla, page }) => {
  await nabla.visit("#example=parity&view=hole&page=game&width=5&mode=present");
  const seen = await walk(page, { isOver: ({ title }) => title === "Every width is fooled." });
  expect(seen.at(-2).text).toContain("Caught!");
  expect(seen.slice(0, -1).map(({ step }) => Number(step))).toEqual([...seen.keys()].slice(0, -1));
});

test("an example that has no liar leads on to the game on the map", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&view=hole&page=game&mode=present");
  await expect(nabla.title).toHaveText("There is no liar here.");
  await page.keyboard.press("PageDown");
  await expect(nabla.sentence).toContainText("Press a region");
});

test("under Ask the class each page shows its answer before it turns, and the next asks again", async ({
  nabla,
  page,
}) => {
  await nabla.visit("#example=three-rules&view=hole&mode=present&ask=1");
  await expect(page.getByText("Part A says yes.")).toHaveCount(2);
  const seen = await walk(page, { isOver: ({ title }) => title === "Catch the liar." });
  const onRing = seen.filter(({ title }) => title.startsWith("Every pair"));
  expect(onRing.map(({ text }) => text.includes("The truth is")).indexOf(true)).toBe(onRing.length - 1);
  const onFormula = seen.filter(({ reason }) => reason);
  expect(onFormula[0].text).not.toContain("The truth is");
  expect(onFormula.at(-1).text).toContain("The truth is no");
  expect(seen.at(-2).title).toBe("Is there a model?");
  expect((await press(page, "PageUp")).title).toBe("Is there a model?");

  await nabla.visit("#view=experiment&refutations.each=3&mode=present&ask=1");
  await page.locator("[data-study=done]").waitFor();
  const study = await press(page);
  expect(study.title).toBe("How often is Part A fooled?");
  expect(study.text).not.toContain("is hidden");
});

test("under Ask the class the game looks the same with a model and without", async ({ nabla, page }) => {
  const texts = [];
  for (const [example, title] of [
    ["paper", "The paper’s example"],
    ["parity", "Parity"],
  ]) {
    await nabla.visit(`#example=${example}&view=hole&page=game&ask=1`);
    await expect(page.getByRole("main")).toContainText(title);
    texts.push((await look(page)).text.replace(title, ""));
  }
  expect(texts[0]).toBe(texts[1]);
  await nabla.press("Show the answer");
  await expect(page.locator("[data-game]")).toBeVisible();
});

test("Page Up hides a solution, and puts the answer that was there back", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=graph&mode=present");
  await page.getByRole("checkbox", { name: "d₆" }).check();
  expect((await press(page)).isRight).toBe(true);
  expect((await press(page, "PageUp")).isRight).toBe(false);
  await expect(page.getByRole("main").getByRole("checkbox", { checked: true })).toHaveAccessibleName("d₆");
});

test("presses do not pass over a chapter that is still loading", async ({ nabla, page, context }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  // The page's own module comes first. The solver's is held up.
  let stepper;
  await context.route("**/*.wasm", async (route) => {
    stepper ??= route.request().url();
    if (route.request().url() !== stepper) await released;
    await route.continue();
  });
  await nabla.visit("#view=learn&page=repairs&mode=present");
  await page.getByText("Trying the repairs").waitFor();
  for (let time = 0; time < 3; time++) await page.keyboard.press("PageDown");
  release();
  await nabla.button("Check").waitFor();
  await expect(nabla.title).toContainText("Why these repairs");
  expect((await press(page)).isRight).toBe(true);
});

test("a solution is called complete only at its last step", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=parity&question=2&mode=present");
  await page.locator(".hand-status").waitFor();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".hand-status")).toHaveText("This is step 1 of the 4 in a complete proof.");
  await expect(page.locator("[data-mark]")).toHaveCount(0);
  for (let press = 0; press < 3; press++) await page.keyboard.press("PageDown");
  await expect(page.locator(".hand-status")).toContainText("Your proof is complete");
  await expect(page.locator("[data-mark=right]")).toContainText("The answer.");
});

test("Ask the class holds back the ladder, and the ring keeps its buttons to the end", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=ladder&mode=present&ask=1");
  await expect(nabla.title).toHaveText("Is any width enough?");
  await page.keyboard.press("PageDown");
  await expect(nabla.title).toHaveText("Every width is fooled.");
  await nabla.follow("The ring");
  await nabla.press("Step", 4);
  await expect(page.locator(".ring-conclusion")).toBeVisible();
});
