//! The JavaScript bindings: the only module that knows JavaScript.
//!
//! Vertices are indices from 0, variables are the input's numbers, and rows are letters such as
//! `"TTF"`. Every argument is checked, so that bad input throws an error and never traps.

// The reader build uses few of the helpers that it shares with the others.
#![cfg_attr(reader_only, allow(dead_code, unused_imports))]

mod arguments;
#[cfg(not(reader_only))]
mod clock;
#[cfg(not(reader_only))]
mod dpll;
#[cfg(not(reader_only))]
mod drawing;
#[cfg(not(reader_only))]
mod events;
#[cfg(feature = "wasm")]
mod full;
mod instance;
#[cfg(any(feature = "wasm", reader_only))]
mod reader;
#[cfg(not(any(feature = "wasm", reader_only)))]
mod receiver;
#[cfg(not(reader_only))]
mod run;
#[cfg(not(reader_only))]
mod steady;
#[cfg(not(reader_only))]
mod timeline;
mod views;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The standard allocator weighs 2 kB more, gzipped, in each of the modules that the first picture waits for.
// SAFETY: it needs a single thread, and these modules are built without atomics.
#[cfg(all(small, target_arch = "wasm32"))]
#[global_allocator]
static ALLOCATOR: talc::TalckWasm = unsafe { talc::TalckWasm::new_global() };

// What the reader build fails at is done again by the full module, which says why.
#[cfg(not(reader_only))]
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

type Result<T> = std::result::Result<T, JsValue>;

/// The value as a plain object, under its generated TypeScript type.
fn to_js<T: Serialize + Tsify>(value: &T) -> Ts<T> {
    Ts::new_unchecked(serde_wasm_bindgen::to_value(value).expect("views hold only plain data"))
}

fn rows_to_js(rows: &[crate::Rows]) -> js_sys::Uint8Array {
    bytemuck::cast_slice::<_, u8>(rows).into()
}
