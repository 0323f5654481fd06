import { expect, test } from "./nabla.js";

const FIVE_ROWS = "#7fcdbb";
const FOUR_ROWS = "#41b6c4";
const EMPTY = "#bd3512";

test("the paper's example steps forward and back, in its colours", async ({ nabla, page }) => {
  await nabla.visit();
  const disc = nabla.vertex("1,2,3").locator(".disc");
  await nabla.expectCounts([5, 5, 5]);
  await expect(disc).toHaveAttribute("fill", FIVE_ROWS);
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "running");

  await nabla.press("Step");
  await expect(nabla.sentence).toHaveText("Every row of d₂ has a partner in d₁, so nothing goes.");
  await nabla.press("Step", 2);
  await nabla.expectCounts([4, 5, 5]);
  await expect(disc).toHaveAttribute("fill", FOUR_ROWS);
  await expect(nabla.sentence).toContainText("α₂ and α₃ are not both true, so one row has no partner.");
  await expect(page.locator("[data-state=removed]")).toHaveAttribute("data-row", "TTT");
  await expect(page.locator(".packet")).toHaveText("not α₂ or not α₃");

  await nabla.press("Back");
  await nabla.expectCounts([5, 5, 5]);
  await expect(disc).toHaveAttribute("fill", FIVE_ROWS);

  await nabla.press("To end");
  await expect(nabla.position).toHaveText("12 of 12");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "affirmed");
  await expect(nabla.verdict).toContainText("Here that yes is a proof");
  await nabla.press("Why?");
  await expect(nabla.verdict).toContainText("join tree");
  await expect(nabla.truth).toHaveAttribute("data-truth", "SAT");
  await nabla.press("Reset");
  await nabla.expectCounts([5, 5, 5]);
  await expect(nabla.truth).toHaveCount(0);
});

test("an application plays in beats, one after the other", async ({ nabla, page }) => {
  await nabla.visit("#example=cascade&schedule=worklist");
  await nabla.press("Step");
  const delay = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => parseFloat(getComputedStyle(element).animationDelay));
  const light = await delay(".imposing");
  const travel = await delay(".packet");
  const strike = await delay(".before .until-result");
  expect(light).toBeLessThan(travel);
  expect(travel).toBeLessThan(strike);

  const packet = page.locator(".packet");
  await packet.evaluate((element) => element.getAnimations()[0].finished);
  const afterStep = packet.evaluate(async (element) => {
    [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Step").click();
    await new Promise(requestAnimationFrame);
    return element.getAnimations()[0].playState;
  });
  expect(await afterStep).toBe("running");
});

test("keys and the timeline move the run", async ({ nabla, page }) => {
  await nabla.visit();
  const keys = { ArrowRight: 1, PageDown: 2, n: 3, ArrowLeft: 2, PageUp: 1, End: 12, Home: 0 };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await nabla.expectStep(step);
  }
  await page.getByRole("slider", { name: "Timeline" }).fill("3");
  await nabla.expectCounts([4, 5, 5]);
});

test("Play pauses on demand, and when a watched vertex changes", async ({ nabla, page }) => {
  await nabla.visit("#example=cascade");
  await nabla.press("Play");
  await nabla.press("Pause");
  await expect(nabla.button("Play")).toBeEnabled();
  await nabla.press("Reset");
  await page.getByRole("button", { name: /^d₂ / }).click();
  await page.getByLabel("Pause when d₂ changes").check();
  await nabla.pick("Speed", "Fastest");
  await nabla.press("Play");
  await expect(nabla.sentence).toContainText("That makes x₆ true.");
  await expect(nabla.button("Play")).toBeEnabled();
});

test("clicking an edge applies ∇ in the chosen direction", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&schedule=by-hand");
  await expect(nabla.button("Step")).toBeDisabled();
  // The edge's label gives way to a step's arrow, so its place is taken first.
  const { x, y, width, height } = await page.locator('[data-edge="1,2"]').boundingBox();
  const clickEdge = () => page.mouse.click(x + width / 2, y + height / 2);
  await clickEdge();
  await nabla.press("d₁ ∇ d₂");
  await nabla.expectCounts([5, 5, 5]);
  await clickEdge();
  await nabla.press("d₂ ∇ d₁");
  await nabla.expectCounts([4, 5, 5]);
  await clickEdge();
  await nabla.press("Both ways");
  await nabla.expectStep(4);
});

test("Part B continues on the same timeline, with a row that the user picks", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=end");
  await nabla.press("Part B");
  await nabla.expectStep(12);
  await page.getByRole("group", { name: "Pick the next row" }).getByRole("button", { name: "FFF" }).click();
  await expect(nabla.sentence).toHaveText("You keep α₁ = F, α₂ = F, α₃ = F at d₁, which sets aside 3 other rows.");
  await nabla.press("To end");
  await nabla.expectCounts([1, 1, 1]);
  await expect(page.getByRole("group", { name: "Model" })).toContainText("α₁ = F, α₂ = F, α₃ = F");
});

test("a refutation is a proof, with its chain", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Examples");
  await page.getByText("More examples").click();
  await page.getByRole("button", { name: /^Refuted/ }).click();
  await nabla.press("To end");
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "refuted");
  await expect(nabla.verdict).toContainText("proof");
  await expect(page.locator('[data-admissible="0"] .disc')).toHaveAttribute("fill", EMPTY);
  await page.getByRole("button", { name: /^Why is/ }).click();
  await expect(page.getByRole("list", { name: "Steps of the chain" }).getByRole("listitem").last()).toContainText(
    "But ",
  );
});

test("the inspector shows why a row went, and the paper's three figures", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.vertex("1,2,3").click();
  await page.getByText("d₁ in the paper’s notation").click();
  // TFF, FTF, FFT and FFF are bits 3, 5, 6 and 7.
  await expect(page.locator(".bit-vectors td:last-child")).toHaveText([..."00010111"]);
  await expect(page.locator(".hexagon.filled")).toHaveText(["α₃T Fd₃", "α₂ α₃TF FT FFd₂"]);
  await expect(page.locator(".state.occupied")).toHaveText("{F, T}α₁ α₂ α₃");
  await nabla.press("Why was it removed? TTT");
  await expect(page.locator(".argument p")).toHaveText([
    "α₂ and α₃ are not both true.",
    "By ¬α₂ ∨ ¬α₃ ∨ α₄ and ¬α₂ ∨ ¬α₃ ∨ ¬α₄",
    "So α₁, α₂ and α₃ are not all true.",
    "",
  ]);
});

test("pointing at a clause or a variable lights it everywhere", async ({ nabla, page }) => {
  await nabla.visit();
  const clause = page.locator(".clause").first();
  await clause.locator(".excludes").hover();
  await expect(page.locator("tr.pointed")).toHaveAttribute("data-row", "FTT");
  await expect(page.locator(".pointed-row")).toBeVisible();
  await clause.getByText("α₂").hover();
  await expect(page.locator(".rows .variable.lit")).toHaveText(["α₂"]);
  await expect(page.locator(".vertex-label .lit").first()).toHaveText("α₂");
});

test("the graph pans, zooms and drags, and stays still while stepping", async ({ nabla, page }) => {
  await nabla.visit("#example=cascade");
  const vertex = nabla.vertex("5,6,7");
  const fitted = await vertex.getAttribute("transform");
  await nabla.press("Next change", 2);
  await expect(vertex).toHaveAttribute("transform", fitted);
  const { x, y, width, height } = await vertex.boundingBox();
  const drag = async (fromX, fromY) => {
    await page.mouse.move(fromX, fromY);
    await page.mouse.down();
    await page.mouse.move(fromX + 40, fromY + 30, { steps: 3 });
    await page.mouse.up();
  };
  for (const gesture of [
    () => drag(x + width / 2, y + height / 2),
    () => drag(290, 80),
    () => page.mouse.wheel(0, -300),
  ]) {
    await page.mouse.move(600, 400);
    await gesture();
    await expect(vertex).not.toHaveAttribute("transform", fitted);
    await nabla.press("Fit");
    await expect(vertex).toHaveAttribute("transform", fitted);
  }
});
