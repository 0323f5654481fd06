// How long a file takes to show, and how long it holds up the page.
import { basename } from "node:path";
import { Instance, randomFormula } from "../../lib/node.js";
import { atMost } from "../row.js";
import { median, ROUNDS } from "../sampling.js";
import { satlibFile } from "../satlib.js";
import { button, fileOf, ms, open } from "./driving.js";

/** @typedef {import("../row.js").Row} Row */
/** @typedef {import("./driving.js").Page} Page */
/** @typedef {(visit: import("./driving.js").Visit, idle: number[]) => Promise<Row[]>} Measure */

/** Long enough for a new page to finish what it does after its own first picture. */
const SETTLE_MS = 700;
const SMALL_VERTICES = 24;
const SMALL_VARIABLES = 10;
/** Clauses on the same variables share a vertex. */
const SMALL_CLAUSES = 26;

/**
 * From choosing the file to the end of the first frame that shows its graph.
 * @type {(page: Page, file: string) => Promise<number>}
 */
async function timeToPicture(page, file) {
  await page.waitForTimeout(SETTLE_MS);
  const watch = await page.evaluateHandle((name) => {
    const isShown = () =>
      document.querySelector(".formula h1")?.textContent === name &&
      document.querySelector(".graph :is(canvas, [data-vertex])");
    const timed = async () => {
      await new Promise((resolve) => addEventListener("input", resolve, { capture: true }));
      const chosen = performance.now();
      while (!isShown()) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - chosen;
    };
    return { time: timed() };
  }, basename(file));
  await page.locator("input[type=file]").setInputFiles(file);
  return watch.evaluate(({ time }) => time);
}

/** @type {(visit: import("./driving.js").Visit, file: string, baseline: string, what: string) => Promise<Row>} */
async function openingAgainst(visit, file, baseline, what) {
  /** @type {(path: string) => Promise<number>} */
  const time = (path) => visit("#example=paper", (page) => timeToPicture(page, path));
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push({ own: await time(file), base: await time(baseline) });
  const own = median(rounds.map((round) => round.own));
  const base = median(rounds.map((round) => round.base));
  return atMost(
    `Opening ${what} to its first picture, against uf20-01`,
    own / base,
    2,
    `${ms(own)} against ${ms(base)}`,
  );
}

/** Random 3SAT with exactly `SMALL_VERTICES` vertices, as a file. */
function smallFile() {
  for (let seed = 1; ; seed++) {
    const text = randomFormula(SMALL_VARIABLES, SMALL_CLAUSES, seed);
    if (new Instance(text).summary().vertices === SMALL_VERTICES) return fileOf("small.cnf", text);
  }
}

/** @type {Measure} */
export async function measureOpening(visit) {
  const large = satlibFile("uf250-01.cnf");
  const baseline = satlibFile("uf20-01.cnf");
  if (!large || !baseline) return [];
  return [
    await openingAgainst(visit, smallFile(), baseline, `a formula of ${SMALL_VERTICES} vertices`),
    await openingAgainst(visit, large, baseline, "uf250-01"),
  ];
}

/**
 * The longest gap between turns of a busy timer, which no task on the main thread can exceed.
 * @type {(page: Page, during: () => Promise<void>) => Promise<number>}
 */
async function longestTask(page, during) {
  const watch = await page.evaluateHandle(() => {
    const seen = { longest: 0, last: performance.now() };
    setInterval(() => {
      const now = performance.now();
      seen.longest = Math.max(seen.longest, now - seen.last);
      seen.last = now;
    });
    return seen;
  });
  await during();
  return watch.evaluate(({ longest }) => longest);
}

/** @type {Measure} */
export async function measureLongestTask(visit, idle) {
  const file = satlibFile("bmc-ibm-1.cnf");
  if (!file) return [];
  const longest = await visit("#example=paper", (page) =>
    longestTask(page, async () => {
      await open(page, file);
      await button(page, "To end").click();
      await page.locator("[data-truth]").waitFor();
    }),
  );
  const what = "Longest task while opening and finishing bmc-ibm-1, in idle frames";
  return [atMost(what, longest / median(idle), 6, `${ms(longest)} against ${ms(median(idle))}`)];
}
