//! Deadlines for time-sliced work.

use wasm_bindgen::prelude::*;
use web_sys::Performance;

#[wasm_bindgen]
extern "C" {
    // The global, rather than `window.performance`: workers and Node have no window.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: Performance;
}

/// A deadline that passes this many milliseconds from now, or never.
pub fn deadline(milliseconds: Option<f64>) -> impl Fn() -> bool {
    let now = || PERFORMANCE.with(Performance::now);
    let end = milliseconds.map(|milliseconds| now() + milliseconds);
    move || end.is_some_and(|end| now() >= end)
}
