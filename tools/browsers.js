// Finds, or installs, the browsers that the tests and the benchmark drive.
import { homedir } from "node:os";
import { posix, win32 } from "node:path";
import { aptInstall, ask, fail, isExecutable, which } from "./shell.js";

/** Nothing but the page under test may use the network. */
const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** Chromium without its windows and menus. It needs less than half the CPU time to open a page and step. */
const HEADLESS_SHELL = "chromium-headless-shell";

/** Each engine's environment variable, its Debian packages, and where it is on PATH, in Applications and in Program Files. */
const ENGINES = {
  chromium: {
    variable: "NABLA_CHROMIUM",
    description: "Chrome, Chromium or Edge",
    debian: ["chromium"],
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"],
    mac: ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    windows: [
      "Google/Chrome/Application/chrome.exe",
      "Chromium/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe",
    ],
  },
  firefox: {
    variable: "NABLA_FIREFOX",
    description: "Firefox",
    debian: ["firefox-esr"],
    commands: ["firefox-esr", "firefox"],
    mac: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox/firefox.exe"],
  },
  webkit: {
    variable: "NABLA_WEBKIT",
    description: "WebKitGTK's WebKitWebDriver with Xvfb, on Linux",
    debian: ["webkit2gtk-driver", "xvfb"],
    commands: ["WebKitWebDriver"],
    mac: [],
    windows: [],
  },
};

/** @typedef {keyof typeof ENGINES} Engine */

export const ENGINE_NAMES = /** @type {Engine[]} */ (Object.keys(ENGINES));

/**
 * Where the installers of macOS and Windows put a browser. They leave PATH alone.
 * @param {Engine} engine
 */
export function usualPlaces(engine, { platform, env } = process) {
  const { mac, windows } = ENGINES[engine];
  if (platform === "darwin") {
    const folders = ["/", env["HOME"] ?? homedir()];
    return mac.flatMap((file) => folders.map((folder) => posix.join(folder, "Applications", file)));
  }
  if (platform !== "win32") return [];
  const folders = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].flatMap((name) => env[name] ?? []);
  return windows.flatMap((file) => folders.map((folder) => win32.join(folder, file)));
}

/** @param {Engine} engine */
export function findBrowser(engine) {
  const { variable, commands } = ENGINES[engine];
  const named = process.env[variable];
  if (named && !isExecutable(named)) fail(`${variable} is ${named}, which is not a program.`);
  if (engine === "webkit" && !which("Xvfb")) return undefined;
  return named || (which(...commands) ?? usualPlaces(engine).find(isExecutable));
}

/** @param {Engine} engine */
export function howToGet(engine) {
  const { description, variable } = ENGINES[engine];
  return `Install ${description}, or set ${variable} to its path.`;
}

/** @param {Engine} engine */
export function requireBrowser(engine) {
  if (!findBrowser(engine)) aptInstall("a browser for its tests", ENGINES[engine].debian, howToGet(engine));
  return findBrowser(engine) ?? fail(howToGet(engine));
}

export function chromiumOptions() {
  return { executablePath: requireBrowser("chromium"), args: CHROMIUM_FLAGS };
}

/** For the tests, which open many pages. The benchmark measures the browser that people use. */
export function lightChromiumOptions() {
  const shell = process.env[ENGINES.chromium.variable] ? undefined : which(HEADLESS_SHELL);
  return { ...chromiumOptions(), ...(shell && { executablePath: shell }) };
}

/** The tests pass without it, so it is installed only by root, and only where apt has it. */
export function tryToInstallHeadlessShell() {
  if (!which(HEADLESS_SHELL) && process.getuid?.() === 0 && ask("apt-cache", ["show", HEADLESS_SHELL]))
    aptInstall("a lighter Chromium for its tests", [HEADLESS_SHELL]);
}
