// The gzipped JavaScript, CSS and wasm that a first visit fetches before it shows its first picture.
import { gzipSync } from "node:zlib";
import { atMost } from "../row.js";

/** @typedef {import("./driving.js").Visit} Visit */

const OWN_FORMULA = "(a or b or c) and (not a or d) and (b -> not d)";
const BUDGET_KB = 300;
const FRONT_BUDGET_KB = 150;
const FIRST_VISITS = [
  { what: "the front page", hash: "", budget: FRONT_BUDGET_KB },
  { what: "a bundled example", hash: "#example=paper" },
  {
    what: "a link to one's own formula",
    hash: `#encoding=direct&f=${gzipSync(OWN_FORMULA).toString("base64url")}`,
  },
];

/**
 * A file counts from when the page or a worker asks for it, so nothing that could have arrived is left out.
 * @type {(visit: Visit, hash: string) => Promise<number>}
 */
function weigh(visit, hash) {
  /** @type {Set<string>} */
  const asked = new Set();
  let shown = false;
  /** @param {import("./driving.js").Page} page */
  const watch = async (page) => {
    page.context().on("request", (request) => {
      if (!shown) asked.add(request.url());
    });
    await page.exposeFunction("shown", () => (shown = true));
    await page.addInitScript(() => {
      const look = () => {
        if (document.querySelector("[data-vertex], [data-region]")) Reflect.get(window, "shown")();
        else requestAnimationFrame(look);
      };
      look();
    });
  };
  const sum = async () => {
    const code = [...asked].filter((url) => /\.(js|css|wasm)$/.test(url));
    const sizes = code.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length);
    return (await Promise.all(sizes)).reduce((total, size) => total + size, 0);
  };
  return visit(hash, sum, watch);
}

/** @type {(visit: Visit) => Promise<import("../row.js").Row[]>} */
export async function measureWeight(visit) {
  const rows = [];
  for (const { what, hash, budget = BUDGET_KB } of FIRST_VISITS) {
    const weight = (await weigh(visit, hash)) / 1000;
    rows.push(
      atMost(
        `Code before the first picture of ${what}, against ${budget} kB`,
        weight / budget,
        1,
        `${weight.toFixed(1)} kB`,
      ),
    );
  }
  return rows;
}
