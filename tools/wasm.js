// Compiles the crate to wasm, with its bindings.
import { cpSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, say } from "./shell.js";
import { TARGET, wasmToolchain } from "./toolchain.js";

/** Only what every current browser, and Node 20, can run. */
const FEATURES = [
  "bulk-memory",
  "bulk-memory-opt",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "sign-ext",
];

/** They make Node 20 abort: see tools/bindgen. */
const NO_REFERENCE_TYPES = "-Ctarget-feature=-reference-types";

/** All of the crate, tuned for speed. */
const FULL = { folder: "pkg", feature: "wasm", optLevel: "3" };
/** What the page's first picture needs, tuned for size. */
const STEPPER = { folder: "target/stepper", feature: "wasm-stepper", optLevel: "z" };

/** @type {(module: typeof FULL, profile: string, rustcFlags: string[]) => void} */
function compile({ folder, feature }, profile, rustcFlags) {
  const { cargo, flags, env } = wasmToolchain();
  // Panic messages name source files, and would otherwise publish the builder's folders.
  const crates = join(process.env["CARGO_HOME"] ?? join(homedir(), ".cargo"), "registry/src");
  const forAllCrates = [`--remap-path-prefix=${crates}=crates`, NO_REFERENCE_TYPES];
  const settings = { ...env, CARGO_ENCODED_RUSTFLAGS: forAllCrates.join("\x1f") };
  // A folder of its own, since this compiler may differ from the one that runs the tests.
  const where = [`--profile=${profile}`, `--target=${TARGET}`, "--target-dir=target/wasm32"];
  const what = ["--lib", "--crate-type=cdylib", "--no-default-features", `--features=${feature}`];
  say(`Compiling the core to wasm, into ${folder}`);
  run(cargo, ["rustc", "--locked", ...where, ...what, ...flags, "--", ...rustcFlags], settings);

  rmSync(join(root, folder), { recursive: true, force: true });
  const compiled = `target/wasm32/${TARGET}/${profile}/nabla_sat.wasm`;
  run("cargo", ["run", "--locked", "--quiet", "--package=nabla-bindgen", "--", compiled, folder]);
}

/** @param {typeof FULL} module */
function optimise({ folder, optLevel }) {
  const wasm = `${folder}/nabla_sat_bg.wasm`;
  const flags = [`-O${optLevel}`, "--strip-debug", "--strip-producers", ...FEATURES.map((name) => `--enable-${name}`)];
  run(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...flags, wasm, "-o", wasm]);
}

export function buildWasm() {
  for (const module of [FULL, STEPPER]) {
    compile(module, "wasm", [`-Copt-level=${module.optLevel}`]);
    optimise(module);
  }
}

/** One quick build serves as both modules, since the full one has all that the stepper has. */
export function draftWasm() {
  compile(FULL, "wasm-draft", []);
  cpSync(join(root, FULL.folder), join(root, STEPPER.folder), { recursive: true });
}
