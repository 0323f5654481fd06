import { expect, test } from "./nabla.js";

test("a browser without WebAssembly gets a message", async ({ nabla, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(nabla.url);
  await expect(nabla.alert).toContainText("Nabla needs WebAssembly");
});

test("the first picture needs the main script, the examples, one style sheet and the stepper", async ({
  nabla,
  page,
  context,
}) => {
  const waitedFor = [];
  await context.route(/\.(js|css|wasm)$/, (route) => {
    const file = route.request().url().split("/").at(-1);
    if (!/^(main|examples|nabla_sat_bg)\./.test(file)) return;
    waitedFor.push(file.replace(/\.\w+\./, "."));
    return route.continue();
  });
  // A script that is held back would also hold back the load event, if it happened to be asked for first.
  await page.goto(`${nabla.url}#example=paper`, { waitUntil: "commit" });
  await nabla.expectCounts([5, 5, 5]);
  expect(waitedFor.sort()).toEqual(["examples.js", "main.css", "main.js", "nabla_sat_bg.wasm"]);
});

test("blocked storage and a refused clipboard are said, and stop nothing", async ({ nabla, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "clipboard", { value: undefined });
  });
  await nabla.visit();
  await nabla.type("a or b");
  await nabla.expectCounts([3]);
  await expect(page.getByText("will not store the draft")).toBeVisible();
  await nabla.press("Dark theme");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await nabla.press("Share");
  await nabla.press("Copy: Link to this step");
  await expect(page.getByText("copy it yourself")).toBeVisible();
});

test.describe("after a trap", () => {
  test.use({ expectedErrors: /unreachable/ });

  test("the engine restarts, and the user's text is still there", async ({ nabla, page }) => {
    // The clock is an import of the wasm, so this unwinds through the engine in the middle of a run.
    await page.addInitScript(() => {
      const now = performance.now.bind(performance);
      performance.now = () => {
        if (!window.trapOnce) return now();
        window.trapOnce = false;
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
    await nabla.visit();
    await nabla.type("(a or b) and (not b or c) and not c");
    await nabla.expectCounts([3, 3, 1]);
    await nabla.button("To end").evaluate((button) => {
      window.trapOnce = true;
      button.click();
    });
    await expect(nabla.alert).toContainText("restarted");
    await expect(nabla.editor).toHaveText("(a or b) and (not b or c) and not c");
    await nabla.press("To end");
    await nabla.expectCounts([1, 1, 1]);
  });
});
