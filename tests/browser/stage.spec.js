// The graph, the figure of partners, what is known and the sentence, together.
import { gzipSync } from "node:zlib";
import { expect, test } from "./nabla.js";

const RIDDLE = `butler or cook or gardener
butler -> had_key
cook -> in_kitchen
gardener -> muddy_boots
in_kitchen -> not shot
muddy_boots <-> rained
not rained
shot`;

const linkTo = (text, rest = "") => `#f=${gzipSync(text).toString("base64url")}&encoding=direct${rest}`;
const chip = (page, name) => page.locator(`[data-name="${name}"]`);
const rows = (page, state) => page.locator(`[data-partners] [data-side=target][data-state=${state}]`);
const attributes = (locator, name) => locator.evaluateAll((all, key) => all.map(({ dataset }) => dataset[key]), name);

test("a riddle is told in its own words, and ends on its answer", async ({ nabla, page }) => {
  await nabla.visit(linkTo(RIDDLE));
  await expect(page.locator(".vertex-label").filter({ hasText: "d₂" })).toHaveText("d₂ butler -> had_key");
  await expect(page.locator(".clause-list")).toBeHidden();
  await expect(chip(page, "rained")).toHaveAttribute("data-known", "false");
  await expect(chip(page, "gardener")).toHaveAttribute("data-known", "open");

  await nabla.press("Next change", 6);
  await expect(page.locator("[data-sentence]")).toContainText("gardener is false, so two rows have no partner.");
  await expect(page.locator('[data-shared="T"]')).toHaveAttribute("data-supported", "false");
  expect(await attributes(rows(page, "removed"), "row")).toEqual(["TFT", "FFT"]);
  await expect(page.locator(".packet")).toHaveText("not gardener");

  await nabla.press("To end");
  await expect(page.locator(".conclusion b")).toHaveText("The one solution: only butler, had_key and shot are true.");
  await chip(page, "butler").click();
  await expect(page.locator(".argument li").last()).toContainText("So butler is true.");
  await expect(page).toHaveURL(/why=70-x1/);
  await page.reload();
  await expect(page.locator(".argument li")).toHaveCount(7);
  await nabla.press("List");
  await expect(page.locator(".clause-list")).toBeVisible();
});

test("nothing gives the result away before the third beat", async ({ nabla, page }) => {
  await nabla.visit(linkTo("rain\nrain -> wet", "&schedule=worklist"));
  await nabla.press("Step");
  const lookAt = (beats) =>
    page.evaluate((time) => {
      const beat = parseFloat(document.querySelector("[data-partners]").style.getPropertyValue("--beat"));
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = time * beat;
      }
      const isSeen = (selector) => document.querySelector(selector).checkVisibility({ opacityProperty: true });
      const fillOf = (state) => getComputedStyle(document.querySelector(`[data-state=${state}] rect`)).fill;
      const results = [".title.with-result", "[data-sentence] .with-result", "[data-name=wet]"];
      return { marked: fillOf("removed") !== fillOf("kept"), remark: isSeen(".remark"), told: results.some(isSeen) };
    }, beats);
  expect(await lookAt(1.9)).toEqual({ marked: false, remark: false, told: false });
  expect(await lookAt(2.9)).toEqual({ marked: true, remark: true, told: false });
  expect(await lookAt(4)).toEqual({ marked: true, remark: true, told: true });
});

test("pointing at a row shows its partners", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await page.locator("[data-side=target][data-row=TFF]").hover();
  expect(await attributes(page.locator("[data-side=source].lit"), "row")).toEqual(["FFT", "FFF"]);
});

test("a value under a choice is only supposed, and an empty vertex takes the place of all", async ({ nabla, page }) => {
  await nabla.visit(linkTo("a xor b\nb xor c\nc xor a", "&method=part-b&schedule=worklist&step=2"));
  await expect(page.locator(".value-chip.supposed")).toHaveCount(3);
  await expect(nabla.sentence).toContainText("With the choices so far:");
  await nabla.press("To end");
  await expect(page.locator(".known")).toContainText("With these choices, a contradiction");
  await expect(page.locator("[data-known]")).toHaveCount(0);
});

for (const [name, viewport, mode] of [
  ["a small laptop", { width: 1366, height: 650 }, ""],
  ["a projector", { width: 1280, height: 720 }, "&mode=present"],
  ["half a laptop", { width: 683, height: 720 }, ""],
]) {
  test(`on ${name} the graph, the whole figure, the sentence and Step are in view together`, async ({
    nabla,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await nabla.visit(linkTo(RIDDLE, `&step=36${mode}`));
    await nabla.press("Next change");
    for (const part of [".graph", "[data-partners] svg", "[data-sentence]", ".buttons .primary"])
      await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  });
}

test("on a phone one press swaps the graph for the figure, which stays while stepping", async ({ nabla, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await nabla.visit(linkTo(RIDDLE, "&step=20"));
  await expect(page.locator("[data-partners]")).toBeHidden();
  await nabla.press("Show rows");
  await nabla.press("Next change", 2);
  await expect(page.locator("[data-partners] svg")).toBeInViewport({ ratio: 0.99 });
  await expect(nabla.button("Step")).toBeInViewport({ ratio: 1 });
});

test("names in Hebrew keep their order round an arrow", async ({ nabla, page }) => {
  await nabla.visit(linkTo("גשם -> רטוב\nגשם", "&schedule=worklist"));
  const label = page.locator(".vertex-label").filter({ hasText: "->" });
  const leftOf = (name) => label.evaluate((text, word) => text.getExtentOfChar(text.textContent.indexOf(word)).x, name);
  expect(await leftOf("גשם")).toBeLessThan(await leftOf("רטוב"));
});

test("presenting has at most ten controls", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&mode=present&step=3");
  const controls = page.locator(":is(header, .transport) :is(a, button, input, select)").filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(10);
});

const MANY_FACTS = "alarm\nbrigade\nevacuation\nfire\nmidnight\nneighbours\nsmoke\nwarden\nsiren or lights";

for (const [width, height, mode] of [
  [390, 720, ""],
  [360, 640, ""],
  [1366, 650, ""],
  [1280, 720, "&mode=present"],
]) {
  test(`a long conclusion is whole at ${width}×${height}, with the way to its reason`, async ({ nabla, page }) => {
    await page.setViewportSize({ width, height });
    await nabla.visit(linkTo(MANY_FACTS, `&step=end${mode}`));
    await expect(page.locator(".conclusion b")).toContainText("3 more are true");
    const room = await page.locator(".dock > .sentence").boundingBox();
    const why = await page.locator(".conclusion button").boundingBox();
    expect(why.y + why.height).toBeLessThanOrEqual(room.y + room.height);
  });
}
