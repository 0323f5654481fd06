//! Handing an instance from one wasm module to another.

use wasm_bindgen::prelude::*;

use super::instance::JsInstance;
use super::{Result, arguments};
use crate::Instance;
use crate::pack::Receiver;

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// @internal The instance as bytes for `unpack` of the same build, without its notices.
    pub fn pack(&self) -> Vec<u8> {
        self.inner.pack()
    }

    /// @internal What a run looks up before its first step, as bytes that may follow those of `pack`.
    #[wasm_bindgen(js_name = packTables)]
    pub fn pack_tables(&self) -> Vec<u8> {
        self.inner.pack_tables()
    }

    /// @internal
    pub fn unpack(packed: &[u8]) -> Result<JsInstance> {
        Instance::unpack(packed).map(Self::from).ok_or_else(arguments::not_packed)
    }
}

/// @internal Unpacks an instance a slice at a time.
#[wasm_bindgen(js_name = Receiver)]
pub struct JsReceiver(Receiver);

#[wasm_bindgen(js_class = Receiver)]
impl JsReceiver {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(js_name = totalBytes)] total_bytes: usize) -> Self {
        Self(Receiver::new(total_bytes))
    }

    /// Takes the next bytes. Their number is a multiple of 4.
    pub fn receive(&mut self, slice: &[u8]) {
        self.0.receive(slice);
    }

    pub fn finish(self) -> Result<JsInstance> {
        Instance::received(self.0).map(JsInstance::from).ok_or_else(arguments::not_packed)
    }
}
