// Experiment, at the ends of its settings.
import { exportAs } from "./share.js";

/** @typedef {import("../visitor.js").Visitor} Visitor */

/** A study with the largest settings takes many minutes, and is watched this long after its first points. */
const WATCHED_MS = 1500;

/** These are quick to solve, so they are watched to their end, where the page holds most results. */
const WHOLE_STUDIES = ["page=refutations&refutations.variables=4&refutations.each=2000"];
const LONG_STUDIES = [
  "page=refutations&refutations.variables=100&refutations.each=2000",
  "page=growth&growth.ratio=4&growth.each=500",
  "page=growth&growth.ratio=6&growth.each=500",
  "page=cost&cost.ratio=1&cost.each=200",
  "page=cost&cost.ratio=40&cost.each=200",
];
const LARGEST_GENERATED = [
  "generate.variables=1000000&generate.clauses=1000000",
  "generate.links=400000",
  "generate.rungs=200000",
  "generate.holes=150",
];

/**
 * Comes from another view, so that the last study's points are not taken for this one's.
 * @param {Visitor} visitor
 * @param {string} fields
 */
async function openPage(visitor, fields) {
  await visitor.go("#example=paper", "leave");
  await visitor.see(".explore");
  visitor.subject = fields.replace(/^page=\w+&/, "");
  await visitor.go(`#view=experiment&${fields}`);
}

/** @param {Visitor} visitor */
export async function studies(visitor) {
  for (const fields of WHOLE_STUDIES) {
    await openPage(visitor, fields);
    await visitor.see("[data-study=done]");
    await exportAs(visitor, [/SVG/, /CSV/]);
  }
  for (const fields of LONG_STUDIES) {
    await openPage(visitor, fields);
    await visitor.see(".plot [role=group] > .mark");
    await visitor.watch("[data-study=done]", WATCHED_MS);
  }
}

/** @param {Visitor} visitor */
export async function generators(visitor) {
  for (const [index, fields] of LARGEST_GENERATED.entries()) {
    await openPage(visitor, `page=generate&${fields}`);
    await visitor.click("generate", `.generators form:nth-of-type(${index + 1}) button`);
    await visitor.see(".explore canvas.tiles");
  }
}
