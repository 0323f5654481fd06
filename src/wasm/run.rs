//! The `Run` class, with `step()`.

use js_sys::{JsString, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::clock::deadline;
use super::events::{Chain, Link, Marks, StepEvent, TreeNode, halt_name, status_name, verdict_name};
use super::instance::JsInstance;
use super::steady::{Support, supports_among};
use super::timeline::{domains_to_js, latest_nodes, timeline_members};
use super::views::{Cell, VertexState};
use super::{Result, arguments, rows_to_js, to_js};
use crate::instance::Columns;
use crate::run::{Action, Move};
use crate::{Rows, Run, analysis};

/// A run of the algorithm that can step, go back and seek.
#[wasm_bindgen(js_name = Run)]
pub struct JsRun(pub(super) Run);

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Starts a run at step 0.
    pub fn run(&self, #[wasm_bindgen(unchecked_optional_param_type = "RunOptions")] options: JsValue) -> Result<JsRun> {
        let (method, schedule) = arguments::run_options(&options)?;
        Ok(JsRun(Run::new(self.inner.clone(), method, schedule)))
    }
}

timeline_members!(JsRun, js_class = Run, event = StepEvent);

#[wasm_bindgen(js_class = Run)]
impl JsRun {
    /// Goes forward towards a step for at most `milliseconds`.
    ///
    /// With `stopAt`, it stops early at a change of any vertex, or of the one given. With "value" it
    /// stops at a step that fixes a variable, chooses or backtracks.
    #[wasm_bindgen(unchecked_return_type = "Halt")]
    pub fn advance(
        &mut self,
        step: f64,
        milliseconds: f64,
        #[wasm_bindgen(js_name = stopAt, unchecked_optional_param_type = "\"change\" | \"value\" | number")]
        stop_at: JsValue,
    ) -> Result<String> {
        let step = arguments::amount(step)?;
        let out_of_time = deadline(Some(milliseconds));
        let halt = if stop_at == "value" {
            self.0.advance_to_value(step, &out_of_time)
        } else {
            self.0.advance(step, arguments::stop(self.0.instance(), &stop_at)?, &out_of_time)
        };
        Ok(halt_name(halt).into())
    }
}

/// The user's moves. Each drops the steps that lay ahead.
#[wasm_bindgen(js_class = Run)]
impl JsRun {
    /// Applies `source ∇ target` as the next step.
    pub fn apply(&mut self, source: f64, target: f64) -> Result<()> {
        Ok(self.0.make(Move::Apply(arguments::edge(self.0.instance(), source, target)?))?)
    }

    /// Applies ∇ in both directions in turn, until neither vertex would change.
    #[wasm_bindgen(js_name = applyBothWays)]
    pub fn apply_both_ways(&mut self, source: f64, target: f64) -> Result<()> {
        Ok(self.0.apply_both_ways(arguments::edge(self.0.instance(), source, target)?)?)
    }

    /// Keeps this row of the vertex, in place of the method's own choice. See `choosing`.
    pub fn choose(
        &mut self,
        vertex: f64,
        #[wasm_bindgen(unchecked_param_type = "string")] row: &JsValue,
    ) -> Result<()> {
        Ok(self.0.make(Move::Choose(arguments::choice(self.0.instance(), vertex, row)?))?)
    }

    /// Changes what follows Part A. A position beyond Part A goes back to its end.
    #[wasm_bindgen(js_name = setMethod)]
    pub fn set_method(&mut self, #[wasm_bindgen(unchecked_param_type = "Method")] method: &JsValue) -> Result<()> {
        arguments::method(method).map(|method| self.0.set_method(method))
    }

    /// The user's moves on the whole timeline.
    pub fn moves(&self) -> Vec<Ts<Link>> {
        self.0.moves().map(|(step, action)| self.link(step, action)).collect()
    }

    /// When the status is "waiting": an application that would remove a row.
    pub fn hint(&self) -> Option<Ts<Link>> {
        self.0.planned().map(|action| self.link(self.0.position() + 1, action))
    }

    /// Whether the next step is a choice, which `choose` may make instead.
    #[wasm_bindgen(getter)]
    pub fn choosing(&self) -> bool {
        self.0.is_choosing()
    }

    fn link(&self, step: u64, action: Action) -> Ts<Link> {
        to_js(&Link::of(self.0.instance(), &analysis::Link { step, action, rows: Rows::NONE }))
    }
}

/// The state at the current step.
#[wasm_bindgen(js_class = Run)]
impl JsRun {
    /// The step at which Part A ends, once that has been worked out.
    #[wasm_bindgen(getter, js_name = partAEnd)]
    pub fn part_a_end(&self) -> Option<f64> {
        self.0.part_a_end().map(|step| step as f64)
    }

    /// How many of the steps up to the current one are applications.
    #[wasm_bindgen(getter)]
    pub fn applications(&self) -> f64 {
        self.0.applications() as f64
    }

    /// How many vertices the schedule has looked at: the worklist's real cost.
    #[wasm_bindgen(getter)]
    pub fn looks(&self) -> f64 {
        self.0.looks() as f64
    }

    /// What Part A says. "refuted" is a proof; "affirmed" is not.
    #[wasm_bindgen(getter, unchecked_return_type = "Verdict")]
    pub fn verdict(&self) -> String {
        verdict_name(self.0.verdict()).into()
    }

    /// Where the run stands.
    #[wasm_bindgen(getter, unchecked_return_type = "Status")]
    pub fn status(&self) -> String {
        status_name(self.0.status()).into()
    }

    /// The vertex that has no row left.
    #[wasm_bindgen(getter)]
    pub fn emptied(&self) -> Option<u32> {
        self.0.emptied()
    }

    /// The step that led here. There is none at step 0.
    pub fn event(&self) -> Option<Ts<StepEvent>> {
        StepEvent::of(&self.0).as_ref().map(to_js)
    }

    /// A byte a vertex: bit 0 is TTT and bit 7 is FFF. A row of a narrower vertex covers 2 or 4 bits.
    pub fn rows(&self) -> Uint8Array {
        rows_to_js(self.0.rows())
    }

    /// A byte for each of `Instance.variables()`: bit 0 is set while every vertex allows true, bit 1 for false.
    pub fn domains(&self) -> Uint8Array {
        domains_to_js(&self.0.domains())
    }

    /// The signed numbers of the variables that the current step was the first to fix.
    pub fn fixed(&self) -> Vec<i32> {
        self.0.fixed().iter().map(|&literal| self.0.instance().formula().signed(literal) as i32).collect()
    }

    /// A vertex with its table.
    pub fn vertex(&self, vertex: f64) -> Result<Ts<VertexState>> {
        let (vertex, rows) = self.vertex_and_rows(vertex)?;
        Ok(to_js(&VertexState::of(self.0.instance(), vertex, rows)))
    }

    /// Which rows of two neighbours support each other at this step.
    pub fn supports(&self, source: f64, target: f64) -> Result<Vec<Ts<Support>>> {
        supports_among(self.0.instance(), self.0.rows(), source, target)
    }

    /// A vertex's cells, each with up to `listed` of its neighbours.
    pub fn cells(&self, vertex: f64, listed: f64) -> Result<Vec<Ts<Cell>>> {
        let instance = self.0.instance();
        let listed = arguments::bound(listed)?;
        let (vertex, rows) = self.vertex_and_rows(vertex)?;
        Ok(Columns::all(instance.width(vertex))
            .map(|columns| to_js(&Cell::of(instance, vertex, columns, rows, listed)))
            .collect())
    }

    /// Why the row is gone or, without `row`, why all of the vertex's missing rows are.
    pub fn why(&self, vertex: f64, row: Option<JsString>, listed: Option<f64>) -> Result<Ts<Chain>> {
        let instance = self.0.instance();
        let listed = arguments::bound(listed.unwrap_or(f64::INFINITY))?;
        let rows = match row {
            Some(row) => arguments::choice(instance, vertex, &row)?.row.alone(),
            None => Rows::ALL,
        };
        Ok(to_js(&Chain::in_run(&self.0, &[(arguments::vertex(instance, vertex)?, rows)], listed)))
    }

    /// The `latest` choices so far, after up to as many of the choices that they lie under.
    pub fn tree(&self, latest: f64) -> Result<Vec<Ts<TreeNode>>> {
        let nodes = self.0.tree();
        let shown = latest_nodes(nodes.len(), arguments::bound(latest)?, &|id| nodes[id].parent);
        Ok(shown.into_iter().map(|id| to_js(&TreeNode::of(&self.0, id))).collect())
    }

    /// Landmarks on the timeline: of each kind, at most one in each of `slots` stretches.
    pub fn marks(&self, slots: f64) -> Result<Ts<Marks>> {
        Ok(to_js(&self.0.marks(arguments::slots(slots)?).into()))
    }

    fn vertex_and_rows(&self, vertex: f64) -> Result<(u32, Rows)> {
        arguments::vertex(self.0.instance(), vertex).map(|vertex| (vertex, self.0.rows()[vertex as usize]))
    }
}
