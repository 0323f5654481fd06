import { expect, test } from "./nabla.js";

async function expectWalk(nabla, stops) {
  for (const [index, markers] of stops.entries()) {
    if (index > 0) await nabla.press("Step");
    const read = () =>
      nabla.page.locator("[data-marker]").evaluateAll((all) => all.map(({ dataset }) => dataset.marker).join(" "));
    await expect.poll(read).toBe(markers);
  }
}

test("the twisted ring leads from TTT to FFT, and the straight ring back to TTT", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.follow("The hole");
  await expectWalk(nabla, ["1,2,4:TTT 1,2,4:TTT", "2,3,5:TTT 2,3,5:TTT", "1,3,6:FTT 1,3,6:TTT", "1,2,4:FFT 1,2,4:TTT"]);
  await expect(page.locator("figcaption")).toContainText(["it is a phantom", "The walk is home"]);
  await expectWalk(nabla, ["1,2,4:FFT 1,2,4:TTT", "2,3,5:FFT 1,2,4:TTT", "1,3,6:TFT 1,2,4:TTT", "1,2,4:TTT 1,2,4:TTT"]);
  await expect(page.locator("figcaption").first()).toContainText("only after 2 laps");
  await nabla.press("Back");
  await expectWalk(nabla, ["1,3,6:TFT 1,2,4:TTT"]);
});

test("the walk reverses, and starts from any row", async ({ nabla }) => {
  await nabla.visit("#view=hole");
  await nabla.press("Start from TFT at d₃");
  await nabla.press("Reverse");
  await expectWalk(nabla, ["1,3,6:TFT 1,3,6:FFT", "2,3,5:FFT 2,3,5:FFT", "1,2,4:FFT 1,2,4:FFT", "1,3,6:FTT 1,3,6:FFT"]);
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
