//! The `Receiver` class, through which the page takes an instance from a worker.

use wasm_bindgen::prelude::*;

use super::instance::JsInstance;
use super::{Result, arguments};
use crate::Instance;
use crate::pack::Receiver;

/// Unpacks an instance a slice at a time.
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
