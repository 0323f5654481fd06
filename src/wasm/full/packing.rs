//! Handing an instance from one wasm module to another.

use wasm_bindgen::prelude::*;

use crate::Instance;
use crate::wasm::instance::JsInstance;
use crate::wasm::{Result, arguments};

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// @internal
    pub fn unpack(packed: &[u8]) -> Result<JsInstance> {
        Instance::unpack(packed).map(Self::from).ok_or_else(arguments::not_packed)
    }

    /// @internal What a run looks up before its first step, as bytes that may follow those of `pack`.
    #[wasm_bindgen(js_name = packTables)]
    pub fn pack_tables(&self) -> Vec<u8> {
        self.inner.pack_tables()
    }
}
