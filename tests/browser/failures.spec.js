// When a part fails, or something refuses, the page says so truthfully and goes on.
import { giveName } from "./homework-class.js";
import { expect, test } from "./nabla.js";
import { sheetLink } from "./shapes.js";

const own = (kind, formula) => [{ kind, formula, encoding: "direct", grammar: 2 }];

test.describe("a file that the site no longer has", () => {
  test.use({ expectedErrors: /Failed to load|404|MIME|fetch|importScripts|WebAssembly/ });

  const FILES = {
    "the worker's script": (url) => /solver\..*js$/.test(url),
    // The page's own engine is asked for first.
    "the worker's engine": (url, wasms) => url.endsWith(".wasm") && wasms.push(url) > 1,
    "the view's script": (url) => /homework\..*js$/.test(url),
  };
  for (const [file, isGone] of Object.entries(FILES)) {
    test(`is blamed on the site and not on the link: ${file}`, async ({ nabla, page, context }) => {
      const wasms = [];
      await context.route("**/*", (route) =>
        isGone(route.request().url(), wasms) ? route.fulfill({ status: 404 }) : route.continue(),
      );
      await page.goto(nabla.url + sheetLink(own("rows", "a\na -> b")));
      await expect(nabla.alert).toContainText("the site has been updated. Reload the page.");
      await expect(nabla.alert).not.toContainText("Copy");
      await context.unrouteAll();
      await page.reload();
      await giveName(nabla, "Ada");
    });
  }
});

test.describe("an error", () => {
  test.use({ expectedErrors: /Out of ink/ });

  test("in a picture takes only that picture, which comes back on the next screen", async ({ nabla, page }) => {
    await page.addInitScript(() => {
      const create = Document.prototype.createElementNS;
      Document.prototype.createElementNS = function (space, name, options) {
        if (name === "tspan" && !window.hasInk) throw new Error("Out of ink.");
        return create.call(this, space, name, options);
      };
    });
    await nabla.visit("#example=twisted-ring&view=hole&page=game");
    await expect(nabla.alert).toContainText("This part cannot be shown. Out of ink.");
    await page.locator('button[data-variable="1"]').click();
    await expect(nabla.sentence).toContainText("The liar says");

    await nabla.follow("Explore");
    await expect(page.locator(".stage").getByRole("alert")).toBeVisible();
    await nabla.press("To end");
    await expect(nabla.verdict).toHaveAttribute("data-verdict", "affirmed");
    await page.evaluate(() => (window.hasInk = true));
    await nabla.press("Reset");
    await expect(nabla.alert).toHaveCount(0);
    await expect(page.locator("[data-vertex]").first()).toBeVisible();
  });

  test("that nothing catches is shown", async ({ nabla, page }) => {
    await nabla.visit("#view=experiment&refutations.each=1");
    await page.evaluate(() => {
      URL.createObjectURL = () => {
        throw new Error("Out of ink.");
      };
    });
    await nabla.press("Download CSV");
    await expect(nabla.alert).toContainText("That failed: Out of ink.");
  });
});

test("a model is asked for in the teacher's variables alone", async ({ nabla, page }) => {
  await nabla.visit(sheetLink(own("yes", "a or b or c or d"), { practice: true }));
  await giveName(nabla, "Ada");
  await nabla.press("Yes");
  for (const [name, value] of Object.entries({ a: "F", b: "F", c: "F", d: "T" }))
    await page.getByRole("group", { name, exact: true }).getByRole("button", { name: value }).click();
  await expect(page.locator(".picks [role=group]")).toHaveCount(5);
  await nabla.press("Check");
  await expect(page.getByText("so they are a model")).toBeVisible();
});

test("a proof above the limit of moves is not called complete", async ({ nabla, page }) => {
  const complete = page.getByText(/proof is complete/).filter({ visible: true });
  await nabla.visit(sheetLink(own("prove", "a = b\nb = c\nc = d\nd xor a")));
  await giveName(nabla, "Ada");
  for (const move of ["Split on a", "Split on b", "Let ∇ run", "Let ∇ run"]) await nabla.press(move);
  await expect(page.getByText("This proof takes 2 moves, and the limit is 1.")).toBeVisible();
  await expect(complete).toHaveCount(0);
  await nabla.press("Undo", 3);
  await nabla.press("Let ∇ run", 2);
  await expect(complete).toHaveText("The proof is complete, in 1 move.");
});

test("a click on a pencil mark gives its cell the keys", async ({ nabla, page }) => {
  await nabla.visit("#puzzle=1.sudoku.4.0000000000000000");
  await page.locator(".cell").nth(5).locator(".pencil").first().click();
  await page.keyboard.press("3");
  await expect(page).toHaveURL(/sudoku\.4\.0000030000000000/);
});
