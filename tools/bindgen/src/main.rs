//! Writes the JavaScript bindings for a wasm file: `nabla-bindgen FILE.wasm FOLDER`.
//!
//! As a workspace member it shares `Cargo.lock` with the crate, so the generator's version always
//! equals the `wasm-bindgen` that the wasm was compiled with.

use std::{env, error::Error, fs};

use wasm_bindgen_cli_support::Bindgen;

/// The entry for reference types in the module's list of features: its sign, its length and its name.
const REFERENCE_TYPES_ON: &[u8] = b"+\x0freference-types";

/// Node 20 aborts when it deoptimises an inlined call to a wasm function that returns a reference.
/// With the feature off, the bindings pass JavaScript values as integers. The crate is compiled without it,
/// but the prebuilt standard library still lists it.
fn without_reference_types(mut wasm: Vec<u8>) -> Vec<u8> {
    // The list is the module's last section.
    if let Some(sign) = wasm.windows(REFERENCE_TYPES_ON.len()).rposition(|entry| entry == REFERENCE_TYPES_ON) {
        wasm[sign] = b'-';
    }
    wasm
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [wasm, folder] = arguments.as_slice() else {
        return Err("usage: nabla-bindgen FILE.wasm FOLDER".into());
    };
    Bindgen::new()
        .input_bytes("nabla_sat", without_reference_types(fs::read(wasm)?))
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .reset_state_function(true)
        .generate(folder)?;
    Ok(())
}
