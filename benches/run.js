// `npm run bench [PART…]`: prints the performance targets as a Markdown table.
import { cpus } from "node:os";
import { fail } from "../tools/shell.js";
import { measureCore } from "./core.js";
import { measureMarking } from "./marking.js";
import { inBrowser } from "./page.js";
import { measureLongestTask, measureOpening } from "./page/opening.js";
import { measureStepping } from "./page/stepping.js";
import { measureTasks } from "./page/tasks.js";
import { TOURS } from "./page/tours/index.js";
import { measureWeight } from "./page/weight.js";
import { measureProofs } from "./proofs.js";
import { measureWidths } from "./widths.js";

const PARTS = [
  { names: ["core"], measure: measureCore },
  { names: ["core", "proofs"], measure: measureProofs },
  { names: ["core", "widths"], measure: measureWidths },
  { names: ["core", "marking"], measure: measureMarking },
  { names: ["page", "weight"], measure: () => inBrowser(measureWeight) },
  { names: ["page", "stepping"], measure: () => inBrowser(measureStepping) },
  { names: ["page", "opening"], measure: () => inBrowser(measureOpening) },
  { names: ["page", "opening"], measure: () => inBrowser(measureLongestTask) },
  { names: ["page", "tasks", ...TOURS.map(({ name }) => name)], measure: measureTours },
];

const asked = process.argv.slice(2);
const known = new Set(PARTS.flatMap(({ names }) => names));
if (!asked.every((name) => known.has(name)))
  fail(`Name the parts to measure, of ${[...known].join(", ")}, or none for all.`);

/** @param {string[]} names */
function isAsked(names) {
  return asked.length === 0 || names.some((name) => asked.includes(name));
}

function measureTours() {
  const tours = TOURS.filter(({ name }) => isAsked(["page", "tasks", name]));
  return inBrowser((visit, idle) => measureTasks(tours, visit, idle));
}

const rows = [];
for (const { names, measure } of PARTS) {
  if (isAsked(names)) rows.push(...(await measure()));
}

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log("| What | Ratio | Target | Measured |\n| --- | --- | --- | --- |");
for (const { what, ratio, target, met, detail } of rows) {
  console.log(`| ${what} | ${ratio.toPrecision(3)} | ${target}${met ? "" : ": missed"} | ${detail} |`);
}
