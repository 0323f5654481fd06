// Writing a formula of one's own.
import { expect, test } from "./nabla.js";

const storedDrafts = (page) => page.evaluate(() => JSON.parse(localStorage["nabla.drafts"]).drafts);

test("a statement is a vertex, and is listed whole as it was typed", async ({ nabla, page }) => {
  const lines = ["if slippery_road and cold_morning then not cycling", "cold_morning xor late xor cycling"];
  await nabla.visit();
  await nabla.type(lines.join("\n"));
  await nabla.expectCounts([7, 4]);
  await nabla.press("Done");
  const written = page.locator(".clause-list .written");
  await expect(written).toHaveText(lines);
  expect(await written.evaluateAll((all) => all.some((one) => one.scrollWidth > one.clientWidth))).toBe(false);
  await expect(page).toHaveURL(/encoding=direct/);
  await page.goto(page.url().replace("#", "?again#"));
  await nabla.expectCounts([7, 4]);
});

test("an example opens in readable notation, and keeps its run until it is changed", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.press("Edit");
  await expect(nabla.editor).toContainText("a1 | ~a2 | ~a3");
  await expect(page.getByRole("group", { name: "Read as" })).toBeVisible();
  await nabla.expectStep(3);
  await expect(page).toHaveURL(/example=paper/);
  await nabla.open("small.cnf", "p cnf 2 1\n1 -2 0\n");
  await nabla.press("Edit");
  await expect(nabla.editor).toContainText("p cnf 2 1");
});

test("a title goes with the link and the draft, and leaves the run where it is", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.type("rain -> wet\nrain");
  await nabla.expectCounts([3, 1]);
  await nabla.press("Step");
  await page.getByRole("textbox", { name: "Title" }).fill("Rain <b>");
  await expect(page).toHaveURL(/title=Rain\+%3Cb%3E.*step=1/);
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Title" })).toHaveValue("Rain <b>");
  await nabla.press("Done");
  await expect(nabla.title).toHaveText("Rain <b>");
});

test("no verdict is on show while the text is refused", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.type("a or b");
  await expect(nabla.truth).toHaveAttribute("data-truth", "SAT");
  await nabla.type("a and not a )");
  await expect(page.locator(".fault")).toBeVisible();
  await expect(nabla.truth.or(nabla.verdict)).toHaveCount(0);
  await nabla.type("a and not a");
  await expect(nabla.truth).toHaveAttribute("data-truth", "UNSAT");
});

test("inserting a line break in a long text changes no other line", async ({ nabla, page }) => {
  const text = Array.from({ length: 500 }, (_, index) => `${index + 1} -${index + 2} 0`).join("\n");
  await nabla.visit();
  await nabla.open("long.cnf", text);
  await nabla.press("Edit");
  await nabla.editor.press("ControlOrMeta+End");
  await expect(nabla.editor).toContainText("500 -501 0");
  await page.keyboard.insertText("\n7 8 0");
  await expect.poll(async () => (await storedDrafts(page))[0].text).toBe(`${text}\n7 8 0`);
});

test("a Sudoku opens on its board, from a file or pasted, with any clash marked", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.offer("grid.txt", "1 0 0 4\n0 0 1 0\n0 3 0 0\n4 0 0 2\n");
  await expect(page).toHaveURL(/puzzle=1\.sudoku\.4\.1004001003004002/);
  await expect(page.locator(".square.conflicting")).toHaveCount(0);
  await nabla.press("Write a formula");
  await nabla.editor.click();
  await page.keyboard.insertText("1..1..2.........");
  await expect(page).toHaveURL(/puzzle=1\.sudoku\.4\.1001002000000000/);
  await expect(page.locator(".square.conflicting")).toHaveCount(2);
});

test("an old draft that fills the storage can move to a file, which makes room", async ({ nabla, page }) => {
  await nabla.visit();
  const length = await page.evaluate(() => {
    let fits = 0;
    for (let more = 2 ** 24; more >= 1; more /= 2) {
      try {
        const drafts = [{ id: "old", text: "#".repeat(fits + more) }];
        localStorage["nabla.drafts"] = JSON.stringify({ format: 1, drafts });
        fits += more;
      } catch {
        // Over the quota, so a smaller step is next.
      }
    }
    return fits;
  });
  await nabla.type("new or draft");
  await expect(page.getByText("will not store the draft")).toBeVisible();
  expect((await storedDrafts(page)).map(({ id }) => id)).toEqual(["old"]);
  expect((await nabla.download("Move it to a file")).bytes).toHaveLength(length);
  await expect(page.getByText("will not store the draft")).toHaveCount(0);
  expect((await storedDrafts(page)).map(({ text }) => text)).toEqual(["new or draft"]);
});

test("a text that is too long for the editor is refused, and can be opened without it", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.type("a or b");
  await nabla.editor.evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", `${"# a long comment\n".repeat(250_000)}x or y or z`);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(page.locator(".fault")).toContainText("the editor takes up to 4,000,000 characters");
  await expect(nabla.editor).toHaveText("a or b");
  await nabla.press("Open it without the editor");
  await nabla.expectCounts([7]);
  expect((await storedDrafts(page)).map(({ text }) => text)).toEqual(["a or b"]);
});
