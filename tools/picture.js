// `npm run picture`: takes the README's two screenshots from the built site.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { chromiumOptions } from "./browsers.js";
import { serveSite } from "./local-site.js";
import { root } from "./shell.js";

const PICTURES = [
  { file: "twisted-ring.png", link: "#view=hole", ready: ".twin-heading p b" },
  { file: "explore.png", link: "#example=paper", ready: "[data-vertex]" },
];

const [site, browser] = [await serveSite(), await chromium.launch(chromiumOptions())];
for (const { file, link, ready } of PICTURES) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 }, reducedMotion: "reduce" });
  await page.goto(site.url + link);
  await page.locator(ready).nth(2).waitFor();
  for (let step = 0; step < 3; step++) await page.getByRole("button", { name: "Step", exact: true }).click();
  await page.screenshot({ path: join(root, "docs", file) });
}
await browser.close();
site.close();
