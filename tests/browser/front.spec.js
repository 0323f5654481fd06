import { expect, test } from "./nabla.js";

test.use({ reducedMotion: "reduce" });

const CONTROLS = "a[href], button, input, select, summary, [role=button]";
const wordsIn = (text) => text.match(/[\p{L}\d][\p{L}\d’'-]*/gu) ?? [];
const country = (page, name) => page.locator(`[data-region=${name}]`);
const scene = (page) => page.locator("[data-scene]");

test("the first scene is brief, and is played with no engine", async ({ nabla, page, context }) => {
  await context.route(/\.wasm$/, () => {});
  await nabla.visit("");
  expect(wordsIn(await page.locator("#app").innerText()).length).toBeLessThanOrEqual(50);
  expect(await page.locator(CONTROLS).filter({ visible: true }).count()).toBeLessThanOrEqual(16);
  await country(page, "North").click();
  await country(page, "West").press("Enter");
  await expect(country(page, "West")).toHaveAttribute("data-colour", "blue");
  await country(page, "East").click();
  await expect(nabla.title).toHaveText("North and East clash.");
  await country(page, "East").click();
  await expect(nabla.title).toHaveText("East and West clash.");
});

test("Page Down alone leads through all seven scenes, in few words and no notation @quick", async ({ nabla, page }) => {
  await nabla.visit("#view=front");
  const said = [];
  const scenes = new Set();
  while ((await page.locator("[data-last]").count()) === 0) {
    const heading = await nabla.title.textContent();
    said.push(await page.locator(".front-words").innerText());
    scenes.add(await scene(page).getAttribute("data-scene"));
    await page.keyboard.press("PageDown");
    await expect(nabla.title).not.toHaveText(heading);
  }
  expect([...scenes].join("")).toBe("123456");
  expect(said.join(" ")).not.toMatch(/[∇∨¬₁α]|Part A|SAT/);
  expect(wordsIn([...said, await page.locator(".front-words").innerText()].join(" ")).length).toBeLessThanOrEqual(450);
  await expect(nabla.button("Next")).toHaveCount(0);
  await nabla.follow("See it solve a riddle");
  await expect(nabla.title).toHaveText("Who did it?");
  await nabla.follow("Nabla");
  await expect(scene(page)).toHaveAttribute("data-scene", "1");
});

for (const [fixed, going] of Object.entries({ North: "East", East: "West", West: "North" })) {
  test(`with ${fixed} red, the engine empties the opposite border`, async ({ nabla, page }) => {
    const counts = async () => (await page.locator(".border-dial .glyph .count").allTextContents()).sort().join("");
    await nabla.visit("#view=front&front.step=4");
    await expect.poll(counts).toBe("222");
    await country(page, fixed).click();
    await expect.poll(counts).toBe("112");
    await nabla.press("Compare");
    await expect(page.locator(".front-text")).toContainText(`${going} red has no partner`);
    await expect(page.locator(".going .red")).toHaveText(going[0]);
    await nabla.press("Compare again");
    await expect(page).toHaveURL(/front\.step=7/);
    await page.reload();
    await expect.poll(counts).toBe("11∅");
  });
}

test("the twist goes with the fourth country, and the map is coloured", async ({ nabla, page }) => {
  await nabla.visit("#view=front&front.step=14");
  await expect(page.locator("[data-twist]")).toHaveCount(1);
  await nabla.press("Add South");
  await expect(page.locator("[data-colour]")).toHaveCount(4);
  await expect(page.locator("[data-twist], .clash")).toHaveCount(0);
  await nabla.press("Share");
  expect(String((await nabla.download("Picture as SVG")).bytes)).toContain("South");
});

test("the walk round the ring ends on a conclusion and a next step", async ({ nabla, page }) => {
  await nabla.visit("#view=hole");
  await nabla.press("Step", 3);
  await expect(page.locator(".ring-conclusion")).toContainText("the test only compares pairs");
  await nabla.follow("Next: would comparing more help?");
  await expect(page.locator("[data-game]")).toBeVisible();
  await expect(page.locator(".tabs [aria-current]")).toHaveText("Wider tests");
});

test("the guide steps Fig. 4, and opens the paper's example under its names and steps", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&page=claims");
  await expect(page.locator(".ring .tag.dark")).toHaveText(["root", "path", "cyclic closure"]);
  await nabla.press("Step");
  await expect(page.locator("[data-state=removed]")).toHaveText(["TTT", "TTF"]);
  await nabla.follow("Step through it, with the paper’s names");
  await expect(page.locator(".clause > .note")).toHaveText([..."₀₁₂₃₄₅₆₆₇"].map((digit) => `c${digit}`));
  const lit = page.locator(".paper-steps [aria-current]");
  await expect(lit).toHaveText("4");
  await nabla.press("Step", 4);
  await expect(lit).toHaveText("5");
  await expect(page.locator(".paper-steps")).toContainText("A slip.");
  await nabla.press("To end");
  await expect(lit).toHaveText("7");
});
