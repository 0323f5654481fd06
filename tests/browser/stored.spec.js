// What users have stored. These samples are never edited: a new version gets new ones beside them.
import { readFileSync } from "node:fs";
import { expect, test } from "./nabla.js";

const RAIN = "H4sIAAAAAAAAA9MoSszMU8gvUsjLL1EoTy3RVEjMS1HQKE8tAQkm5-ekQEVA8iAuSBikR5MLADjZKY87AAAA";

test("links of version 1", async ({ nabla }) => {
  const links = {
    [`#v=1&title=Rain&method=part-b&schedule=sweep&moves=1-2-1.8-1-TT&step=8&f=${RAIN}`]:
      "You keep rain = T, wet = T at d₁, which sets aside 2 other rows.",
    "#v=1&example=cascade&schedule=random&seed=77&step=25": "Every row of d₅ has a partner in d₆, so nothing goes.",
    "#v=1&example=parity&method=search&schedule=worklist&step=45":
      "x₆ is false, but d₃ says that x₆ is true. So none of its rows has a partner: it is empty.",
    "#v=1&example=dead-end&method=rooted&step=60": "Every row of d₄ has a partner in d₃, so nothing goes.",
  };
  for (const [link, sentence] of Object.entries(links)) {
    await nabla.visit(link);
    await expect(nabla.sentence).toContainText(sentence);
  }
});

test("a saved run of format 1", async ({ nabla }) => {
  await nabla.visit();
  const saved = `{"kind":"nabla-run","format":1,"title":"Rain","method":"search","schedule":"worklist","seed":1,"step":1,"moves":"1-2-FT","formula":"${RAIN}"}`;
  await nabla.offer("rain.nabla.json", saved);
  await expect(nabla.sentence).toHaveText("You try cold = F, wet = T at d₂, which sets aside 2 other rows.");
});

test("drafts, progress and settings of format 1", async ({ nabla, page }) => {
  await page.addInitScript(() => {
    localStorage["nabla.drafts"] = '{"format":1,"drafts":[{"id":"a1","text":"old or draft"}]}';
    localStorage["nabla.progress"] = '{"format":1,"done":["clause","partition","rows/7"]}';
    localStorage["nabla.settings"] = '{"format":1,"theme":"dark"}';
  });
  await nabla.visit("#view=learn");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(nabla.title).toHaveText("Shared variables make a graph");
  await expect(page.getByRole("link", { name: /, done$/ })).toHaveCount(2);
  await nabla.follow("Exercises");
  await expect(page.getByRole("link", { name: /, done$/ })).toHaveText(/^Which rows go/);
  await nabla.press("Examples");
  await page.getByRole("button", { name: /old or draft/ }).click();
  await expect(nabla.editor).toHaveText("old or draft");
});

// a xor b xor c
const SUM = "H4sIAAAAAAAAA0tUqMgvUkgCk8kAMEcmIA0AAAA";

test("what names no encoding keeps Tseitin's", async ({ nabla, page }) => {
  const vertices = page.locator("[data-vertex]");
  const savedRun = (fields) => JSON.stringify({ kind: "nabla-run", format: 1, ...fields, formula: SUM });
  await page.addInitScript(() => {
    localStorage["nabla.drafts"] = '{"format":1,"drafts":[{"id":"a1","text":"a xor b xor c"}]}';
  });
  await nabla.visit(`#v=1&title=Sum&f=${SUM}`);
  await expect(vertices).toHaveCount(10);
  await nabla.visit(`#v=1&title=Sum&encoding=direct&f=${SUM}`);
  await expect(vertices).toHaveCount(1);
  await nabla.offer("sum.nabla.json", savedRun({}));
  await expect(vertices).toHaveCount(10);
  await nabla.offer("sum.nabla.json", savedRun({ encoding: "direct" }));
  await expect(vertices).toHaveCount(1);
  await nabla.press("Examples");
  await page.getByRole("button", { name: /a xor b xor c/ }).click();
  await expect(vertices).toHaveCount(10);
  await nabla.editor.press("Enter");
  await expect(vertices).toHaveCount(1);
});

test("what a later version stored is left alone", async ({ nabla, page }) => {
  const later = '{"format":2,"finished":{}}';
  await page.addInitScript((value) => (localStorage["nabla.progress"] = value), later);
  await nabla.visit("#view=learn");
  await nabla.press("This one: TTF");
  await expect(page.getByText("will not store your progress")).toBeVisible();
  expect(await page.evaluate(() => localStorage["nabla.progress"])).toBe(later);
});

test("every link of the lesson plan opens", async ({ nabla, page }) => {
  const links = readFileSync("docs/teaching.md", "utf8").match(/(?<=8080\/)#[^)]+/g);
  expect(links.length).toBeGreaterThan(0);
  for (const link of links) {
    await page.goto("about:blank");
    await nabla.visit(link);
    await expect(nabla.alert).toHaveCount(0);
    const kept = new URLSearchParams(new URL(page.url()).hash.slice(1));
    expect(Object.fromEntries(kept)).toMatchObject(Object.fromEntries(new URLSearchParams(link.slice(1))));
  }
});
