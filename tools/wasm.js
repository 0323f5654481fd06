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

/** One crate gives three modules: all of it, tuned for speed, and the stepper and the reader alone, tuned for size. */
const MODULES = [
  { folder: "pkg", feature: "wasm", level: "3", cfg: [] },
  { folder: "target/stepper", feature: "wasm-stepper", level: "s", cfg: ["--cfg=small"] },
  { folder: "target/reader", feature: "wasm-stepper", level: "z", cfg: ["--cfg=small", "--cfg=reader_only"] },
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

  for (const { folder, feature, level, cfg } of MODULES) {
    say(`Compiling the core to wasm, into ${folder}`);
    run(cargo, [...build, "--no-default-features", `--features=${feature}`, "--", `-Copt-level=${level}`, ...cfg], {
      ...env,
      ...remap,
    });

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
      `-O${level}`,
      // Large functions that are left apart compress better.
      ...(level === "3" ? [] : ["--one-caller-inline-max-function-size=40", "--converge"]),
      "--strip-debug",
      "--strip-producers",
      ...features,
      wasm,
      "-o",
      wasm,
    ]);
  }
}
