// Finds, or installs, a Rust compiler that can build for wasm.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { aptInstall, ask, fail, say } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src"];

/** @typedef {{ cargo: string, flags: string[], env: Record<string, string> }} Toolchain */

/** @returns {Toolchain | undefined} */
function installedTarget() {
  const library = ask("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return library && existsSync(library) ? { cargo: "cargo", flags: [], env: {} } : undefined;
}

/**
 * Debian's compiler comes with the source of `std`, so it can build the target for itself.
 * @returns {Toolchain | undefined}
 */
function debianPackages() {
  const files = ask("dpkg", ["-L", ...DEBIAN_PACKAGES])?.split("\n") ?? [];
  const rustc = files.find((file) => file.endsWith("bin/rustc"));
  const cargo = files.find((file) => file.endsWith("bin/cargo"));
  if (!rustc || !cargo) return undefined;
  const linker = join(ask("rustc", ["--print", "target-libdir"]) ?? "", "../bin/rust-lld");
  return {
    cargo,
    flags: ["-Zbuild-std=std,panic_abort"],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
  };
}

function fromRustup() {
  say(`Asking rustup for the ${TARGET} target`);
  ask("rustup", ["target", "add", TARGET]);
  return installedTarget();
}

function fromApt() {
  aptInstall("a Rust compiler for wasm", DEBIAN_PACKAGES, `With https://rustup.rs, run: rustup target add ${TARGET}`);
  return debianPackages();
}

/** @returns {Toolchain} */
export function wasmToolchain() {
  if (!ask("cargo", ["--version"])) fail("Building Nabla needs Rust. Install it with rustup: https://rustup.rs");
  return (
    installedTarget() ?? debianPackages() ?? fromRustup() ?? fromApt() ?? fail(`Could not set up the ${TARGET} target.`)
  );
}
