// How long the page takes to answer Step, Back and a seek, and how evenly it plays.
import { atMost } from "../row.js";
import { median, percentile } from "../sampling.js";
import { satlibFile } from "../satlib.js";
import { button, frameTimes, ms, open, pick } from "./driving.js";

/** @typedef {import("../row.js").Row} Row */
/** @typedef {import("./driving.js").Page} Page */

const CLICKS = 60;
const PAUSE_MS = 40;

/**
 * From the input to the end of the frame that shows it. Each input comes just after a frame starts,
 * so the wait for a frame is not counted.
 * @param {Page} page
 * @param {("Step" | "Back" | "Seek")[]} inputs Made in turn, again and again.
 */
function inputToPaint(page, inputs) {
  return page.evaluate(
    async ({ inputs, clicks, pause }) => {
      const slider = /** @type {HTMLInputElement} */ (document.querySelector("input[type=range]"));
      const start = slider.valueAsNumber;
      /** @type {Record<string, number[]>} */
      const times = {};
      for (let round = 0; round < clicks; round++) {
        for (const input of inputs) {
          await new Promise((resolve) => setTimeout(resolve, pause));
          await new Promise(requestAnimationFrame);
          const before = performance.now();
          if (input === "Seek") {
            slider.valueAsNumber = round % 2 === 0 ? start / 2 : start;
            slider.dispatchEvent(new Event("input", { bubbles: true }));
          } else {
            [...document.querySelectorAll("button")].find(({ textContent }) => textContent === input)?.click();
          }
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
    { inputs, clicks: CLICKS, pause: PAUSE_MS },
  );
}

/** @type {(page: Page, where: string, idle: number[]) => Promise<Row>} */
async function stepInFrames(page, where, idle) {
  const times = (await inputToPaint(page, ["Step"]))["Step"] ?? [];
  if (await button(page, "Step").isDisabled()) throw new Error(`The run ended before all steps ${where} were timed.`);
  const step = median(times);
  const frame = median(idle);
  const detail = `${ms(step)} against ${ms(frame)}; 95th percentile ${ms(percentile(95, times))}`;
  return atMost(`Step ${where}, in idle frames`, step / frame, 0.5, detail);
}

/** @type {(page: Page, file: string, idle: number[]) => Promise<Row[]>} */
async function measureSearch(page, file, idle) {
  await button(page, "Step").click({ clickCount: 2 });
  const baseline = median((await inputToPaint(page, ["Step", "Back"]))["Step"] ?? []);
  await open(page, file);
  // On the worklist every step removes rows, which is the most to draw.
  await pick(page, "Schedule", "worklist");
  await pick(page, "Method", "search");
  await page.locator("[data-truth]").waitFor();
  await page.getByRole("slider").fill("300");
  const early = await stepInFrames(page, "300 steps into a search of uf250-01", idle);
  await page.getByRole("slider").fill("10000");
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
    await pick(page, "Speed", speed);
    await button(page, "Play").click();
    const playing = percentile(95, await frameTimes(page));
    const still = percentile(95, idle);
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
  return [early, ...rows];
}

/** @type {(visit: import("./driving.js").Visit, idle: number[]) => Promise<Row[]>} */
export async function measureStepping(visit, idle) {
  const small = await visit("#example=dead-end&method=rooted", (page) =>
    stepInFrames(page, "of Rooted on dead-end", idle),
  );
  const file = satlibFile("uf250-01.cnf");
  return [small, ...(file ? await visit("#example=paper", (page) => measureSearch(page, file, idle)) : [])];
}
