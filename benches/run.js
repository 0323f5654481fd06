// `npm run bench [core|page]`: prints the performance targets as a Markdown table.
import { cpus } from "node:os";
import { fail } from "../tools/shell.js";
import { measureCore } from "./core.js";
import { measurePage } from "./page.js";

const [only] = process.argv.slice(2);
if (only !== undefined && only !== "core" && only !== "page")
  fail("Name the part to measure, core or page, or none for both.");
const rows = [...(only === "page" ? [] : measureCore()), ...(only === "core" ? [] : await measurePage())];

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log("| What | Ratio | Target | Measured |\n| --- | --- | --- | --- |");
for (const { what, ratio, target, met, detail } of rows) {
  console.log(`| ${what} | ${ratio.toPrecision(3)} | ${target}${met ? "" : ": missed"} | ${detail} |`);
}
