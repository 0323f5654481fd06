import axe from "axe-core";
import { answer, COURSE, expectHandedIn, expectMark, picks } from "./lesson-course.js";
import { expect, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const onward = (page) => page.locator(".onward").getByRole("link");
const word = (page, text) => page.getByRole("term").filter({ hasText: text }).first();
const doneLinks = (page) => page.locator(".contents a").filter({ hasText: /, done$/ });
const storedProgress = (page) => page.evaluate(() => Object.values(localStorage).join());
const firstQuestions = COURSE.filter(({ at }) => !at.includes("&"));

/** Goes through every question, and calls `look` after its wrong answer and after its right one. */
async function takeCourse(nabla, look) {
  test.slow();
  for (const question of COURSE) {
    for (const mark of question.wrong ? ["wrong", "right"] : ["right"]) {
      await answer(nabla, question, mark);
      await look(`${question.at}, ${mark}`);
    }
    await onward(nabla.page).click();
  }
}

test("a reader goes through the whole lesson, every answer travels, and the progress is kept", async ({
  nabla,
  page,
}) => {
  await nabla.visit();
  await nabla.follow("Learn");
  await takeCourse(nabla, () => expectHandedIn(nabla));
  await expect(nabla.title).toHaveText("Which rows go?");
  await page.reload();
  await expect(doneLinks(page)).toHaveText([/^The test/, /^Its counterexample/, /^Proofs and search/, /^P and NP/]);
});

test("stepping a figure to its end and pressing Check passes no chapter", async ({ nabla, page }) => {
  for (const { at } of firstQuestions.slice(2, -1)) {
    await page.goto("about:blank");
    await nabla.visit(`#view=learn&page=${at}`);
    await nabla.press("Check");
    for (let step = 0; step < 10; step++) await page.keyboard.press("ArrowRight");
    await expect(page.locator(".feedback")).not.toBeEmpty();
    await expect(page.locator("[data-mark=right]")).toHaveCount(0);
  }
  expect(await storedProgress(page)).not.toContain("done");
});

test("work survives a change of view, and Back returns to it", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=sweeps");
  await page.getByRole("checkbox", { name: "d₅" }).check();
  await page.keyboard.press("ArrowRight");
  const expectWork = async () => {
    await expect(page.getByRole("checkbox", { name: "d₅" })).toBeChecked();
    await nabla.expectCounts([7, 7, 7, 7, 1, 2]);
  };
  await expectWork();
  await nabla.follow("Explore");
  await nabla.follow("Learn");
  await expectWork();
  await nabla.follow("Skip the question");
  await page.goBack();
  await expectWork();
});

test("a changed answer loses its mark, and half an answer gets none", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=parity");
  await picks("2")(nabla);
  await expect(page.locator(".feedback")).toHaveText("Answer every part first.");
  await picks("2", "No", "No")(nabla);
  await expectMark(page, "wrong", "∇ removes nothing");
  await nabla.press("4");
  await expect(page.locator(".feedback")).toBeEmpty();
});

test("a damaged answer is reported, and never marked", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=rows/1");
  await page.getByRole("checkbox", { name: /goes$/ }).first().check();
  await nabla.press("Check");
  await expect(page).toHaveURL(/checked=1/);
  const hash = new URL(page.url()).hash;
  const damages = [
    [/(answer=[^&]*)[TF]/, "$1", "Its answer is cut short or altered."],
    [/page=[^&]*/, "page=rows/x", "does not have, so its answer is left out"],
    [/page=[^&]*/, "page=nothing", "does not have, so its answer is left out"],
    [/page=[^&]*/, "page=application&question=2", "does not have, so its answer is left out"],
    ...["partition", "graph", "hole", "edge/1", "phantom/1"].map((other) => [
      /page=[^&]*/,
      `page=${other}`,
      "does not fit this question",
    ]),
  ];
  for (const [part, replacement, message] of damages) {
    await page.goto("about:blank");
    await nabla.visit(hash.replace(part, replacement));
    await expect(page.getByText(message)).toBeVisible();
    await expect(page.locator("[data-mark]")).toHaveCount(0);
  }
});

test("a clicker plays each figure, and goes on through the questions", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=application&mode=present");
  await nabla.button("Check").waitFor();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".feedback")).toContainText("so one row has no partner");
  await page.keyboard.press("PageDown");
  await expect(nabla.title).toHaveText("Sweep until nothing changes");
  for (let step = 0; step < 9; step++) await page.keyboard.press("PageDown");
  await nabla.expectCounts([1, 1, 1, 1, 1, 2]);
  await expect(doneLinks(page)).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expectMark(page, "right", "watch the removals spread");
  for (const text of ["1 of 2", "it is empty", "2 of 2"]) {
    await page.keyboard.press("PageDown");
    await expect(page.getByText(text)).toBeVisible();
  }
  expect(await storedProgress(page)).not.toContain("sweeps");
});

test("a chapter whose first question was skipped is not done", async ({ nabla, page }) => {
  const [first, second] = COURSE.filter(({ at }) => at.startsWith("no"));
  await nabla.visit("#view=learn&page=no&question=2");
  await answer(nabla, second, "right");
  await expect(doneLinks(page)).toHaveCount(0);
  await nabla.follow("A “no” that you can trust");
  await answer(nabla, first, "right");
  await expect(doneLinks(page)).toHaveText([/^A “no”/]);
});

test("a clicker reveals a proof by hand, and plays a round against the liar", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=parity&question=3&mode=present");
  await nabla.button("Undo").waitFor();
  await page.keyboard.press("PageDown");
  const status = page.locator(".hand-status");
  await expect(status).toContainText("This is step 1 of");
  const [, steps] = /of the (\d+)/.exec(await status.textContent());
  for (let step = 1; step < Number(steps); step++) await page.keyboard.press("PageDown");
  await expectMark(page, "right", "That is a proof");

  await page.goto("about:blank");
  await nabla.visit("#view=learn&page=liar&mode=present");
  await page.locator("[data-game]").waitFor();
  await page.keyboard.press("PageDown");
  await expect(nabla.sentence).toContainText("The liar says x₁");
  for (let turn = 1; turn < 10; turn++) await page.keyboard.press("PageDown");
  await expectMark(page, "right", "misses the twist");
  await page.keyboard.press("PageDown");
  await expect(page.getByText("2 of 4")).toBeVisible();
});

test("a round against the liar counts only once it is played out", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=liar&game.played=1.2.1.3.2.4.3.5.4&game.turn=end");
  await expect(nabla.sentence).toContainText("You let x₄ go");
  await expect(page.locator("[data-mark]")).toHaveCount(0);
});

test("a released link's proof with splits can be carried on", async ({ nabla }) => {
  await nabla.visit("#v=1&view=learn&page=parity&question=2&hand.moves=1&hand.step=end");
  await expect(nabla.button("Split on x₂")).toBeVisible();
});

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
]) {
  test(`the lesson fits a projector of ${viewport.width}×${viewport.height}`, async ({ nabla, page }) => {
    const expectFit = async (where) => {
      const faults = await page.getByRole("main").evaluate((main) => {
        const small = [...main.querySelectorAll(".task, .reply *, .sentence, figcaption, .exhibit :is(td, th)")].filter(
          (element) => !element.closest(".transport") && parseFloat(getComputedStyle(element).fontSize) < 20,
        );
        const scrolling = [main, document.documentElement].filter(
          (element) => element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth,
        );
        return [...small, ...scrolling].map((element) => element.outerHTML.slice(0, 80));
      });
      expect(faults, where).toEqual([]);
    };
    await page.setViewportSize(viewport);
    await nabla.visit("#view=learn&mode=present");
    await takeCourse(nabla, expectFit);
    for (const exercise of ["rows", "edge", "yes", "phantom", "fool", "prove"]) {
      await page.goto("about:blank");
      await nabla.visit(`#view=learn&mode=present&page=${exercise}`);
      await page.locator(".feedback").waitFor({ state: "attached" });
      await expectFit(exercise);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" });

  test("the feedback and the figure are on screen when they change, and axe finds nothing", async ({ nabla, page }) => {
    await nabla.visit("#view=learn");
    await page.evaluate(axe.source);
    await takeCourse(nabla, async (where) => {
      await expect(page.locator(".feedback"), where).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(".exhibit"), where).toBeInViewport({ ratio: 0.9 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(390);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        where,
      ).toEqual([]);
    });
  });

  test("a tap opens a word's meaning within the screen, and another closes it", async ({ nabla, page }) => {
    await nabla.visit("#view=learn&page=application");
    await word(page, "partners").tap();
    await expect(page.getByRole("tooltip")).toContainText("gives the shared variables the same values");
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
    await nabla.title.tap();
    await expect(page.getByRole("tooltip")).toHaveCount(0);
  });
});

test("a word can be looked up by pointer and by keyboard @quick", async ({ nabla, page }) => {
  await nabla.visit("#view=learn&page=trees");
  const meaning = page.getByRole("tooltip");
  await word(page, "acyclic").hover();
  await expect(meaning).toContainText("no cycle left");
  await page.mouse.move(0, 0);
  await expect(meaning).toHaveCount(0);
  await word(page, "join tree").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+Tab");
  await expect(word(page, "join tree")).toHaveAccessibleDescription(/without its redundant edges/);
  await page.keyboard.press("Escape");
  await expect(meaning).toHaveCount(0);
  await page.keyboard.press("Enter");
  await expect(meaning).toBeVisible();
});
