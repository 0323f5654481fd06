import { expect, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const literalsOf = (page, clause) =>
  page.locator(`[data-clause="${clause}"] [data-value]`).evaluateAll((all) => all.map(({ dataset }) => dataset.value));
const trailOf = (page) =>
  page.locator("[data-trail]").evaluateAll((all) => all.map(({ dataset }) => Number(dataset.trail)));

test("DPLL steps to a conflict and back, and its link keeps the step @quick", async ({ nabla, page }) => {
  await nabla.visit("#example=smallest");
  await nabla.pick("Method", "DPLL");
  await expect(page.locator("[data-clause]")).toHaveCount(8);
  await nabla.press("Step", 9);
  await expect(nabla.sentence).toHaveText("Every literal of c₇ is false: a conflict.");
  expect(await literalsOf(page, 7)).toEqual(["false", "false", "false"]);
  expect(await trailOf(page)).toEqual([1, -2, 4, 3]);
  await expect(page.locator('[data-branch="failed"]')).toHaveCount(2);

  await nabla.press("Back", 2);
  await expect(page.locator('[data-clause="2"]')).toHaveAttribute("data-state", "unit");
  await expect(page).toHaveURL(/method=dpll.*step=7/);
  await page.reload();
  await expect.poll(() => trailOf(page)).toEqual([1, -2, 4]);
  await nabla.press("To end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "refuted");
  await expect(nabla.truth).toHaveAttribute("data-truth", "UNSAT");
  await nabla.pick("Method", "Part A");
  await nabla.expectCounts([6, 6, 6, 6]);
});

test("beside Part A, unit propagation fixes nothing on the cascade", async ({ nabla, page }) => {
  await nabla.visit("#example=cascade&method=unit-propagation");
  await expect(nabla.verdict).toContainText("Cannot tell");
  await nabla.press("Side by side with Part A");
  await expect(page.locator("[data-standing]")).toHaveCount(2);
  await nabla.press("To end");
  const label = "Unit propagation has fixed 0 variables. Part A has fixed 7 variables.";
  await expect(page.getByRole("img", { name: label })).toBeVisible();
});

test("DPLL goes on from where unit propagation is stuck", async ({ nabla, page }) => {
  await nabla.visit("#example=mixed-widths&method=unit-propagation");
  await nabla.type("a\n~a | b\n~b | c | d\n~c | ~d");
  await expect(page.locator("[data-clause]")).toHaveCount(4);
  await nabla.press("To end");
  await nabla.press("Continue with DPLL");
  await expect(page.getByLabel("Method")).toHaveValue("dpll");
  await nabla.expectStep(2);
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("a = T, b = T, c = T, d = F");
});

test("a large formula shows the clauses of the step, and gathers a long one's false literals", async ({
  nabla,
  page,
}) => {
  const long = Array.from({ length: 300 }, (_, index) => index + 1);
  await nabla.visit();
  await nabla.open("long.cnf", JSON.stringify([long, ...long.slice(1).map((variable) => [-variable])]));
  await nabla.pick("Method", "Unit propagation");
  await expect(page.locator("[data-clause]").first()).toContainText("300 open");
  await nabla.press("To end");
  await expect(page.locator("[data-clause]")).toHaveText([/^c₁299 falsex₁✓$/]);
});

test("a run of DPLL is saved, and exported as a picture", async ({ nabla, page }) => {
  await nabla.visit("#example=smallest&method=dpll&step=9");
  await expect(page.locator("[data-trail]")).toHaveCount(4);
  await nabla.press("Share");
  const picture = (await nabla.download("Picture as SVG")).bytes.toString();
  for (const text of ["7 of 8 clauses true", "as T failed"]) expect(picture).toContain(text);
  const saved = await nabla.download("Save the run as a file");
  await page.goto("about:blank");
  await nabla.visit();
  await nabla.offer(saved.name, saved.bytes);
  await expect(nabla.sentence).toHaveText("Every literal of c₇ is false: a conflict.");
});
