// Builds everything that is out of date: packages, wasm, fonts, the site.
import { installPackages, refuseLinkToTemporaryClone } from "./packages.js";
import { whenChanged } from "./stamp.js";
import { buildWasm } from "./wasm.js";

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

refuseLinkToTemporaryClone();

await whenChanged("node_modules", ["package-lock.json"], installPackages);

await whenChanged("pkg", ["src", "Cargo.toml", "Cargo.lock", "tools/bindgen", "tools/wasm.js"], buildWasm);

// The rest needs the packages, so it cannot be imported before this point.
await whenChanged("target/fonts", ["tools/fonts.js", "package-lock.json"], async () => {
  await (await import("./fonts.js")).buildFonts();
});

// `npm run dev` bundles the page for itself.
if (!process.argv.includes("--no-site")) {
  await whenChanged("dist", SITE_INPUTS, async () => {
    await (await import("./site.js")).buildSite();
  });
}
