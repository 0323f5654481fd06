//! Part A's steady state, and walks through it.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::instance::JsInstance;
use super::{Result, arguments, to_js};
use crate::analysis::Standstill;
use crate::run::Choice;
use crate::{Instance, Rows, analysis};

/// A row's support, followed round a cycle.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Walk {
    /// The rows kept at each stop. Stop `i` is at `cycle[i % cycle.length]`.
    stops: Vec<Vec<String>>,
    /// The first lap that ends with the root among the kept rows. Unless it is 1, the root is a phantom.
    home_after: Option<usize>,
}

/// Two admissible rows of neighbours that agree.
#[derive(Serialize, Tsify)]
pub struct Support {
    from: String,
    to: String,
}

/// The rows of two neighbours that agree, among each vertex's `rows`.
pub(super) fn supports_among(instance: &Instance, rows: &[Rows], source: f64, target: f64) -> Result<Vec<Ts<Support>>> {
    let pairs = analysis::supports(instance, rows, arguments::edge(instance, source, target)?);
    Ok(pairs.iter().map(|(from, to)| to_js(&Support { from: from.label(), to: to.label() })).collect())
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// A vertex's admissible rows in the steady state. Throws if Part A refutes the formula.
    #[wasm_bindgen(js_name = steadyRows)]
    pub fn steady_rows(&self, vertex: f64) -> Result<Vec<String>> {
        let vertex = arguments::vertex(&self.inner, vertex)?;
        Ok(self.steady()?[vertex as usize].labels(self.inner.width(vertex)))
    }

    /// Why Part A removes no row at all, or nothing if it removes some or refutes the formula.
    #[wasm_bindgen(js_name = whyIdle, unchecked_return_type = "\"nothing-forbidden\" | \"already-agreed\" | undefined")]
    pub fn why_idle(&self) -> Option<String> {
        let name = |reason| match reason {
            Standstill::NothingForbidden => "nothing-forbidden".into(),
            Standstill::AlreadyAgreed => "already-agreed".into(),
        };
        analysis::standstill(&self.inner, self.inner.initial()).map(name)
    }

    /// Whether these rows, laid out like `Run.rows()`, are one for each vertex and make a model.
    #[wasm_bindgen(js_name = isModel)]
    pub fn is_model(&self, #[wasm_bindgen(unchecked_param_type = "Uint8Array")] rows: &JsValue) -> Result<bool> {
        let bytes = rows.dyn_ref::<Uint8Array>().filter(|bytes| bytes.length() as usize == self.inner.vertex_count());
        let bytes = bytes.ok_or_else(|| arguments::out_of_range("The rows are a Uint8Array, with a byte a vertex."))?;
        Ok(analysis::is_model(&self.inner, bytemuck::cast_slice(&bytes.to_vec())))
    }

    /// Walks round a cycle of the instance graph from a row of its first vertex.
    pub fn walk(
        &self,
        cycle: &[u32],
        #[wasm_bindgen(unchecked_param_type = "string")] row: &JsValue,
    ) -> Result<Ts<Walk>> {
        let root = self.steady_choice(cycle.first().map_or(f64::NAN, |&first| first.into()), row)?;
        for (index, &source) in cycle.iter().enumerate() {
            arguments::edge(&self.inner, source.into(), cycle[(index + 1) % cycle.len()].into())?;
        }
        let walk = analysis::walk(&self.inner, self.steady()?, cycle, root.row);
        let stops =
            walk.stops.iter().zip(cycle.iter().cycle()).map(|(kept, &vertex)| kept.labels(self.inner.width(vertex)));
        Ok(to_js(&Walk { stops: stops.collect(), home_after: walk.home_after }))
    }

    /// Which rows of two neighbours support each other in the steady state.
    pub fn supports(&self, source: f64, target: f64) -> Result<Vec<Ts<Support>>> {
        supports_among(&self.inner, self.steady()?, source, target)
    }

    pub(super) fn steady(&self) -> Result<&[Rows]> {
        let steady = self.steady.get_or_init(|| analysis::steady_state(&self.inner));
        steady
            .as_deref()
            .ok_or_else(|| arguments::out_of_range("Part A refutes this formula, so no row is left to look at."))
    }

    pub(super) fn steady_choice(&self, vertex: f64, row: &JsValue) -> Result<Choice> {
        let choice = arguments::choice(&self.inner, vertex, row)?;
        let admissible = self.steady()?[choice.vertex as usize].contains(choice.row);
        admissible
            .then_some(choice)
            .ok_or_else(|| arguments::out_of_range("The row is not admissible in the steady state."))
    }
}
