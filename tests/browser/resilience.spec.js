import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveSite } from "../../tools/local-site.js";
import { expect, Nabla, test } from "./nabla.js";

test("a browser without WebAssembly gets a message", async ({ nabla, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(nabla.url);
  await expect(nabla.alert).toContainText("Nabla needs WebAssembly");
});

test("the first picture needs one script, one style sheet and the stepper", async ({ nabla, context }) => {
  const waitedFor = [];
  await context.route(/\.(js|css|wasm)$/, (route) => {
    const file = route.request().url().split("/").at(-1);
    if (!/^(main|nabla_sat_bg)\./.test(file)) return;
    waitedFor.push(file.replace(/\.\w+\./, "."));
    return route.continue();
  });
  await nabla.visit();
  await nabla.expectCounts([5, 5, 5]);
  expect(waitedFor.sort()).toEqual(["main.css", "main.js", "nabla_sat_bg.wasm"]);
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

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const controlled = (page) =>
    expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

  test("every view works offline after one visit", async ({ page }) => {
    const site = await serveSite();
    const nabla = new Nabla(page, site.url);
    try {
      await nabla.visit();
      await controlled(page);
    } finally {
      site.close();
    }
    await page.reload();
    await nabla.type("a or b");
    await nabla.expectCounts([3]);
    await nabla.follow("The hole");
    await expect(page.locator("[data-twist]")).toHaveCount(1);
    await nabla.follow("Learn");
    await expect(nabla.title).toHaveText("A clause forbids one row");
    await nabla.follow("Experiment");
    await expect(nabla.button("Download CSV")).toBeEnabled();
  });

  /** Visits a copy of the site, which `scenario` may then change under the page. */
  async function withCopy(page, scenario) {
    const folder = await mkdtemp(join(tmpdir(), "nabla-site-"));
    await cp("dist", folder, { recursive: true });
    const site = await serveSite(folder);
    try {
      const nabla = new Nabla(page, site.url);
      await nabla.visit("#example=paper&step=3");
      await controlled(page);
      await scenario(nabla, (file) => join(folder, file));
    } finally {
      site.close();
      await rm(folder, { recursive: true });
    }
  }

  test("an update waits to be taken, and keeps the step", ({ page }) =>
    withCopy(page, async (nabla, path) => {
      const change = async (file, from, to) =>
        writeFile(path(file), (await readFile(path(file), "utf8")).replace(from, to));
      await change("index.html", "<body>", '<body data-release="next">');
      await change("service-worker.js", /"[0-9a-f]{12}"/, '"next"');
      await page.reload();
      await expect(nabla.button("Update Nabla")).toBeVisible();
      await expect(page.locator("body[data-release]")).toHaveCount(0);
      await nabla.press("Update Nabla");
      await expect(page.locator("body[data-release]")).toHaveCount(1);
      await nabla.expectStep(3);
    }));

  test("the cache gives way when another site takes the address", ({ page }) =>
    withCopy(page, async (nabla, path) => {
      await rm(path("service-worker.js"));
      await writeFile(path("index.html"), "<h1>Another project</h1>");
      await page.reload();
      await expect
        .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
        .toBe(0);
      await page.reload();
      await expect(nabla.title).toHaveText("Another project");
    }));
});
