import { cp, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveSite } from "../../tools/local-site.js";
import { expect, Nabla, test } from "./nabla.js";

test.use({ serviceWorkers: "allow" });

const cacheNames = (page) => page.evaluate(() => caches.keys());

/** Visits a copy of the site, which `scenario` may then change under the page, or take off line. */
async function withCopy(page, scenario, quirk) {
  const folder = await mkdtemp(join(tmpdir(), "nabla-site-"));
  await cp("dist", folder, { recursive: true });
  const site = await serveSite(folder, quirk);
  const path = (file) => join(folder, file);
  const change = async (file, from, to) =>
    writeFile(path(file), (await readFile(path(file), "utf8")).replace(from, to));
  try {
    const nabla = new Nabla(page, site.url);
    await nabla.visit("#example=paper&step=3");
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
    await scenario({ nabla, site, path, change });
  } finally {
    site.close();
    await rm(folder, { recursive: true });
  }
}

/** As Cloudflare Pages does. */
function redirectIndex({ url }, response) {
  if (url.endsWith("/index.html")) response.writeHead(308, { Location: url.replace(/index\.html$/, "") }).end();
}

test("every view works offline after one visit, even to a host that redirects index.html", ({ page }) =>
  withCopy(
    page,
    async ({ nabla, site }) => {
      site.close();
      await page.reload();
      await nabla.type("a or b");
      await nabla.expectCounts([3]);
      await nabla.visit("#view=hole");
      await expect(page.locator("[data-twist]")).toHaveCount(1);
      await nabla.follow("Learn");
      await expect(nabla.title).toHaveText("A clause forbids one row");
      await nabla.follow("Experiment");
      await expect(nabla.button("Download CSV")).toBeEnabled();
    },
    redirectIndex,
  ));

test("an update waits to be taken, and keeps the step", ({ page }) =>
  withCopy(page, async ({ nabla, change }) => {
    await change("index.html", "<body>", '<body data-release="next">');
    await change("service-worker.js", /"[0-9a-f]{12}"/, '"next"');
    await page.reload();
    await expect(nabla.button("Update Nabla")).toBeVisible();
    await expect(page.locator("body[data-release]")).toHaveCount(0);
    await nabla.press("Update Nabla");
    await expect(page.locator("body[data-release]")).toHaveCount(1);
    await nabla.expectStep(3);
  }));

test("a tab keeps its parts through updates in another, and they go when it closes", ({ page, context }) =>
  withCopy(page, async ({ nabla, site, path, change }) => {
    // Later releases have other names for their parts.
    for (const file of (await readdir(path("assets"))).filter((name) => name.startsWith("learn."))) {
      await rm(path(`assets/${file}`));
      await change("service-worker.js", `"assets/${file}",`, "");
    }
    const other = new Nabla(await context.newPage(), site.url);
    await other.visit();
    for (const release of ["000000000002", "000000000003"]) {
      await change("service-worker.js", /"[0-9a-f]{12}"/, `"${release}"`);
      await other.page.reload();
      await Promise.all([other.page.waitForEvent("load"), other.press("Update Nabla")]);
    }
    await nabla.follow("Learn");
    await expect(nabla.title).toHaveText("A clause forbids one row");

    await page.close();
    await other.page.reload();
    await expect.poll(() => cacheNames(other.page)).toEqual([expect.stringContaining("000000000003")]);
  }));

test("the cache gives way when another site takes the address", ({ page }) =>
  withCopy(page, async ({ nabla, path }) => {
    await rm(path("service-worker.js"));
    await writeFile(path("index.html"), "<h1>Another project</h1>");
    await page.reload();
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
      .toBe(0);
    await page.reload();
    await expect(nabla.title).toHaveText("Another project");
  }));
