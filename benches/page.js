// Runs a measurement of the page in Chromium, with the frames of an idle page as its baseline.
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../tools/browsers.js";
import { serveSite } from "../tools/local-site.js";
import { frameTimes } from "./page/driving.js";

/** @param {(visit: import("./page/driving.js").Visit, idle: number[]) => Promise<import("./row.js").Row[]>} measure */
export async function inBrowser(measure) {
  const site = await serveSite();
  const browser = await chromium.launch(chromiumOptions());
  /** @type {import("./page/driving.js").Visit} */
  const visit = async (hash, use, prepare) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    try {
      page.setDefaultTimeout(120_000);
      await prepare?.(page);
      await page.goto(site.url + hash);
      await page.locator("[data-vertex], [data-region]").first().waitFor();
      return await use(page);
    } finally {
      await page.close();
    }
  };
  try {
    return await measure(visit, await visit("#example=paper", frameTimes));
  } finally {
    await browser.close();
    site.close();
  }
}
