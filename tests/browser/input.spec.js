import { gzipSync } from "node:zlib";
import { pigeonholeFormula, randomFormula } from "../../lib/node.js";
import { expect, test } from "./nabla.js";

const SMALL = "c as SATLIB writes it\np cnf 4  2 \n 1 -2 3 0\n2 3 -4 0\n%\n0\n";

test("a file opens, plain or packed or dropped", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("small.cnf", SMALL);
  await nabla.expectCounts([7, 7]);
  await nabla.open("packed.cnf.gz", gzipSync("p cnf 2 3\n1 2 0\n"));
  await nabla.expectCounts([3]);
  await expect(page.getByRole("list", { name: "Notices" })).toContainText("Line 1");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.cnf"));
    return transfer;
  }, SMALL);
  await page.locator(".graph").dispatchEvent("drop", { dataTransfer });
  await expect(nabla.title).toHaveText("dropped.cnf");
});

test("a bad file leaves the run as it was, and can be mended in the editor", async ({ nabla, page }) => {
  await nabla.visit("#example=paper&step=3");
  await nabla.offer("bad.cnf", "p cnf 3 2\n1 2 3 0\n1 q 3 0\n");
  await expect(nabla.alert).toContainText("bad.cnf was not opened. Line 3, column 3");
  await nabla.expectStep(3);
  await nabla.expectCounts([4, 5, 5]);
  await nabla.press("Show it in the editor");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("q");
  await nabla.press("Go there");
  await page.keyboard.press("Delete");
  await page.keyboard.type("-2");
  await nabla.expectCounts([6]);
});

test("a gzip bomb is refused, and the page works on", async ({ nabla }) => {
  await nabla.visit();
  await nabla.offer("bomb.cnf.gz", gzipSync(Buffer.alloc(200 * 2 ** 20, "1 2 0\n")));
  await expect(nabla.alert).toContainText("64 MiB");
  await nabla.open("small.cnf", SMALL);
  await nabla.expectCounts([7, 7]);
});

test("the graph follows the editor, and a draft survives a mistake and a reload", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.type("(rain ∨ ¬wet) ∧ (wet or cold or not wind)");
  await nabla.expectCounts([3, 7]);
  await nabla.press("Step");
  await expect(nabla.sentence).toContainText("Every row of d₂ has a partner in d₁");
  await nabla.editor.press("End");
  await page.keyboard.insertText(" ∧ )");
  await expect(page.locator(".cm-lintRange-error")).toHaveText(")");
  await nabla.expectStep(1);
  await expect(page).toHaveURL(/step=1&f=/);
  await page.reload();
  await expect(nabla.editor).toHaveText("(rain ∨ ¬wet) ∧ (wet or cold or not wind) ∧ )");
  await nabla.expectCounts([3, 7]);
});

test("the editor shows how its text was read, and one click mends it", async ({ nabla, page }) => {
  const readAs = page.getByRole("group", { name: "Read as" });
  const notices = page.getByRole("list", { name: "Notices" }).or(page.locator("[data-doubt]"));
  await nabla.visit();
  await nabla.type("F := AB + C");
  await expect(readAs.locator(".parts")).toHaveText("AB ∨ C");
  await expect(readAs.getByRole("listitem")).toHaveText(["AB", "C"]);
  await nabla.press("Write “A*B”");
  await expect(nabla.editor).toHaveText("F := A*B + C");
  await expect(readAs.locator(".parts")).toHaveText("(A ∧ B) ∨ C");
  await expect(notices).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(nabla.editor).toHaveText("F := AB + C");
  await expect(notices).toContainText("“AB” was read as one variable");

  await nabla.type("a > b");
  await expect(page.locator(".fault")).toContainText("Line 1, column 3");
  await expect(notices.or(readAs)).toHaveCount(0);
  await nabla.press("Write “->”");
  await expect(readAs.locator(".parts")).toHaveText("a → b");
});

test("an opened file shows how it was read, and its mend opens in the editor", async ({ nabla, page }) => {
  const readAs = page.getByRole("group", { name: "Read as" });
  await nabla.visit();
  await expect(readAs).toHaveCount(0);
  await nabla.open("long.cnf", randomFormula(1000, 4000, 1));
  await expect(readAs.locator(".parts")).toHaveText(/^\(¬?x.* … 3,\d+ more$/);
  const brief = await readAs.getByRole("listitem").count();
  await nabla.press("Show more");
  await expect(readAs.getByRole("listitem").nth(2 * brief)).toBeAttached();
  await nabla.open("short.cnf", "p cnf 2 3\n1 -2 0\n");
  await expect(readAs.locator(".parts")).toHaveText("x₁ ∨ ¬x₂");
  await nabla.press("Correct the header");
  await expect(nabla.editor).toContainText("p cnf 2 1");
  await expect(nabla.title).toHaveText("Your formula");
  await nabla.press("Done");
  await nabla.press("List");
  await expect(readAs).toBeVisible();
  await expect(page.getByRole("list", { name: "Notices" })).toHaveCount(0);
});

test("editing another formula does not overwrite a draft", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.type("first or draft");
  await nabla.expectCounts([3]);
  await nabla.visit("#example=cascade");
  await expect(nabla.title).toHaveText("Cascade");
  await nabla.type("a or second or draft");
  await nabla.expectCounts([7]);
  await nabla.press("Examples");
  await page.getByRole("button", { name: /first or draft/ }).click();
  await expect(nabla.editor).toHaveText("first or draft");
  await nabla.expectCounts([3]);
});

test("formulas with no vertex, or with an empty one, have a verdict at once", async ({ nabla }) => {
  await nabla.visit();
  const cases = [
    ["none.cnf", "p cnf 0 0\n", "affirmed", "SAT"],
    ["empty-clause.cnf", "p cnf 1 2\n1 0\n0\n", "refuted", "UNSAT"],
    ["units.cnf", "p cnf 1 2\n1 0\n-1 0\n", "refuted", "UNSAT"],
  ];
  for (const [name, text, verdict, truth] of cases) {
    await nabla.open(name, text);
    await expect(nabla.verdict).toHaveAttribute("data-verdict", verdict);
    await expect(nabla.truth).toHaveAttribute("data-truth", truth);
  }
});

test("a formula of middling size goes on a canvas, laid out the same each time", async ({ nabla, page }) => {
  const pictures = [];
  for (const name of ["once.cnf", "again.cnf"]) {
    await nabla.visit();
    await nabla.open(name, randomFormula(100, 400, 1));
    await nabla.press("Whole graph");
    await expect(page.locator(".graph canvas")).toBeVisible();
    pictures.push(await page.locator(".graph canvas").evaluate((canvas) => canvas.toDataURL()));
  }
  expect(pictures[1]).toBe(pictures[0]);
  await nabla.pick("Schedule", "Worklist");
  await nabla.pick("Method", "Part B");
  await nabla.press("Step", 5);
  expect(await page.locator(".graph canvas").evaluate((canvas) => canvas.toDataURL())).not.toBe(pictures[0]);
});

test("a large file opens as tiles on the worklist, and the DOM stays small", async ({ nabla, page }) => {
  await nabla.visit();
  const chain = Array.from({ length: 60_000 }, (_, index) => `${-(index + 1)} ${index + 2} 0`);
  await nabla.open("chain.cnf", ["1 0", ...chain].join("\n"));
  await expect(page.locator("canvas.tiles")).toBeVisible();
  await expect(page.getByLabel("Schedule")).toHaveValue("worklist");
  await nabla.press("Step");
  await expect(nabla.sentence).toHaveText("x₁ is true, so two rows have no partner. That makes x₂ true.");
  await nabla.press("To end");
  await expect(nabla.truth).toHaveAttribute("data-truth", "SAT");
  const list = page.getByRole("group", { name: "Clauses by vertex" });
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(list).toContainText("d₆₀₀₀₁");
  expect(await page.locator("*").count()).toBeLessThan(1000);
});

test("Cancel stops the exact solver, and a long run", async ({ nabla, page }) => {
  await nabla.visit();
  await nabla.open("hard.cnf", pigeonholeFormula(14));
  await nabla.pick("Schedule", "Worklist");
  await nabla.verdict.getByRole("button", { name: "Cancel" }).click();
  await expect(nabla.verdict).toContainText("Cancelled.");
  await expect(nabla.truth).toHaveCount(0);
  await nabla.pick("Schedule", "Sweep");
  await nabla.pick("Method", "Search");
  await nabla.press("To end");
  await page.getByRole("group", { name: "Run" }).getByRole("button", { name: "Cancel" }).click();
  const stopped = Number(await nabla.position.getAttribute("data-position"));
  await nabla.press("Step");
  await nabla.expectStep(stopped + 1);
});

test("Cancel stops a file from opening", async ({ nabla, context }) => {
  await nabla.visit("#example=paper&step=3");
  // The reader never arrives, as on a stalled connection.
  await context.route("**/{layout,solver}.*.js", () => {});
  await nabla.offer("slow.cnf", SMALL);
  await nabla.press("Cancel");
  await nabla.expectStep(3);
  await context.unrouteAll();
  await nabla.open("small.cnf", SMALL);
});
