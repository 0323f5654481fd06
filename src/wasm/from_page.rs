//! Reads the page's own plain objects, which are trusted to have their declared types.
//!
//! Serde could do this, but its error messages bring the formatting of floats into the first picture's code.

use js_sys::{Array, Reflect};
use wasm_bindgen::prelude::*;

pub trait FromPage {
    fn from_page(value: JsValue) -> Self;
}

pub fn field<T: FromPage>(object: &JsValue, name: &str) -> T {
    T::from_page(Reflect::get(object, &name.into()).unwrap_or_default())
}

/// Implements [`FromPage`] for a struct, given each field's name in JavaScript.
macro_rules! from_page {
    ($type:ident { $($field:ident: $name:literal),+ $(,)? }) => {
        impl $crate::wasm::from_page::FromPage for $type {
            fn from_page(object: JsValue) -> Self {
                Self { $($field: $crate::wasm::from_page::field(&object, $name)),+ }
            }
        }
    };
}
pub(super) use from_page;

macro_rules! numbers {
    ($($type:ty),+) => {$(
        impl FromPage for $type {
            fn from_page(value: JsValue) -> Self {
                value.as_f64().expect("a number") as Self
            }
        }
    )+};
}
numbers!(f32, u32, usize);

impl FromPage for bool {
    fn from_page(value: JsValue) -> Self {
        value.is_truthy()
    }
}

impl<T: FromPage> FromPage for Vec<T> {
    fn from_page(value: JsValue) -> Self {
        Array::from(&value).iter().map(T::from_page).collect()
    }
}
