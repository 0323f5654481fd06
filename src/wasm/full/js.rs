//! What the full module's bindings share: objects as arguments, refusals, and callbacks for progress.

use js_sys::{Function, Reflect, TypeError};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::wasm::{Result, arguments};

/// `refusal` is the message for a value of another shape.
pub fn from_js<T: DeserializeOwned>(value: JsValue, refusal: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|_| TypeError::new(refusal).into())
}

/// A field of an object that may itself be left out. `null` counts as left out. `refusal` is for what is no object.
pub fn field(object: &JsValue, name: &str, refusal: &str) -> Result<Option<JsValue>> {
    if object.is_null_or_undefined() {
        return Ok(None);
    }
    let value = Reflect::get(object, &name.into()).map_err(|_| TypeError::new(refusal))?;
    Ok(Some(value).filter(|value| !value.is_null_or_undefined()))
}

/// One of the crate's errors as a `RangeError`.
pub fn refused(error: impl ToString) -> JsValue {
    arguments::out_of_range(&error.to_string())
}

/// Tells the callback of progress, if there is one. What it throws is ignored.
pub fn reporter<T: Into<JsValue>>(callback: Option<Function>) -> impl Fn(T) {
    move |progress| {
        if let Some(callback) = &callback {
            _ = callback.call1(&JsValue::NULL, &progress.into());
        }
    }
}
