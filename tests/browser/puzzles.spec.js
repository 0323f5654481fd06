import { expect, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const TRIANGLE = "#puzzle=1.triangle.2.111.000";
const SUDOKU = "#puzzle=1.sudoku.4.0230001003000140";

const place = (page, index) => page.locator(`[data-place="${index}"]`);

async function expectLeft(page, left) {
  const read = () =>
    page.locator("[data-place]").evaluateAll((all) => all.map(({ dataset }) => dataset.left).join(" "));
  await expect.poll(read).toBe(left);
}

const expectPuzzle = (page, spelled) =>
  expect.poll(() => new URLSearchParams(page.url().split("#")[1]).get("puzzle")).toBe(spelled);

test("three countries with two colours are a wrong yes, until one colour is given", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Examples");
  await page.getByRole("button", { name: /^Three countries/ }).click();
  await expectLeft(page, "12 12 12");
  await nabla.press("To end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "affirmed");
  await expect(nabla.truth).toHaveAttribute("data-truth", "UNSAT");

  await page.locator(".region-name", { hasText: "North" }).click();
  await nabla.press("red");
  await expectLeft(page, "1 12 12");
  await nabla.press("Next change");
  await expect(page.locator(".board-news")).toHaveText("West takes blue.");
  await nabla.press("To end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "refuted");
  await page.goBack();
  await expectLeft(page, "12 12 12");
});

test("borders and colours change, and the link and the saved run keep them", async ({ nabla, page }) => {
  await nabla.visit(TRIANGLE);
  const onBorder = await page.locator('[data-border="1-2"] .grip').evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
  await page.mouse.click(...onBorder);
  await expectPuzzle(page, "1.triangle.2.110.000");
  await nabla.pick("Colours", "3");
  await place(page, 0).focus();
  await page.keyboard.press("g");
  await expectPuzzle(page, "1.triangle.3.110.300");
  await nabla.press("East");
  await expectPuzzle(page, "1.triangle.3.100.300");
  await nabla.press("To end");
  await expectLeft(page, "3 12 123");
  await expect(page).toHaveURL(/step=/);
  await page.reload();
  await expectLeft(page, "3 12 123");

  await nabla.press("Share");
  const saved = await nabla.download("Save the run as a file");
  await page.goto("about:blank");
  await nabla.visit();
  await nabla.offer(saved.name, saved.bytes);
  await expectLeft(page, "3 12 123");
  await expectPuzzle(page, "1.triangle.3.100.300");
});

for (const [before, colours, after] of [
  ["1.triangle.2.111.000", "3", "1.triangle.3.111.300"],
  ["1.triangle.3.111.000", "2", "1.triangle.2.111.000"],
]) {
  test(`a key for green is judged by the ${colours} colours that are still on their way`, async ({ nabla, page }) => {
    await nabla.visit(`#puzzle=${before}`);
    await place(page, 0).focus();
    await expect(nabla.button("none")).toBeVisible();
    // Both happen in one task, so the key comes before the new puzzle does.
    await page.getByLabel("Colours", { exact: true }).evaluate((picker, count) => {
      picker.value = count;
      picker.dispatchEvent(new Event("change", { bubbles: true }));
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "g", bubbles: true }));
    }, colours);
    await expectPuzzle(page, after);
  });
}

test("a Sudoku is typed in at speed, and its arrow keys do not step", async ({ nabla, page }) => {
  await nabla.visit("#puzzle=1.sudoku.4.0000000000000000&method=dpll");
  await place(page, 0).click();
  for (const key of ["1", "ArrowRight", "2", "ArrowDown", "4", "5", "ArrowLeft", "3", "Delete"]) {
    await page.keyboard.press(key);
  }
  await expectPuzzle(page, "1.sudoku.4.1200040000000000");
  await nabla.expectStep(0);
  await expect(place(page, 4)).toBeFocused();
  await nabla.press("To end");
  await expect(nabla.verdict).toContainText("A model");
  await expect(place(page, 4)).toHaveAccessibleName("Row 2, column 1: 3 left");
});

test("givens that clash are refuted, and the board shows where", async ({ nabla, page }) => {
  await nabla.visit("#puzzle=1.sudoku.4.1001000000000000&step=end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "refuted");
  await expect(page.getByRole("button", { name: /in conflict/ })).toHaveCount(2);
});

test("pointing at the board lights the graph, and the other way round", async ({ nabla, page }) => {
  await nabla.visit(TRIANGLE);
  await expect(page.locator("[data-vertex]")).toHaveCount(3);
  await page.locator(".region-name", { hasText: "West" }).hover();
  await expect(page.locator(".graph .halo")).toHaveCount(2);
  const { x, y, width, height } = await page.locator("[data-vertex]").first().boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect(page.locator(".board .rim.shown")).toHaveCount(2);
});

test("the picture of a puzzle has the board and the graph", async ({ nabla, page }) => {
  await nabla.visit(TRIANGLE);
  await expect(page.locator("[data-vertex]")).toHaveCount(3);
  await nabla.press("Share");
  const picture = (await nabla.download("Picture as SVG")).bytes.toString();
  for (const text of [">North<", "North_red"]) expect(picture).toContain(text);
});

test("a puzzle's clauses can be read, and it stays a puzzle unless they are changed", async ({ nabla, page }) => {
  await nabla.visit(TRIANGLE);
  await nabla.press("Edit as clauses");
  await expect(nabla.editor).toContainText("¬North_red ∨ ¬West_red");
  await nabla.press("Done");
  await expectLeft(page, "12 12 12");
  await nabla.press("Edit as clauses");
  await nabla.type("a | b");
  await nabla.expectCounts([3]);
  await nabla.press("Done");
  await expect(page.locator("[data-board]")).toHaveCount(0);
});

test("a damaged puzzle is refused, and what is on screen stays", async ({ nabla, page }) => {
  await nabla.visit(TRIANGLE);
  await nabla.visit(SUDOKU.slice(0, -3));
  await expect(nabla.alert).toContainText("Its puzzle is cut short or altered.");
  await expectLeft(page, "12 12 12");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a cell is changed by touch, with the board and Step on the first screen", async ({ nabla, page }) => {
    await nabla.visit(SUDOKU);
    await place(page, 0).tap();
    await nabla.button("4").tap();
    await expectPuzzle(page, "1.sudoku.4.4230001003000140");
    for (const part of [page.locator(".board svg"), nabla.button("Step")])
      await expect(part).toBeInViewport({ ratio: 1 });
  });
});
