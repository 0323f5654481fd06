// What the measurements of the page share.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../../tools/shell.js";

/** @typedef {import("@playwright/test").Page} Page */
/**
 * Opens a page with nothing cached, calls `use` once it shows a vertex, and closes it. `prepare` is called before it loads.
 * @typedef {<Result>(hash: string, use: (page: Page) => Promise<Result>, prepare?: (page: Page) => Promise<void>) => Promise<Result>} Visit
 */

const FRAMES = 300;

/** @type {(page: Page, name: string) => import("@playwright/test").Locator} */
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(time: number) => string} */
export const ms = (time) => `${time.toFixed(1)} ms`;

/**
 * The path of a new file with this text.
 * @param {string} name
 * @param {string} text
 */
export function fileOf(name, text) {
  const folder = join(root, "target/bench");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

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
