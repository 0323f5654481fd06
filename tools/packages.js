// Installs the npm packages that the build needs.
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { ask, fail, npm, root, run, say } from "./shell.js";

/** The npm that runs this script passes its own settings on, and may be installing globally or only pretending to. */
const OWN_SETTINGS = ["--global=false", "--location=project", "--dry-run=false"];

export function installPackages() {
  // npm runs `prepare` when it has just installed the packages, unless it is packing or installing globally.
  if (process.env["npm_lifecycle_event"] === "prepare" && existsSync(join(root, "node_modules/webpack"))) return;
  say("Installing the npm packages");
  run(...npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", ...OWN_SETTINGS]));
}

/**
 * `npm install -g GIT-URL` links the global package to a temporary clone, deletes the clone, and reports success.
 * Only the user can prevent that, so this stops before the build and says how.
 */
export function refuseLinkToTemporaryClone() {
  // npm sets this while it prepares the clone of a git URL.
  const url = process.env["_PACOTE_NO_PREPARE_"]?.split("\n").at(-1);
  const globalFolder = url && ask(...npm(["root", "--global"]));
  if (!globalFolder) return;
  const installed = join(globalFolder, "nabla-sat");
  if (existsSync(installed) && realpathSync(installed) === realpathSync(root)) {
    fail(`npm would link to a temporary clone, and then delete it. Run:\n  npm install -g --install-links ${url}`);
  }
}
