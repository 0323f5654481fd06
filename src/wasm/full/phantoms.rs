//! Whether the steady state has phantoms, which they are, and why.

use js_sys::{Function, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::reporter;
use crate::analysis::{self, Budget};
use crate::wasm::clock::deadline;
use crate::wasm::events::Chain;
use crate::wasm::instance::JsInstance;
use crate::wasm::{Result, rows_to_js, to_js};

const LISTED_LINKS: usize = 20_000;

/// Why a row of the steady state does or does not lie in a model.
///
/// `noLoop` says that no loop explains the row. If it is false, none was found within `loopBudget` edges.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Explanation {
    /// With a cycle that leads the row back to itself, if one was found.
    InModel { cycle: Option<Vec<u32>> },
    /// A loop witness.
    Loop { cycle: Vec<u32> },
    /// The chain by which `rooted` removes the row, or refutes the whole formula.
    #[serde(rename_all = "camelCase")]
    Rooted { chain: Chain, refutes_formula: bool, no_loop: bool, loop_budget: f64 },
    /// An irreducible set of vertices whose clauses rule the row out.
    #[serde(rename_all = "camelCase")]
    Core { vertices: Vec<u32>, no_loop: bool, loop_budget: f64 },
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// The phantoms, laid out like `Run.rows()`, or nothing if time ran out.
    ///
    /// `progress` is told how many vertices are done. If Part A refutes the formula, there are none.
    pub fn phantoms(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "number | null")] milliseconds: Option<f64>,
        #[wasm_bindgen(unchecked_optional_param_type = "(done: number) => void")] progress: Option<Function>,
    ) -> Option<Uint8Array> {
        let Ok(steady) = self.steady() else {
            return Some(Uint8Array::new_with_length(self.inner.vertex_count() as u32));
        };
        analysis::phantoms(&self.inner, steady, &deadline(milliseconds), &reporter(progress))
            .map(|rows| rows_to_js(&rows))
    }

    /// A cycle that leads this row of the steady state back to other rows only, if one is found.
    #[wasm_bindgen(js_name = loopWitness)]
    pub fn loop_witness(
        &self,
        vertex: f64,
        #[wasm_bindgen(unchecked_param_type = "string")] row: &JsValue,
    ) -> Result<Option<Vec<u32>>> {
        let root = self.steady_choice(vertex, row)?;
        let budget = Budget::default().loop_edges.max(analysis::edges_to_go_round(&self.inner));
        Ok(analysis::loop_witness(&self.inner, self.steady()?, root, budget).cycle())
    }

    /// A cycle that is a loop witness for every steady row of its first vertex, if one is found.
    #[wasm_bindgen(js_name = refutingLoop)]
    pub fn refuting_loop(&self) -> Result<Option<Vec<u32>>> {
        Ok(crate::proof::refuting_loop(&self.inner, self.steady()?))
    }

    /// Explains a row that is admissible in the steady state.
    pub fn explain(
        &self,
        vertex: f64,
        #[wasm_bindgen(unchecked_param_type = "string")] row: &JsValue,
    ) -> Result<Ts<Explanation>> {
        let instance = &self.inner;
        let steady = self.steady()?;
        let root = self.steady_choice(vertex, row)?;
        let budget = Budget::default();
        let loop_budget = budget.loop_edges as f64;
        Ok(to_js(&match analysis::explain(instance, steady, root, budget) {
            analysis::Explanation::InModel => Explanation::InModel {
                cycle: analysis::closing_loop(instance, steady, root, budget.loop_edges).cycle(),
            },
            analysis::Explanation::Loop(cycle) => Explanation::Loop { cycle },
            analysis::Explanation::Rooted { chain, refutes_formula, no_loop } => Explanation::Rooted {
                chain: Chain::of(instance, chain, LISTED_LINKS),
                refutes_formula,
                no_loop,
                loop_budget,
            },
            analysis::Explanation::Core { vertices, no_loop } => Explanation::Core { vertices, no_loop, loop_budget },
        }))
    }
}
