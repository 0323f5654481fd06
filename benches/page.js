// The page's speed in Chromium, each figure against a baseline from the same run.
import { chromium } from "@playwright/test";
import { basename } from "node:path";
import { chromiumOptions } from "../tools/browsers.js";
import { serveSite } from "../tools/local-site.js";
import { atMost } from "./row.js";
import { median } from "./sampling.js";
import { satlibFile } from "./satlib.js";

/** @typedef {import("./row.js").Row} Row */
/** @typedef {import("@playwright/test").Page} Page */

const FRAMES = 300;
const CLICKS = 60;
const INTO_SEARCH = 10_000;

/** @type {(page: Page, name: string) => import("@playwright/test").Locator} */
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** @type {(times: number[]) => number} */
const percentile95 = (times) => times.toSorted((a, b) => a - b)[Math.floor(0.95 * times.length)] ?? NaN;

/** @param {Page} page */
function frameTimes(page) {
  return page.evaluate(async (frames) => {
    /** @type {number[]} */
    const stamps = [];
    while (stamps.length <= frames) stamps.push(await new Promise(requestAnimationFrame));
    return stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? 0));
  }, FRAMES);
}

/**
 * From the input to the end of the frame that shows it. Each input comes just after a frame starts, so no wait for the next is counted.
 * @param {Page} page
 * @param {("Step" | "Back" | "Seek")[]} inputs Made in turn, again and again.
 */
function inputToPaint(page, inputs) {
  return page.evaluate(
    async ({ inputs, clicks }) => {
      const slider = /** @type {HTMLInputElement} */ (document.querySelector("input[type=range]"));
      const start = slider.valueAsNumber;
      /** @type {Record<string, number[]>} */
      const times = {};
      for (let round = 0; round < clicks; round++) {
        for (const input of inputs) {
          await new Promise((resolve) => setTimeout(resolve, 40));
          await new Promise(requestAnimationFrame);
          const before = performance.now();
          if (input === "Seek") {
            slider.valueAsNumber = round % 2 === 0 ? start / 2 : start;
            slider.dispatchEvent(new Event("input", { bubbles: true }));
          } else [...document.querySelectorAll("button")].find(({ textContent }) => textContent === input)?.click();
          // A message posted during a frame is delivered once that frame has been painted.
          const { port1, port2 } = new MessageChannel();
          await new Promise((resolve) => {
            port1.onmessage = resolve;
            port2.postMessage(0);
          });
          (times[input] ??= []).push(performance.now() - before);
        }
      }
      return times;
    },
    { inputs, clicks: CLICKS },
  );
}

/** @type {(page: Page, file: string) => Promise<void>} */
async function open(page, file) {
  await page.locator("input[type=file]").setInputFiles(file);
  await page.getByRole("heading", { name: basename(file) }).waitFor();
  await page.locator(".graph canvas").waitFor();
}

/**
 * The longest gap between turns of a busy timer, which no task on the main thread can exceed.
 * @type {(page: Page, during: () => Promise<void>) => Promise<number>}
 */
async function longestTask(page, during) {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0, last: performance.now() };
    setInterval(() =>
      Object.assign(seen, { longest: Math.max(seen.longest, performance.now() - seen.last), last: performance.now() }),
    );
    return seen;
  });
  await during();
  return watch.evaluate(({ longest }) => longest);
}

/** @type {(time: number) => string} */
const ms = (time) => `${time.toFixed(1)} ms`;

/** @type {(page: Page, file: string, idle: number[]) => Promise<Row[]>} */
async function measureStepping(page, file, idle) {
  await button(page, "Step").click({ clickCount: 2 });
  const baseline = median((await inputToPaint(page, ["Step", "Back"]))["Step"] ?? []);
  await open(page, file);
  // On the worklist every step removes rows, which is the most to draw.
  await page.getByLabel("Schedule").selectOption("worklist");
  await page.getByLabel("Method").selectOption("search");
  await page.locator("[data-truth]").waitFor();
  await page.getByRole("slider").fill(String(INTO_SEARCH));
  const times = { ...(await inputToPaint(page, ["Step", "Back"])), ...(await inputToPaint(page, ["Seek"])) };
  const rows = Object.entries(times).map(([input, all]) =>
    atMost(
      `${input} 10,000 steps into a search of uf250-01, against a Step of the paper's example`,
      median(all) / baseline,
      2,
      `${ms(median(all))} against ${ms(baseline)}`,
    ),
  );
  for (const speed of ["Normal", "Fast"]) {
    await page.getByLabel("Speed").selectOption(speed);
    await button(page, "Play").click();
    const [playing, still] = [percentile95(await frameTimes(page)), percentile95(idle)];
    await button(page, "Pause").click();
    rows.push(
      atMost(
        `Play at ${speed} on uf250-01, 95th percentile frame, against an idle page`,
        playing / still,
        1.25,
        `${ms(playing)} against ${ms(still)}`,
      ),
    );
  }
  return rows;
}

/** @type {(page: Page, file: string, idle: number[]) => Promise<Row[]>} */
async function measureOpening(page, file, idle) {
  const longest = await longestTask(page, async () => {
    await open(page, file);
    await button(page, "To end").click();
    await page.locator("[data-truth]").waitFor();
  });
  return [
    atMost(
      "Longest task while opening and finishing bmc-ibm-1, in idle frames",
      longest / median(idle),
      6,
      `${ms(longest)} against ${ms(median(idle))}`,
    ),
  ];
}

/** @returns {Promise<Row[]>} */
export async function measurePage() {
  const [site, browser] = [await serveSite(), await chromium.launch(chromiumOptions())];
  try {
    /** @type {Row[]} */
    const rows = [];
    for (const [name, measure] of Object.entries({
      "uf250-01.cnf": measureStepping,
      "bmc-ibm-1.cnf": measureOpening,
    })) {
      const file = satlibFile(name);
      if (!file) continue;
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      page.setDefaultTimeout(120_000);
      await page.goto(site.url);
      await page.locator("[data-vertex]").first().waitFor();
      rows.push(...(await measure(page, file, await frameTimes(page))));
      await page.close();
    }
    return rows;
  } finally {
    await browser.close();
    site.close();
  }
}
