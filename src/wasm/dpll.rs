//! The `DpllRun` class: unit propagation and DPLL.

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::clock::deadline;
use super::events::halt_name;
use super::instance::JsInstance;
use super::timeline::{domains_to_js, latest_nodes, timeline_members};
use super::{Result, arguments, to_js};
use crate::input::Literal;
use crate::run::dpll::{Action, ClauseState, Event, Method, Run, Status};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type DpllMethod = "unit-propagation" | "dpll";
export type DpllStatus = "running" | "stuck" | "refuted" | "solved" | "full";
export type ClauseState = "true" | "open" | "unit" | "false";
"#;

/// One step of unit propagation or DPLL.
#[derive(Serialize, Tsify)]
pub struct DpllEvent {
    step: u32,
    #[tsify(type = "\"propagation\" | \"choice\" | \"conflict\" | \"backtrack\"")]
    kind: &'static str,
    /// The signed variable number that becomes true. A conflict has none.
    literal: Option<i32>,
    /// The index of the input's clause that is unit, that is false, or that a choice was made for.
    clause: u32,
    /// How many choices stand after the step.
    level: u32,
}

/// One value of a chosen variable, as a node of the search tree.
#[derive(Serialize, Tsify)]
pub struct DpllBranch {
    /// Counts the branches from 0.
    id: u32,
    parent: Option<u32>,
    step: u32,
    literal: i32,
    /// Whether it has met a conflict before any further choice.
    failed: bool,
}

/// A run of unit propagation or DPLL on the input's own clauses, which can step, go back and seek.
#[wasm_bindgen(js_name = DpllRun)]
pub struct JsDpllRun(Run);

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Starts unit propagation or DPLL at step 0.
    #[wasm_bindgen(js_name = dpllRun)]
    pub fn dpll_run(&self, #[wasm_bindgen(unchecked_param_type = "DpllMethod")] method: &JsValue) -> Result<JsDpllRun> {
        let method = match method.as_string().as_deref() {
            Some("unit-propagation") => Method::UnitPropagation,
            Some("dpll") => Method::Dpll,
            _ => return Err(arguments::out_of_range("The method is unit-propagation or dpll.")),
        };
        Ok(JsDpllRun(Run::new(self.inner.clone(), method)))
    }

    /// The numbers of the formula's variables, ascending, in the order of a run's `domains()`.
    pub fn variables(&self) -> Vec<u32> {
        let formula = self.inner.formula();
        (0..formula.variable_count() as u32).map(|variable| formula.number(variable)).collect()
    }
}

timeline_members!(JsDpllRun, js_class = DpllRun, event = DpllEvent);

#[wasm_bindgen(js_class = DpllRun)]
impl JsDpllRun {
    /// Goes forward towards a step for at most `milliseconds`.
    #[wasm_bindgen(unchecked_return_type = "Halt")]
    pub fn advance(&mut self, step: f64, milliseconds: f64) -> Result<String> {
        Ok(halt_name(self.0.advance(arguments::amount(step)?, &deadline(Some(milliseconds)))).into())
    }

    /// Where the run stands. "stuck" proves nothing.
    #[wasm_bindgen(getter, unchecked_return_type = "DpllStatus")]
    pub fn status(&self) -> String {
        let name = match self.0.status() {
            Status::Running => "running",
            Status::Stuck => "stuck",
            Status::Refuted => "refuted",
            Status::Solved => "solved",
            Status::Full => "full",
        };
        name.into()
    }

    /// How many clauses are true.
    #[wasm_bindgen(getter, js_name = trueClauses)]
    pub fn true_clauses(&self) -> u32 {
        self.0.true_clauses()
    }

    /// The step that led here. There is none at step 0.
    pub fn event(&self) -> Option<Ts<DpllEvent>> {
        self.0.event().map(|event| self.describe(event))
    }

    /// The `latest` of the steps whose values stand, earliest first.
    pub fn trail(&self, latest: f64) -> Result<Vec<Ts<DpllEvent>>> {
        let mut trail: Vec<_> =
            self.0.trail().take(arguments::bound(latest)?).map(|each| self.describe(each)).collect();
        trail.reverse();
        Ok(trail)
    }

    /// A byte for each of `Instance.variables()`: 1 if it is true, 2 if it is false, 3 if it is open.
    pub fn domains(&self) -> Uint8Array {
        domains_to_js(self.0.domains())
    }

    /// What the values make of the input's clause with this index.
    #[wasm_bindgen(js_name = clauseState, unchecked_return_type = "ClauseState")]
    pub fn clause_state(&self, index: f64) -> Result<String> {
        let name = match self.0.clause_state(arguments::clause(self.0.instance(), index)?) {
            ClauseState::True => "true",
            ClauseState::Open => "open",
            ClauseState::Unit => "unit",
            ClauseState::False => "false",
        };
        Ok(name.into())
    }

    /// Up to `listed` of the clauses that the latest value bears on, first those in which it is false.
    pub fn affected(&self, listed: f64) -> Result<Vec<u32>> {
        Ok(self.0.affected().take(arguments::bound(listed)?).collect())
    }

    /// The `latest` branches so far, after up to as many of the branches that they lie under.
    pub fn tree(&self, latest: f64) -> Result<Vec<Ts<DpllBranch>>> {
        let branches = self.0.tree();
        let describe = |id: usize| {
            let branch = branches[id];
            to_js(&DpllBranch {
                id: id as u32,
                parent: branch.parent.map(|parent| parent as u32),
                step: branch.step as u32,
                literal: self.signed(branch.literal),
                failed: branch.conflict.is_some_and(|step| step <= self.0.position()),
            })
        };
        let shown = latest_nodes(branches.len(), arguments::bound(latest)?, &|id| branches[id].parent);
        Ok(shown.into_iter().map(describe).collect())
    }

    /// The steps of choices, for a timeline: at most one in each of `slots` stretches.
    #[wasm_bindgen(js_name = choiceMarks)]
    pub fn choice_marks(&self, slots: f64) -> Result<Vec<u32>> {
        Ok(steps(self.0.choice_marks(arguments::slots(slots)?)))
    }

    /// The steps of conflicts, for a timeline: at most one in each of `slots` stretches.
    #[wasm_bindgen(js_name = conflictMarks)]
    pub fn conflict_marks(&self, slots: f64) -> Result<Vec<u32>> {
        Ok(steps(self.0.conflict_marks(arguments::slots(slots)?)))
    }

    fn signed(&self, literal: Literal) -> i32 {
        self.0.instance().formula().signed(literal) as i32
    }

    fn describe(&self, Event { step, action, level }: Event) -> Ts<DpllEvent> {
        let kind = match action {
            Action::Propagate { .. } => "propagation",
            Action::Choose { .. } => "choice",
            Action::Conflict { .. } => "conflict",
            Action::Backtrack { .. } => "backtrack",
        };
        let literal = action.literal().map(|literal| self.signed(literal));
        to_js(&DpllEvent { step: step as u32, kind, literal, clause: action.clause(), level })
    }
}

fn steps(steps: Vec<u64>) -> Vec<u32> {
    steps.iter().map(|&step| step as u32).collect()
}
