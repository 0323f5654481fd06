import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { requireBrowser } from "../../tools/browsers.js";
import { serveSite } from "../../tools/local-site.js";
import { root } from "../../tools/shell.js";

test("Firefox steps, opens a file and walks the twisted ring", { timeout: 180_000 }, async (context) => {
  const site = await serveSite();
  context.after(site.close);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: requireBrowser("firefox"),
    defaultViewport: { width: 1280, height: 720 },
    timeout: 90_000,
  });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));

  const click = async (text) =>
    (await page.waitForSelector(`::-p-xpath(//*[self::button or self::a][.="${text}"])`)).click();
  const attributes = async (name, awaited) => {
    await page.waitForSelector(`[${name}="${awaited}"]`);
    return page.$$eval(`[${name}]`, (all, attribute) => all.map((element) => element.getAttribute(attribute)), name);
  };

  await page.goto(site.url);
  await page.waitForSelector("[data-region]");
  await click("Explore");
  for (let step = 0; step < 3; step++) await click("Step");
  assert.deepEqual(await attributes("data-admissible", "4"), ["4", "5", "5"]);

  await (await page.$("input[type=file]")).uploadFile(join(root, "examples/twisted-ring.cnf"));
  assert.deepEqual(await attributes("data-admissible", "1"), ["6", "6", "6", "1"]);
  await click("To end");
  assert.deepEqual(await attributes("data-truth", "UNSAT"), ["UNSAT"]);

  await click("Counterexample");
  await page.waitForSelector("[data-twist]");
  for (let stop = 0; stop < 3; stop++) await click("Step");
  assert.deepEqual(await attributes("data-marker", "1,2:FF"), ["1,2:FF", "1,2:TT"]);
  assert.deepEqual(errors, []);
});
