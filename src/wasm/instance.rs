//! The `Instance` class.

use std::cell::OnceCell;

use js_sys::{Uint8Array, Uint32Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::views::{Constraint, Statement, Summary, numbers, variables_of};
use super::{Result, arguments, rows_to_js, to_js};
use crate::{Instance, Rows, analysis};

/// More edges than this are never listed: their number can be quadratic in the formula.
const LISTED_EDGES: u64 = 1_000_000;

/// A formula with its clausal partition and instance graph. It never changes.
#[wasm_bindgen(js_name = Instance)]
pub struct JsInstance {
    pub(super) inner: Instance,
    pub(super) steady: OnceCell<Option<Vec<Rows>>>,
}

impl From<Instance> for JsInstance {
    fn from(inner: Instance) -> Self {
        Self { inner, steady: OnceCell::new() }
    }
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// The instance's size, and the reader's notices.
    pub fn summary(&self) -> Ts<Summary> {
        to_js(&Summary::of(&self.inner))
    }

    /// The variables of a vertex, ascending.
    #[wasm_bindgen(js_name = variablesOf)]
    pub fn variables_of(&self, vertex: f64) -> Result<Vec<u32>> {
        Ok(variables_of(&self.inner, arguments::vertex(&self.inner, vertex)?))
    }

    /// The variables that two vertices share, ascending.
    #[wasm_bindgen(js_name = sharedVariables)]
    pub fn shared_variables(&self, first: f64, second: f64) -> Result<Vec<u32>> {
        let instance = &self.inner;
        let (first, second) = (arguments::vertex(instance, first)?, arguments::vertex(instance, second)?);
        Ok(numbers(instance, &mut instance.shared_variables(first, second)))
    }

    /// The name that the input gave to the variable with this number.
    #[wasm_bindgen(js_name = nameOf)]
    pub fn name_of(&self, variable: u32) -> Option<String> {
        self.inner.formula().name(variable.checked_sub(1)?).map(String::from)
    }

    /// The input's name for the variable with this number. Without one it is `letter` (x by default) or, for a helper, y.
    #[wasm_bindgen(js_name = shownName)]
    pub fn shown_name(&self, variable: u32, letter: Option<String>) -> Result<String> {
        let index = self.inner.variable_numbered(variable);
        let index = index.ok_or_else(|| arguments::out_of_range("There is no such variable."))?;
        Ok(self.inner.formula().shown_with_letter(index, letter.as_deref().unwrap_or("x")))
    }

    /// If the variable with this number is a helper, which one it is, from 1.
    #[wasm_bindgen(js_name = helperRank)]
    pub fn helper_rank(&self, variable: u32) -> Option<u32> {
        let formula = self.inner.formula();
        let index = self.inner.variable_numbered(variable)?;
        index.checked_sub(formula.input_variable_count() as u32).map(|rank| rank + 1)
    }

    /// The input's clause with this index, in signed variable numbers.
    pub fn clause(&self, index: f64) -> Result<Vec<i32>> {
        let formula = self.inner.formula();
        let index = arguments::clause(&self.inner, index)?;
        Ok(formula.clause(index).iter().map(|&literal| formula.signed(literal) as i32).collect())
    }

    /// A vertex's first `listed` clauses, in the formula's order.
    pub fn constraints(&self, vertex: f64, listed: f64) -> Result<Vec<Ts<Constraint>>> {
        let all = self.inner.constraints(arguments::vertex(&self.inner, vertex)?);
        let view = |own: crate::instance::Constraint| to_js(&Constraint { clause: own.clause, row: own.row.label() });
        Ok(all.take(arguments::bound(listed)?).map(view).collect())
    }

    /// The statement that the clause with this index came from. Only the direct encoding keeps statements.
    pub fn statement(&self, clause: f64) -> Result<Option<Ts<Statement>>> {
        let statement = self.inner.formula().statement(arguments::clause(&self.inner, clause)?);
        Ok(statement.map(|statement| to_js(&statement.into())))
    }

    /// Three numbers an edge: its lower vertex, its higher vertex, and how many variables they share.
    pub fn edges(&self) -> Result<Uint32Array> {
        let instance = self.listable()?;
        let mut listed = Vec::new();
        for first in instance.indices() {
            for second in instance.neighbours(first).into_iter().filter(|&second| second > first) {
                listed.extend(self.triple(first, second));
            }
        }
        Ok(listed.as_slice().into())
    }

    /// The edges that remain once the redundant ones are dropped, laid out and ordered like `edges()`.
    ///
    /// They form a forest, the join tree, exactly when the instance is acyclic.
    #[wasm_bindgen(js_name = neededEdges)]
    pub fn needed_edges(&self) -> Uint32Array {
        let edges = analysis::needed_edges(&self.inner);
        let listed: Vec<u32> = edges.into_iter().flat_map(|(first, second)| self.triple(first, second)).collect();
        listed.as_slice().into()
    }

    /// The admissible rows before any application, laid out like `Run.rows()`.
    #[wasm_bindgen(js_name = initialRows)]
    pub fn initial_rows(&self) -> Uint8Array {
        rows_to_js(self.inner.initial())
    }

    /// The rows that a byte of `Run.rows()`, of `phantoms()` or of a `Report` stands for at this vertex.
    #[wasm_bindgen(js_name = rowLabels)]
    pub fn row_labels(&self, vertex: f64, rows: f64) -> Result<Vec<String>> {
        let rows = Rows(arguments::index(rows, 256, "A set of rows is a byte, from 0 to 255.")? as u8);
        Ok(rows.labels(self.inner.width(arguments::vertex(&self.inner, vertex)?)))
    }

    fn triple(&self, first: u32, second: u32) -> [u32; 3] {
        [first, second, self.inner.shared_variables(first, second).count() as u32]
    }

    pub(super) fn listable(&self) -> Result<&Instance> {
        if self.inner.edge_count() > LISTED_EDGES {
            return Err(arguments::out_of_range("The graph has over 1,000,000 edges, too many to list."));
        }
        Ok(&self.inner)
    }
}
