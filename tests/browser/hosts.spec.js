import { pathToFileURL } from "node:url";
import { serveCoursePage } from "../../tools/local-site.js";
import { expect, Nabla, test } from "./nabla.js";

/** Nabla in a frame, on a page of another origin. */
async function withFrame(page, address, sandbox, scenario) {
  const course = await serveCoursePage(address, sandbox);
  try {
    await page.goto(course.url);
    await scenario(page.frames()[1]);
  } finally {
    course.close();
  }
}

test.describe("with no origin of its own", () => {
  // The style sheet asks for the fonts in the ordinary way too. Playwright's block on service workers throws here.
  test.use({ expectedErrors: /woff2|net::ERR_FAILED/, serviceWorkers: "allow" });

  test("in a frame that allows only scripts, the engine, its workers, forms and fonts work", ({ nabla, page }) =>
    withFrame(page, `${nabla.url}#example=twisted-ring`, "allow-scripts", async (frame) => {
      const framed = new Nabla(frame, nabla.url);
      await framed.press("To end");
      await expect(framed.truth).toHaveAttribute("data-truth", "UNSAT");
      await framed.follow("Experiment");
      await framed.follow("Generators");
      await framed.button("Generate").first().click();
      await expect(framed.title).toContainText("Random");
      await expect(frame.locator("[data-vertex]").first()).toBeVisible();
      const loaded = () => [...document.fonts].filter(({ status }) => status === "loaded").map(({ family }) => family);
      expect((await frame.evaluate(loaded)).join()).toMatch(/Nabla Text/);
    }));
});

test("a frame that allows no scripts names the attribute to add", ({ page, site }) =>
  withFrame(page, site.url, "", async (frame) => {
    await expect(frame.locator("noscript code").last()).toHaveText("allow-scripts");
    await expect(frame.locator("noscript code").last()).toBeVisible();
  }));

test("an old browser gets a plain message, whether or not it can read the script", async ({ page, site }) => {
  await page.route(/main\.\w+\.css$/, async (route) => {
    const css = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/css", body: css.replaceAll("color-mix(", "unknown(") });
  });
  const shown = () => page.evaluate(() => document.body.innerText.trim());
  const message = /^This browser is too old for Nabla.*Safari 16\.4.*later one\.$/;
  await page.goto(site.url, { waitUntil: "networkidle" });
  expect(await shown()).toMatch(message);
  await page.route(/main\.\w+\.js$/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "new ^ syntax" }),
  );
  await page.reload();
  expect(await shown()).toMatch(message);
});

test("a page that is opened from the disk says that it needs a server", async ({ page }) => {
  await page.goto(pathToFileURL("dist/index.html").href);
  await expect(page.getByRole("alert")).toContainText("Put its folder on a web server");
});

test("the security policy is in force", async ({ page, site }) => {
  await page.goto(site.url);
  const inlineScriptRan = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return "ran" in window;
  });
  expect(inlineScriptRan).toBe(false);
});
