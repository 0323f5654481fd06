// Runs every test: the crate, the package and command in Node, and the page in Chromium and Firefox.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { chromiumOptions, firefoxPath } from "./browsers.js";
import { root, run } from "./shell.js";

/** @param {string} folder */
function nodeTests(folder) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.js"));
  run(process.execPath, ["--test", "--test-reporter=spec", ...files.map((file) => join(folder, file))]);
}

// Missing browsers are installed first, so that a lack of rights shows before the long wait.
chromiumOptions();
firefoxPath();

run("cargo", ["test", "--locked", "--quiet"]);
nodeTests("tests/node");
run(process.execPath, ["node_modules/@playwright/test/cli.js", "test"]);
nodeTests("tests/firefox");
