// Runs the tests: all of them, the quick ones, or the suites and files that are named. See docs/contributing.md.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ENGINE_NAMES, findBrowser, howToGet, tryToInstallHeadlessShell, requireBrowser } from "./browsers.js";
import { fail, root, run, say } from "./shell.js";

/** The page's worker pools keep idle threads, so a test of its logic never exits by itself. */
const LOGIC_FLAGS = ["--import=./tests/logic/support/platform.js", "--enable-source-maps", "--test-force-exit"];

/** These test the build's own tools, and start a bundler or npm. */
const TOOL_TESTS = ["dev.test.js", "set-up.test.js"];
/** Each property test tries this many cases in the quick tests, in place of 256. */
const QUICK_CASES = { PROPTEST_CASES: "32" };

const { values: flags, positionals } = parseArgs({
  options: { quick: { type: "boolean" }, "every-browser": { type: "boolean" } },
  allowPositionals: true,
});
const [namedSuites, ...words] = positionals;

/** @type {(folder: string, nodeFlags?: string[]) => void} */
function nodeTests(folder, nodeFlags = []) {
  const files = readdirSync(join(root, folder))
    .filter((file) => file.endsWith(".test.js") && (words.length === 0 || words.some((word) => file.includes(word))))
    .filter((file) => !(flags.quick && TOOL_TESTS.includes(file)))
    .map((file) => join(folder, file));
  if (files.length === 0) fail(`${folder} has no such test.`);
  run(process.execPath, [
    ...nodeFlags,
    "--test",
    "--test-reporter=spec",
    `--test-concurrency=${availableParallelism()}`,
    ...files,
  ]);
}

function playwright() {
  const filter = flags.quick ? ["--grep=@quick"] : words;
  run(process.execPath, ["node_modules/@playwright/test/cli.js", "test", ...filter]);
}

/** @type {Record<string, () => void>} */
const SUITES = {
  rust: () => run("cargo", ["test", "--locked", "--quiet", ...words], flags.quick ? QUICK_CASES : {}),
  node: () => nodeTests("tests/node"),
  logic: () => nodeTests("tests/logic", LOGIC_FLAGS),
  chromium: playwright,
  firefox: () => nodeTests("tests/firefox"),
  webkit: () => nodeTests("tests/webkit"),
};
const QUICK_SUITES = ["rust", "node", "logic", "chromium"];

const suites = namedSuites?.split(",") ?? (flags.quick ? QUICK_SUITES : Object.keys(SUITES));
const engines = ENGINE_NAMES.filter((engine) => suites.includes(engine));

// Missing browsers are installed first, so that a failure to install one comes before the long tests.
if (flags["every-browser"]) {
  engines.forEach(requireBrowser);
  tryToInstallHeadlessShell();
} else if (engines.length > 0 && !ENGINE_NAMES.some(findBrowser)) {
  requireBrowser("chromium");
}
const skipped = engines.filter((engine) => !findBrowser(engine));

for (const name of suites) {
  const suite = SUITES[name] ?? fail(`There is no suite "${name}". There are: ${Object.keys(SUITES).join(", ")}.`);
  if (!skipped.some((engine) => engine === name)) suite();
}
for (const engine of skipped) say(`Skipped the tests in ${engine}, which was not found. ${howToGet(engine)}`);
