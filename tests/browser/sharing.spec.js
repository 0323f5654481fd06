import { readFileSync } from "node:fs";
import { randomFormula } from "../../lib/node.js";
import { expect, test } from "./nabla.js";

const DEAD_END = readFileSync("examples/dead-end.cnf");

async function link(nabla) {
  await nabla.press("Share");
  const url = await nabla.page.getByRole("textbox", { name: "Link to this step" }).inputValue();
  await nabla.press("Close");
  return url;
}

async function snapshot(nabla) {
  const { page } = nabla;
  await expect(page.locator("[data-vertex]").first()).toBeVisible();
  await expect(page.locator("[data-choice]").first()).toBeVisible();
  return {
    texts: await page.locator("h1, .sentence, [data-position], .search-tree").allTextContents(),
    settings: await page.locator("select, input[type=number]").evaluateAll((all) => all.map(({ value }) => value)),
    rows: await page
      .locator("[data-vertex] .segment")
      .evaluateAll((all) => all.map((segment) => segment.matches(".excluded"))),
  };
}

test("a link made mid-search restores the formula, the settings, the moves and the step", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("mine & <yours>.cnf", DEAD_END);
  await nabla.pick("Schedule", "Random");
  await nabla.use("Seed", async (field) => {
    await field.fill("77");
    await field.blur();
  });
  await page.locator('[data-edge="1,2"]').click();
  await nabla.press("d₂ ∇ d₁");
  await nabla.press("To end");
  await nabla.press("Search");
  await page.getByRole("group", { name: "Pick the next row" }).getByRole("button", { name: "TTT" }).click();
  await nabla.press("Next change", 4);
  const before = await snapshot(nabla);
  const url = await link(nabla);
  expect(url).toMatch(/#v=1&.*moves=1-2-1\.\d+-1-TTT&/);
  await page.goto("about:blank");
  await page.goto(url);
  expect(await snapshot(nabla)).toEqual(before);
});

test("the browser's Back and Forward go through formulas and views", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Step", 3);
  await nabla.open("large.cnf", randomFormula(3000, 4000, 1));
  await nabla.follow("Learn");
  await expect(nabla.title).toHaveText("A clause forbids one row");
  await page.goBack();
  await expect(nabla.title).toHaveText("large.cnf");
  await page.goBack();
  await nabla.expectCounts([4, 5, 5]);
  await nabla.expectStep(3);
  await page.goForward();
  await expect(nabla.title).toHaveText("large.cnf");
});

test("a damaged link gets a clear message", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("mine.cnf", DEAD_END);
  const whole = new URL(await link(nabla)).hash;
  const damaged = {
    [whole.slice(0, -12)]: "cut short",
    [whole.slice(0, 25)]: "cut short",
    [whole.replace("v=1", "v=2")]: "another version",
    "#example=nothing": "no example called “nothing”",
    "#example=paper&step=three": "whole number",
    "#example=paper&method=guess": "part-a, part-b",
    "#example=paper&moves=1-1-1": "No edge",
    "#example=paper&moves=99-1-2": "beyond the end",
  };
  for (const [hash, message] of Object.entries(damaged)) {
    await page.goto("about:blank");
    await nabla.visit(hash);
    await expect(nabla.alert).toContainText(message);
    await nabla.expectCounts([5, 5, 5]);
  }
});

test("a formula too large for a link is offered as a saved run, which Open reads", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("large.cnf", randomFormula(3000, 4000, 1));
  await nabla.pick("Method", "Search");
  await nabla.press("Step", 6);
  const sentence = await nabla.sentence.textContent();
  await nabla.press("Share");
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  const { name, bytes } = await nabla.download("Save the run as a file");
  expect(name).toBe("large.nabla.json");
  await page.goto("about:blank");
  await nabla.visit();
  await nabla.offer(name, bytes.subarray(0, 500));
  await expect(nabla.alert).toContainText("cut short");
  await nabla.offer(name, bytes);
  await nabla.expectStep(6);
  await expect(nabla.title).toHaveText("large.cnf");
  await expect(nabla.sentence).toHaveText(sentence);
});

test("the embed code runs in a frame, and a clicker drives the presenter mode", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=2");
  const typeSize = () => nabla.sentence.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = await typeSize();
  await nabla.press("Present");
  await nabla.press("Step");
  await page.keyboard.press("PageUp");
  await nabla.expectStep(2);
  expect(await typeSize()).toBeGreaterThan(1.25 * usual);
  await nabla.press("Stop presenting");

  await nabla.press("Share");
  const code = await page.getByRole("textbox", { name: "Frame for a course page" }).inputValue();
  const course = new URL("/course.html", nabla.url).href;
  await page.route(course, (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="${nabla.url}icon.svg">${code}` }),
  );
  await page.goto(course);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Step", exact: true }).click();
  await expect(frame.locator('[data-vertex="1,2,3"]')).toHaveAttribute("data-admissible", "4");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in Nabla" })).toBeVisible();
});
