//! Writes the JavaScript bindings for a wasm file: `nabla-bindgen FILE.wasm FOLDER`.
//!
//! As a workspace member it shares `Cargo.lock` with the crate, so the generator's version always
//! equals the `wasm-bindgen` that the wasm was compiled with.

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [wasm, folder] = arguments.as_slice() else {
        return Err("usage: nabla-bindgen FILE.wasm FOLDER".into());
    };
    Bindgen::new()
        .input_path(wasm)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .reset_state_function(true)
        .generate(folder)?;
    Ok(())
}
