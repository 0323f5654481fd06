import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { usualPlaces } from "../../tools/browsers.js";
import { npm } from "../../tools/shell.js";
import { root } from "./support.js";

/** Runs a script on a system that says it is macOS, and has only a home folder with these programs in it. */
function onBareMac(context, programs, args) {
  const home = mkdtempSync(join(tmpdir(), "nabla-home-"));
  context.after(() => rmSync(home, { recursive: true }));
  for (const program of programs) {
    mkdirSync(dirname(join(home, program)), { recursive: true });
    writeFileSync(join(home, program), "", { mode: 0o755 });
  }
  const pretend = `data:text/javascript,Object.defineProperty(process,"platform",{value:"darwin"})`;
  const options = { cwd: root, env: { HOME: home, PATH: home }, encoding: "utf8" };
  return { home, ...spawnSync(process.execPath, ["--import", pretend, ...args], options) };
}

const skip = process.platform !== "linux" && "The system's own browsers would be found.";

test("npm is started through Node, since on Windows it is a batch file", () => {
  const windows = { platform: "win32", execPath: join("nodejs", "node.exe"), env: {} };
  const beside = join("nodejs", "node_modules", "npm", "bin", "npm-cli.js");
  assert.deepEqual(npm(["ci"], windows), [windows.execPath, [beside, "ci"]]);
  const env = { npm_execpath: join("elsewhere", "npm-cli.js") };
  assert.deepEqual(npm(["ci"], { ...windows, env }), [windows.execPath, [env.npm_execpath, "ci"]]);
  assert.match(spawnSync(...npm(["--version"]), { encoding: "utf8" }).stdout, /^\d+\.\d+/);
});

/** A git repository of a tiny package that is set up as Nabla is. Its build needs a development dependency. */
function tinyRepository(folder) {
  const manifest = {
    name: "nabla-sat",
    version: "1.0.0",
    type: "module",
    bin: "built.js",
    scripts: { prepare: "node build.js" },
    devDependencies: { bundler: "file:bundler" },
  };
  const files = {
    "package.json": JSON.stringify(manifest),
    "bundler/package.json": JSON.stringify({ name: "bundler", version: "1.0.0", type: "module" }),
    "bundler/index.js": `export default '#!/usr/bin/env node\\nconsole.log("It was built.")';`,
    "build.js": `import { writeFileSync } from "node:fs";
      import { installPackages, refuseLinkToTemporaryClone } from "./tools/packages.js";
      refuseLinkToTemporaryClone();
      installPackages();
      writeFileSync("built.js", (await import("bundler")).default);`,
  };
  mkdirSync(join(folder, "bundler"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  for (const name of ["tools/packages.js", "tools/shell.js"]) cpSync(join(root, name), join(folder, name));
  execFileSync(...npm(["install", "--package-lock-only", "--ignore-scripts", "--no-audit"]), { cwd: folder });
  const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false", "commit", "-m", "All");
  return `git+${pathToFileURL(folder)}`;
}

test("a global install from git says which flag it needs, and works with it", (context) => {
  const scratch = mkdtempSync(join(tmpdir(), "nabla-global-"));
  context.after(() => rmSync(scratch, { recursive: true }));
  const url = tinyRepository(join(scratch, "repository"));
  const prefix = join(scratch, "prefix");
  const options = { cwd: scratch, encoding: "utf8" };
  const install = ["install", "--global", "--prefix", prefix, "--cache", join(scratch, "cache"), "--no-audit", url];

  // An npm that no longer links to its clone needs no flag.
  const plain = spawnSync(...npm(install), options);
  if (plain.status !== 0) {
    assert.ok(plain.stderr.includes(`npm install -g --install-links ${url}`), plain.stderr);
    const flagged = spawnSync(...npm([...install, "--install-links"]), options);
    assert.equal(flagged.status, 0, flagged.stderr);
  }
  const globalFolder = execFileSync(...npm(["root", "--global", "--prefix", prefix]), options).trim();
  assert.equal(execFileSync(process.execPath, [join(globalFolder, "nabla-sat/built.js")], options), "It was built.\n");
});

test("browsers are sought where Windows installs them", () => {
  const env = { ProgramFiles: "C:\\Program Files", "ProgramFiles(x86)": "C:\\Program Files (x86)" };
  const places = (engine) => usualPlaces(engine, { platform: "win32", env });
  assert.ok(places("chromium").includes("C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe"));
  assert.ok(places("firefox").includes("C:\\Program Files\\Mozilla Firefox\\firefox.exe"));
});

test("a browser in Applications is found, though it is not on PATH", { skip }, (context) => {
  const chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  const script = `import("./tools/browsers.js").then(({ requireBrowser }) => console.log(requireBrowser("chromium")))`;
  const { home, stdout } = onBareMac(context, [chrome], ["--eval", script]);
  assert.equal(stdout.trim(), join(home, chrome));
});

test("with no browser and no apt, the tests say what to install or set", { skip }, (context) => {
  const { status, stderr } = onBareMac(context, [], ["tools/test.js"]);
  assert.equal(status, 1);
  assert.match(stderr, /Install Chrome, Chromium or Edge, or set NABLA_CHROMIUM/);
});

test("a browser that is missing is named and skipped, unless every one is required", { skip }, (context) => {
  const programs = ["Applications/Firefox.app/Contents/MacOS/firefox"];
  const lenient = onBareMac(context, programs, ["tools/test.js", "chromium,webkit"]);
  assert.equal(lenient.status, 0);
  assert.match(lenient.stderr, /Skipped the tests in chromium.*\n.*Skipped the tests in webkit/);
  assert.equal(onBareMac(context, programs, ["tools/test.js", "chromium,webkit", "--every-browser"]).status, 1);
});
