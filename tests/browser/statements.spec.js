import { gzipSync } from "node:zlib";
import { expect, test } from "./nabla.js";

test.use({ viewport: { width: 1366, height: 650 }, reducedMotion: "reduce" });

const linkTo = (text, more = "") => `#encoding=direct&step=end${more}&f=${gzipSync(text).toString("base64url")}`;
const conclusion = (page) => page.locator(".conclusion b");
const RIDDLE = "party = (cake and music)\nnot cake\nnot party";

for (const [text, follows, says] of [
  ["a -> b\nnot b\n|= not a", "yes", "Yes, “not a” follows"],
  ["a -> b\nb\n|= a", "no", "When only b is true, the premises hold and it fails."],
  ["a = b\nb = c\n|= a = c", "yes", "follows, but Part A cannot see that"],
  ["a\nnot a\n|= b", "yes", "anything follows"],
]) {
  test(`a question gets its own answer: ${says}`, async ({ nabla, page }) => {
    await nabla.visit(linkTo(text));
    await expect(page.locator("[data-follows]")).toHaveAttribute("data-follows", follows);
    await expect(conclusion(page)).toContainText(says);
    await expect(nabla.verdict).toContainText(/Does “.*” follow\?/);
    await expect(page.locator(".supposition")).toHaveCount(1);
  });
}

for (const [text, says] of [
  ["a or b", "Two models differ on it"],
  ["a -> b\nb -> c\nc -> not a", "a is false in every model, and Part A missed that"],
  ["a = b\nb = c\nc != a", "no model at all"],
]) {
  test(`an open variable can be asked about: ${says}`, async ({ nabla, page }) => {
    await nabla.visit(linkTo(text));
    await nabla.press("a?");
    await expect(page).toHaveURL(/about=1/);
    await page.reload();
    await expect(page.getByRole("region", { name: "Inspector" })).toContainText(says);
  });
}

test("a caption labels its vertex and its line in a chain", async ({ nabla, page }) => {
  await nabla.visit(linkTo("Ann <-> not Bob # Ann says {1} lies\nBob"));
  await expect(page.locator(".vertex-label").first()).toContainText("Ann says");
  await nabla.press("not Ann");
  await expect(page.locator(".argument")).toContainText("Ann says {1} lies");
});

test("in the editor the verdict waits for a choice, which is then stored with the text", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Write a formula");
  await nabla.editor.fill(RIDDLE);
  await expect(page.locator("[data-doubt]")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".skipped")).toHaveText("party =");
  await expect(nabla.verdict).toHaveCount(0);
  await nabla.press("Keep it as read");
  await expect(nabla.verdict).toBeVisible();
  await nabla.press("Done");
  await page.reload();
  await expect(nabla.verdict).toBeVisible();
  await expect(page.locator("[data-doubt]")).toHaveCount(0);
});

test("a link's doubt stands with its verdict, also in an export, until a reading is chosen", async ({
  nabla,
  page,
}) => {
  await nabla.visit(linkTo(RIDDLE, "&mode=present"));
  await expect(page.locator("[data-doubt]")).toBeInViewport({ ratio: 1 });
  await expect(nabla.verdict).toHaveAttribute("data-verdict", "refuted");
  await nabla.press("Stop presenting");
  await nabla.press("Share");
  expect(String((await nabla.download("Picture as SVG")).bytes)).toContain("In doubt");
  await page.keyboard.press("Escape");
  await nabla.press("Write “party <-> …”");
  await expect(page.locator("[data-doubt]")).toHaveCount(0);
  await nabla.press("To end");
  await expect(nabla.truth).toHaveAttribute("data-truth", "SAT");
});

test("Done keeps the last key, and stays with an error", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.press("Write a formula");
  await nabla.editor.fill("a or b\nnot (");
  await nabla.press("Done");
  await expect(page.locator(".fault")).toBeVisible();
  await expect(nabla.editor).toBeFocused();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("not late");
  await nabla.press("Done");
  await expect(nabla.editor).toHaveCount(0);
  await expect(page.locator("[data-name=late]")).toBeVisible();
});
