import { expect, test } from "./nabla.js";

async function expectWalk(nabla, stops) {
  for (const [index, markers] of stops.entries()) {
    if (index > 0) await nabla.press("Step");
    const read = () =>
      nabla.page.locator("[data-marker]").evaluateAll((all) => all.map(({ dataset }) => dataset.marker).join(" "));
    await expect.poll(read).toBe(markers);
  }
}

test("the twisted ring leads from TT to FF, and the straight ring back to TT", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.follow("Counterexample");
  await expectWalk(nabla, ["1,2:TT 1,2:TT", "2,3:TT 2,3:TT", "1,3:FT 1,3:TT", "1,2:FF 1,2:TT"]);
  await expect(page.locator("figcaption")).toHaveText([
    /^Twisted ring: .* a phantom/,
    /^Straight ring: Back at .* does not rule out/,
  ]);
  await expectWalk(nabla, ["1,2:FF 1,2:TT", "2,3:FF 1,2:TT", "1,3:TF 1,2:TT", "1,2:TT 1,2:TT"]);
  await expect(page.locator("figcaption").first()).toContainText("only after 2 laps");
  await nabla.press("Back");
  await expect(page).toHaveURL(/twins.step=5/);
  await page.reload();
  await expectWalk(nabla, ["1,3:TF 1,2:TT"]);
});

test("the walk reverses, starts from any row, and keeps its place in the other form", async ({ nabla, page }) => {
  await nabla.visit("#view=hole");
  await nabla.press("Start from TF at d₃");
  await nabla.press("Reverse");
  await expectWalk(nabla, ["1,3:TF 1,3:FF", "2,3:FF 2,3:FF", "1,2:FF 1,2:FF"]);
  await page.getByRole("checkbox", { name: "Three variables" }).click();
  await expect(page.getByText("A fourth vertex")).toBeVisible();
  await expectWalk(nabla, ["1,2,4:FFT 1,2,4:FFT", "1,3,6:FTT 1,3,6:FFT"]);
});

test("a released link that names a row or a step opens on three variables", async ({ nabla, page }) => {
  const links = {
    "#v=1&view=hole&twins.step=3": "1,2,4:FFT 1,2,4:TTT",
    "#v=1&view=hole&twins.from=3-TFT": "1,3,6:TFT 1,3,6:FFT",
    "#v=1&view=learn&page=hole&twins.step=2": "1,3,6:FTT 1,3,6:TTT",
    "#v=1&view=learn&page=hole": "1,2:TT 1,2:TT",
  };
  for (const [link, markers] of Object.entries(links)) {
    await page.goto("about:blank");
    await nabla.visit(link);
    await expectWalk(nabla, [markers]);
  }
});

test("a released answer is marked on three variables, and follows a switch to two", async ({ nabla, page }) => {
  await nabla.visit("#v=1&view=learn&page=hole&answer=1c2rgmp-TTT.FTT.FFT&checked=1");
  await expectWalk(nabla, ["1,2,4:TTT 1,2,4:TTT"]);
  await expect(page.locator("[data-mark=right]")).toBeVisible();
  await page.getByRole("checkbox", { name: "Three variables" }).click();
  await expectWalk(nabla, ["1,2:TT 1,2:TT"]);
  await expect(page.locator("[data-mark=right]")).toBeVisible();
});

test("exported sentences say which ring they belong to", async ({ nabla }) => {
  await nabla.visit("#view=hole&twins.variables=2&twins.step=3");
  await expectWalk(nabla, ["1,2:FF 1,2:TT"]);
  await nabla.press("Share");
  const latex = String((await nabla.download("Steps as LaTeX")).bytes);
  expect(latex).toMatch(/Twisted ring: Back at .*\nStraight ring: Back at .* does not rule out/);
});

test("the rings print as a handout of one page", async ({ nabla, page }) => {
  await nabla.visit("#view=hole");
  await expectWalk(nabla, ["1,2:TT 1,2:TT"]);
  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    expect(pdf.match(/\/Type \/Page\b/g), format).toHaveLength(1);
  }
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.getByRole("heading", { name: "Three rules that cannot all hold" })).toBeVisible();
  await expect(page.getByRole("listitem")).toContainText([
    "Back at d₁, but on FF",
    "Back at d₁ on TT. So this loop does not rule out TT",
  ]);
  await expect(page.getByText("Step, and watch")).toBeHidden();
});

test("a flip changes the last link, and the same band untwists", async ({ nabla, page }) => {
  await nabla.visit("#view=hole&twins.step=3");
  const left = page.locator("figure").first();
  await expect(left).toContainText("x₃ ≠ x₁Part A says yes. The truth is no.");
  const band = await left.locator("[data-twist]").elementHandle();
  const twisted = await band.getAttribute("d");
  await nabla.press("Flip the twist");
  await expect(left).toContainText("x₃ = x₁Part A says yes. The truth is yes.");
  await expect(page.locator("[data-twist]")).toHaveCount(0);
  expect(await band.getAttribute("d")).not.toBe(twisted);
  await expectWalk(nabla, ["1,2,4:TTT 1,2,4:TTT"]);
});
