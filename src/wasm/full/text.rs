//! An instance as text, and a file's text.

use js_sys::{Function, TypeError};
use wasm_bindgen::prelude::*;

use crate::input;
use crate::wasm::Result;
use crate::wasm::instance::JsInstance;
use crate::wasm::reader::bytes;
use crate::wasm::run::JsRun;

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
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
        #[wasm_bindgen(unchecked_optional_param_type = "RunOptions & ReadOptions")] options: JsValue,
    ) -> Result<JsRun> {
        JsInstance::new(formula, options.clone())?.run(options)
    }
}

/// A file's text, unpacked and decoded as the reader does it. Throws an `InputError`.
#[wasm_bindgen(js_name = formulaText)]
pub fn formula_text(#[wasm_bindgen(unchecked_param_type = "Uint8Array")] file: &JsValue) -> Result<String> {
    Ok(input::decode(&bytes(file)?)?.text.into_owned())
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Reads a formula in any supported notation. Throws an `InputError`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "string | Uint8Array")] formula: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "ReadOptions")] options: JsValue,
    ) -> Result<JsInstance> {
        crate::wasm::reader::instance_of(&crate::input::decode(&bytes(formula)?)?, &options)
    }
}
