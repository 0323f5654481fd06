//! From text to an instance, and back.

use js_sys::{Function, JsString, TypeError, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::input::{self, limits};
use crate::wasm::Result;
use crate::wasm::instance::JsInstance;
use crate::wasm::run::JsRun;
use crate::{InputError, Instance};

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Reads a formula in any supported notation. Throws an `InputError`.
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] formula: &JsValue) -> Result<JsInstance> {
        let read = input::read(&bytes(formula)?)?;
        Ok(Instance::new(read)?.into())
    }

    /// @internal The instance as bytes for `unpack` of the same build, without its notices.
    pub fn pack(&self) -> Vec<u8> {
        self.inner.pack()
    }

    /// The number of connected components of the instance graph.
    #[wasm_bindgen(js_name = componentCount)]
    pub fn component_count(&self) -> Result<usize> {
        Ok(self.listable()?.component_count())
    }

    /// The instance graph for Graphviz. `name` turns a variable's number into its label.
    #[wasm_bindgen(js_name = toDot)]
    pub fn to_dot(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(variable: number) => string")] name: &Function,
    ) -> Result<String> {
        let instance = self.listable()?;
        let label = |variable| {
            let label = name.call1(&JsValue::NULL, &instance.formula().number(variable).into())?;
            label.as_string().ok_or_else(|| TypeError::new("A variable's label is a string.").into())
        };
        let labels: Vec<String> = (0..instance.variable_count() as u32).map(label).collect::<Result<_>>()?;
        Ok(instance.to_dot(&|variable| labels[variable as usize].clone()))
    }

    /// The formula as DIMACS, before long clauses are split.
    #[wasm_bindgen(js_name = toDimacs)]
    pub fn to_dimacs(&self) -> String {
        self.inner.formula().to_dimacs()
    }
}

#[wasm_bindgen(js_class = Run)]
impl JsRun {
    /// Reads a formula and starts a run at step 0. Throws an `InputError`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] formula: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "RunOptions")] options: JsValue,
    ) -> Result<JsRun> {
        JsInstance::new(formula)?.run(options)
    }
}

/// A file's text, unpacked and decoded as the reader does it. Throws an `InputError`.
#[wasm_bindgen(js_name = formulaText)]
pub fn formula_text(#[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue) -> Result<String> {
    Ok(input::decode(&bytes(file)?)?.text.into_owned())
}

/// A formula's bytes. The size is checked first, so that an oversized one is never copied.
fn bytes(source: &JsValue) -> Result<Vec<u8>> {
    let too_large = |length: u32| length as usize > limits::TEXT_BYTES;
    match (source.dyn_ref::<Uint8Array>(), source.dyn_ref::<JsString>()) {
        (Some(bytes), _) if !too_large(bytes.length()) => Ok(bytes.to_vec()),
        (_, Some(text)) if !too_large(text.length()) => Ok(String::from(text).into_bytes()),
        (None, None) => Err(TypeError::new("A formula is a string or a Uint8Array.").into()),
        _ => Err(InputError::whole(limits::TOO_MUCH_TEXT).into()),
    }
}
