//! Part A's steady state, and walks through it.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::instance::JsInstance;
use super::{Result, arguments, to_js};
use crate::run::Choice;
use crate::{Rows, analysis};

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

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// A vertex's admissible rows in the steady state. Throws if Part A refutes the formula.
    #[wasm_bindgen(js_name = steadyRows)]
    pub fn steady_rows(&self, vertex: f64) -> Result<Vec<String>> {
        let vertex = arguments::vertex(&self.inner, vertex)?;
        Ok(self.steady()?[vertex as usize].labels(self.inner.width(vertex)))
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
        let pairs = analysis::supports(&self.inner, self.steady()?, arguments::edge(&self.inner, source, target)?);
        Ok(pairs.iter().map(|(from, to)| to_js(&Support { from: from.label(), to: to.label() })).collect())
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
