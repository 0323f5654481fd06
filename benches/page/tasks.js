// The longest main-thread task in each view, from Chromium's trace of a tour through it.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, say } from "../../tools/shell.js";
import { atMost } from "../row.js";
import { median } from "../sampling.js";
import { ms } from "./driving.js";
import { MARK_PREFIX, PREPARING, Visitor } from "./visitor.js";

/** @typedef {{ name: string, what: string, run: (visitor: Visitor) => Promise<void> }} Tour */
/** @typedef {{ action: string, elapsed: number, cpu: number }} Task In milliseconds. */
/** @typedef {{ name: string, tid: number, pid: number, ts: number, dur?: number, tdur?: number }} TraceEvent */

const MOST_FRAMES = 12;
const TASKS = "disabled-by-default-devtools.timeline";
const MARKS = "blink.user_timing";
const LAST_MARK = "The tour is over";

/**
 * The longest task of each action, longest first. A task belongs to the last action that was marked before it ended.
 * @param {TraceEvent[]} events
 * @returns {Task[]}
 */
function longestTasks(events) {
  const marks = events
    .filter(({ name }) => name.startsWith(MARK_PREFIX))
    .map((mark) => ({ ...mark, name: mark.name.slice(MARK_PREFIX.length) }))
    .sort((a, b) => a.ts - b.ts);
  const mainThread = marks.find(({ name }) => name === LAST_MARK);
  if (!mainThread) throw new Error("The trace ends before the tour does.");

  /** @type {Map<string, Task>} */
  const longest = new Map();
  for (const { name, pid, tid, ts, dur = 0, tdur = 0 } of events) {
    if (name !== "RunTask" || pid !== mainThread.pid || tid !== mainThread.tid) continue;
    const action = marks.findLast((mark) => mark.ts <= ts + dur)?.name ?? PREPARING;
    if (action === PREPARING || action === LAST_MARK) continue;
    const task = { action, elapsed: dur / 1000, cpu: tdur / 1000 };
    if (task.elapsed > (longest.get(action)?.elapsed ?? 0)) longest.set(action, task);
  }
  return [...longest.values()].sort((a, b) => b.elapsed - a.elapsed);
}

/**
 * Takes the tour, and keeps its trace in target/traces/, which the browser's developer tools can open.
 * @param {import("./driving.js").Page} page
 * @param {Tour} tour
 * @returns {Promise<Task[]>}
 */
async function traceTour(page, { name, run }) {
  const browser = page.context().browser();
  if (!browser) throw new Error("The page has no browser to trace.");
  const visitor = new Visitor(page);
  let trace;
  await browser.startTracing(page, { categories: [TASKS, MARKS] });
  try {
    await run(visitor);
    await visitor.mark(LAST_MARK);
  } catch (error) {
    throw new Error(`The tour "${name}" stopped at: ${visitor.action}`, { cause: error });
  } finally {
    trace = await browser.stopTracing();
  }
  const folder = join(root, "target/traces");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.json`), trace);
  return longestTasks(JSON.parse(trace.toString()).traceEvents);
}

/**
 * @param {Tour} tour
 * @param {import("./driving.js").Visit} visit
 * @param {number} frame The time of an idle frame.
 */
async function measureTour(tour, visit, frame) {
  const what = `Longest task in ${tour.what}, in idle frames`;
  say(`Taking the tour "${tour.name}"`);
  try {
    const tasks = await visit("#example=paper", (page) => traceTour(page, tour));
    for (const { action, elapsed, cpu } of tasks) {
      if (elapsed > MOST_FRAMES * frame) say(`A task of ${ms(elapsed)}, with ${ms(cpu)} of CPU (${action})`);
    }
    const [longest] = tasks;
    if (!longest) throw new Error("The trace has no tasks.");
    const detail = `${ms(longest.elapsed)} against ${ms(frame)} (${longest.action})`;
    return atMost(what, longest.elapsed / frame, MOST_FRAMES, detail);
  } catch (error) {
    // The other figures are still printed.
    console.error(error);
    process.exitCode = 1;
    return atMost(what, NaN, MOST_FRAMES, "The tour failed, so nothing was measured");
  }
}

/**
 * @param {Tour[]} tours
 * @param {import("./driving.js").Visit} visit
 * @param {number[]} idle
 */
export async function measureTasks(tours, visit, idle) {
  const rows = [];
  for (const tour of tours) rows.push(await measureTour(tour, visit, median(idle)));
  return rows;
}
