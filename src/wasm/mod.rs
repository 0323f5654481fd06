//! The JavaScript bindings: the only module that knows JavaScript.
//!
//! Vertices are indices from 0, variables are the input's numbers, and rows are letters such as
//! `"TTF"`. Every argument is checked, so that bad input throws an error and never traps.

mod arguments;
mod clock;
mod dpll;
mod drawing;
mod events;
mod from_page;
#[cfg(feature = "wasm")]
mod full;
mod instance;
mod packing;
mod reader;
mod run;
mod steady;
mod telling;
mod timeline;
mod views;
mod work;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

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
