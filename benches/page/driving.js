// What the measurements of the page share.
import { basename } from "node:path";

/** @typedef {import("@playwright/test").Page} Page */
/**
 * Lends a page that has nothing cached, once it shows a vertex. `prepare` comes before it loads.
 * @typedef {<Result>(hash: string, use: (page: Page) => Promise<Result>, prepare?: (page: Page) => Promise<void>) => Promise<Result>} Visit
 */

const FRAMES = 300;

/** @type {(page: Page, name: string) => import("@playwright/test").Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(time: number) => string} */
export const ms = (time) => `${time.toFixed(1)} ms`;

/** @param {Page} page */
export function frameTimes(page) {
  return page.evaluate(async (frames) => {
    /** @type {number[]} */
    const stamps = [];
    while (stamps.length <= frames) stamps.push(await new Promise(requestAnimationFrame));
    return stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? 0));
  }, FRAMES);
}

/** @type {(page: Page, label: string, option: string) => Promise<void>} */
export async function pick(page, label, option) {
  const field = page.getByLabel(label, { exact: true });
  const isFolded = !(await field.isVisible());
  if (isFolded) await page.getByRole("button", { name: /^Options/ }).click();
  await field.selectOption(option);
  if (isFolded) await page.keyboard.press("Escape");
}

/** @type {(page: Page, file: string) => Promise<void>} */
export async function open(page, file) {
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("heading", { name: basename(file) }).waitFor();
  await page.locator(".graph :is(canvas, [data-vertex])").first().waitFor();
}
