// Installs the package and the crate as a user would, each in an empty folder, and uses them.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { EXIT_STATUS } from "../bin/print.js";
import { ask, root, say, which } from "./shell.js";

/** @typedef {{ cwd: string, env: NodeJS.ProcessEnv }} Place */
/** @typedef {[program: string, ...args: string[]]} Command */

const scratch = mkdtempSync(join(tmpdir(), "nabla-install-"));
const repository = pathToFileURL(root).href.replace(/\/$/, "");
const SET_BY_NPM_RUN = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD)/;
/** `npm run` passes on this project's own settings and programs, which a user would not have. */
const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !SET_BY_NPM_RUN.test(name))),
  PATH: process.env["PATH"]
    ?.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

/** The unused `@ts-expect-error` would fail the type check if the package had no types. */
const PROGRAM = `import { Run, ringFormula } from "nabla-sat";
const run = new Run(ringFormula(3, true), { method: "search" });
const event = run.step();
if (event?.kind === "application") console.log(event.shared.join());
// @ts-expect-error A step is a number.
void (() => run.seek("end"));
run.runToEnd();
console.log(run.verdict, run.status);
`;
const PROGRAM_OUTPUT = "2\naffirmed refuted\n";

/** Runs a bundle that was made for browsers, with a `fetch` that reads the files beside it. */
const BUNDLE_HOST = `import { readFileSync } from "node:fs";
globalThis.fetch = async (url) => new Response(readFileSync(url), { headers: { "Content-Type": "application/wasm" } });
await import("./bundle/main.mjs");
`;

/**
 * @param {string} name
 * @param {NodeJS.ProcessEnv} env
 * @returns {Place}
 */
function emptyFolder(name, env) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  return { cwd, env };
}

/**
 * A program's standard output, if it ends with the expected status.
 * @param {Place} place
 * @param {string} program
 * @param {string[]} args
 */
function output(place, program, args, expected = 0) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...place, encoding: "utf8" });
  assert.equal(status, expected, `${[program, ...args].join(" ")} ended with ${status}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** A PATH with only what npm needs. Debian's Rust lies beside Node, so no folder can simply be left out. */
function envWithoutRust() {
  const { cwd: folder } = emptyFolder("path", {});
  for (const name of ["node", "npm", "npx", "sh"]) symlinkSync(which(name) ?? assert.fail(name), join(folder, name));
  return { ...userEnv, PATH: folder };
}

/**
 * @param {Place} place
 * @param {Command} command
 */
async function checkServer(place, [program, ...args]) {
  // A process group of its own, because npx does not pass the signal on to the server.
  const server = spawn(program, [...args, "--port", "0"], {
    ...place,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  try {
    const { value: line = "" } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const url = /http:\S+/.exec(line)?.[0] ?? assert.fail("The server printed no URL.");
    const page = await (await fetch(url)).text();
    const script = /<script[^>]* src="?([^" >]+)/.exec(page)?.[1] ?? assert.fail("The page has no script.");
    const response = await fetch(new URL(script, url));
    assert.ok(response.ok && (await response.text()).length > 0, `${script} is not served.`);
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
    await exited;
  }
}

/**
 * @param {Place} place
 * @param {Command} command
 */
async function checkCommand(place, command) {
  const [program, ...args] = command;
  cpSync(join(root, "examples/twisted-ring.cnf"), join(place.cwd, "ring.cnf"));
  assert.match(output(place, program, [...args, "solve", "ring.cnf"], EXIT_STATUS.UNSAT), /^s UNSATISFIABLE$/m);
  await checkServer(place, command);
}

/** @param {Place} place */
async function checkImport(place) {
  writeFileSync(join(place.cwd, "program.js"), PROGRAM);
  assert.equal(output(place, "node", ["program.js"]), PROGRAM_OUTPUT);

  const tsc = [join(root, "node_modules/typescript/bin/tsc"), "--noEmit", "--strict", "--allowJs", "--checkJs"];
  output(place, "node", [...tsc, "--module", "nodenext", "program.js"]);
  output(place, "node", [...tsc, "--module", "preserve", "--moduleResolution", "bundler", "program.js"]);

  const { default: webpack } = await import("webpack");
  const compiler = webpack({
    mode: "production",
    context: place.cwd,
    entry: "./program.js",
    output: { path: join(place.cwd, "bundle"), filename: "main.mjs", module: true },
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  assert.ok(stats && !stats.hasErrors(), String(stats));
  writeFileSync(join(place.cwd, "host.js"), BUNDLE_HOST);
  assert.equal(output(place, "node", ["host.js"]), PROGRAM_OUTPUT);
}

/**
 * @param {Place} place
 * @param {string} source
 */
async function checkPackage(place, source) {
  writeFileSync(join(place.cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  output(place, "npm", ["install", "--no-audit", "--no-fund", source]);
  await checkCommand(place, ["npx", "--no", "--", "nabla-sat"]);
  await checkImport(place);
}

/** Installs the command globally, into a folder of its own, with the flag that the first attempt asks for. */
async function checkGlobalInstall() {
  const place = emptyFolder("global", userEnv);
  const install = ["install", "--global", "--prefix", place.cwd, "--no-audit", "--no-fund", `git+${repository}`];
  const plain = spawnSync("npm", install, { ...place, encoding: "utf8" });
  if (plain.status !== 0) {
    assert.match(plain.stderr, /npm install -g --install-links git\+/);
    output(place, "npm", [...install, "--install-links"]);
  }
  await checkCommand(place, [join(place.cwd, "bin/nabla-sat")]);
}

function packTarball() {
  output({ cwd: root, env: userEnv }, "npm", ["pack", "--pack-destination", scratch]);
  const { name, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return join(scratch, `${name}-${version}.tgz`);
}

/** Builds and runs the Rust example of the docs, whose assertions are the check. */
function checkCrate() {
  const place = emptyFolder("crate", userEnv);
  const example = /^```rust\n(.*?)^```/ms.exec(readFileSync(join(root, "docs/api.md"), "utf8"))?.[1];
  output(place, "cargo", ["init", "--vcs", "none", "--name", "user"]);
  output(place, "cargo", ["add", "nabla-sat", "--git", repository, "--no-default-features"]);
  writeFileSync(join(place.cwd, "src/main.rs"), example ?? assert.fail("docs/api.md has no Rust example."));
  output(place, "cargo", ["run", "--quiet"]);
}

try {
  say("Checking the tarball, with no Rust on PATH");
  await checkPackage(emptyFolder("tarball", envWithoutRust()), packTarball());

  if (ask("git", ["status", "--porcelain"])) say("The checks from git see only what is committed");
  say("Checking the crate as a git dependency");
  checkCrate();
  say("Checking the package from its git URL, which builds everything anew");
  await checkPackage(emptyFolder("git", userEnv), `git+${repository}`);
  say("Checking a global install from the git URL, which builds everything once more");
  await checkGlobalInstall();
  say("Every way of installing works");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
