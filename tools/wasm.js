// Compiles the crate to wasm and writes it to pkg/ with its bindings.
import { rmSync } from "node:fs";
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
  "reference-types",
  "sign-ext",
];

/** Large functions compress better when they are not inlined. */
const FOR_SIZE = ["--one-caller-inline-max-function-size=40", "--converge"];

/** One crate gives three modules: all of it, tuned for speed, and the stepper and the reader alone, tuned for size. */
const MODULES = [
  { folder: "pkg", feature: "wasm", optLevel: "3", rustcFlags: [], wasmOptFlags: [] },
  {
    folder: "target/stepper",
    feature: "wasm-stepper",
    optLevel: "s",
    rustcFlags: ["--cfg=small"],
    wasmOptFlags: FOR_SIZE,
  },
  {
    folder: "target/reader",
    feature: "wasm-stepper",
    optLevel: "z",
    rustcFlags: ["--cfg=small", "--cfg=reader_only"],
    wasmOptFlags: FOR_SIZE,
  },
];

export function buildWasm() {
  const { cargo, flags, env } = wasmToolchain();
  // Panic messages name source files, and would otherwise publish the builder's folders.
  const crates = join(process.env["CARGO_HOME"] ?? join(homedir(), ".cargo"), "registry/src");
  const remap = { CARGO_ENCODED_RUSTFLAGS: `--remap-path-prefix=${crates}=crates` };
  // A folder of its own, since this compiler may differ from the one that runs the tests.
  const build = [
    "rustc",
    "--locked",
    "--lib",
    "--crate-type=cdylib",
    "--profile=wasm",
    `--target=${TARGET}`,
    "--target-dir=target/wasm32",
    ...flags,
  ];

  for (const { folder, feature, optLevel, rustcFlags, wasmOptFlags } of MODULES) {
    say(`Compiling the core to wasm, into ${folder}`);
    const forRustc = [`-Copt-level=${optLevel}`, ...rustcFlags];
    run(cargo, [...build, "--no-default-features", `--features=${feature}`, "--", ...forRustc], { ...env, ...remap });

    rmSync(join(root, folder), { recursive: true, force: true });
    run("cargo", [
      "run",
      "--locked",
      "--quiet",
      "--package=nabla-bindgen",
      "--",
      `target/wasm32/${TARGET}/wasm/nabla_sat.wasm`,
      folder,
    ]);

    const wasm = `${folder}/nabla_sat_bg.wasm`;
    const features = FEATURES.map((name) => `--enable-${name}`);
    run(process.execPath, [
      "node_modules/binaryen/bin/wasm-opt",
      `-O${optLevel}`,
      ...wasmOptFlags,
      "--strip-debug",
      "--strip-producers",
      ...features,
      wasm,
      "-o",
      wasm,
    ]);
  }
}
