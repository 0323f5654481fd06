// Builds everything that is out of date: packages, wasm, fonts, the site.
import { installPackages, refuseLinkToTemporaryClone } from "./packages.js";
import { whenChanged } from "./stamp.js";
import { buildWasm, draftWasm } from "./wasm.js";

const CORE_INPUTS = ["src", "Cargo.toml", "Cargo.lock", "tools/bindgen", "tools/wasm.js"];
const SITE_INPUTS = [
  "www",
  "pkg",
  "examples",
  "index.html",
  "webpack.config.js",
  "tools",
  "target/fonts",
  "package-lock.json",
];

/** A draft is quick to make, and is not optimised. */
const isDraft = process.argv.includes("--draft");
const kind = isDraft ? "draft" : "release";

refuseLinkToTemporaryClone();

await whenChanged("node_modules", ["package-lock.json"], installPackages);

await whenChanged("pkg", CORE_INPUTS, isDraft ? draftWasm : buildWasm, kind);

// The rest needs the packages, so it cannot be imported before this point.
await whenChanged("target/fonts", ["tools/fonts.js", "package-lock.json"], async () => {
  await (await import("./fonts.js")).buildFonts();
});

// `npm run dev` bundles the page for itself.
if (!process.argv.includes("--no-site")) {
  const bundle = async () => (await import("./site.js")).buildSite(isDraft);
  await whenChanged("dist", SITE_INPUTS, bundle, kind);
}
