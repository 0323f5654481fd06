// Finds, or installs, the browsers that the tests and the benchmark drive.
import { aptInstall, fail, which } from "./shell.js";

/** Nothing but the page under test may use the network. */
const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/**
 * @param {string} setting An environment variable that may hold the path.
 * @param {string} debianPackage
 * @param {string[]} otherNames
 */
function browser(setting, debianPackage, otherNames) {
  const find = () => process.env[setting] ?? which(debianPackage, ...otherNames);
  if (!find()) aptInstall("a browser for its tests", [debianPackage]);
  return find() ?? fail(`No ${debianPackage} was found. Set ${setting} to its path.`);
}

export function chromiumOptions() {
  return {
    executablePath: browser("NABLA_CHROMIUM", "chromium", ["chromium-browser", "google-chrome"]),
    args: CHROMIUM_FLAGS,
  };
}

export function firefoxPath() {
  return browser("NABLA_FIREFOX", "firefox-esr", ["firefox"]);
}
