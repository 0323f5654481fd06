// Builds everything that is out of date: packages, wasm, fonts, the site.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { npm, root, run, say } from "./shell.js";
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

// npm runs `prepare` when it has just installed the packages, unless it is only packing.
const installedByNpm =
  process.env["npm_lifecycle_event"] === "prepare" && existsSync(join(root, "node_modules/webpack"));

await whenChanged("node_modules", ["package-lock.json"], () => {
  if (installedByNpm) return;
  say("Installing the npm packages");
  run(...npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--dry-run=false"]));
});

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
