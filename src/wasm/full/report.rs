//! `Instance.solve` and the `Report` that it returns.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use crate::Instance;
use crate::analysis::{self, Answer, Report, Solver};
use crate::input::Literal;
use crate::wasm::clock::deadline;
use crate::wasm::events::verdict_name;
use crate::wasm::instance::JsInstance;
use crate::wasm::{Result, arguments, rows_to_js};

/// One method's result, from start to end.
#[wasm_bindgen(js_name = Report)]
pub struct JsReport {
    report: Report,
    instance: Instance,
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Runs a method to its end on the worklist schedule, or for `milliseconds` beyond Part A.
    pub fn solve(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Method | \"exact\"")] method: &JsValue,
        milliseconds: Option<f64>,
    ) -> Result<JsReport> {
        let solver = match arguments::method(method) {
            Ok(method) => Solver::Stepping(method),
            Err(_) if *method == "exact" => Solver::Exact,
            Err(_) => return Err(arguments::out_of_range(arguments::NO_SUCH_SOLVER)),
        };
        Ok(JsReport {
            report: analysis::solve(&self.inner, solver, &deadline(milliseconds)),
            instance: self.inner.clone(),
        })
    }

    /// Whether a question's premises alone have a model. If they have none, anything follows. `undefined` if time ran out.
    #[wasm_bindgen(js_name = premisesHold)]
    pub fn premises_hold(&self, milliseconds: Option<f64>) -> Option<bool> {
        analysis::premises_hold(self.inner.formula(), &deadline(milliseconds))
    }

    /// @internal A model in which one of the input's variables has this value, if there is one.
    #[wasm_bindgen(js_name = modelWith)]
    pub fn model_with(&self, variable: u32, value: bool) -> Result<Option<Vec<i32>>> {
        let formula = self.inner.formula();
        let index =
            self.inner.variable_numbered(variable).filter(|&index| (index as usize) < formula.input_variable_count());
        let index = index.ok_or_else(|| arguments::out_of_range("There is no such variable."))?;
        match analysis::truth_with(formula, Some(Literal::new(index, !value)), &deadline(None)) {
            Answer::Sat(model) => Ok(Some(model)),
            _ => Ok(None),
        }
    }
}

#[wasm_bindgen(js_class = Report)]
impl JsReport {
    /// The method's answer.
    #[wasm_bindgen(getter, unchecked_return_type = "Answer")]
    pub fn answer(&self) -> String {
        match self.report.answer {
            Answer::Sat(_) => "SAT",
            Answer::Unsat => "UNSAT",
            Answer::Unknown => "UNKNOWN",
        }
        .into()
    }

    /// What Part A says.
    #[wasm_bindgen(getter, unchecked_return_type = "Verdict")]
    pub fn verdict(&self) -> String {
        verdict_name(self.report.verdict).into()
    }

    /// Whether time ran out first.
    #[wasm_bindgen(getter, js_name = timedOut)]
    pub fn timed_out(&self) -> bool {
        self.report.timed_out
    }

    /// The applications of ∇ made, Part A's included.
    #[wasm_bindgen(getter)]
    pub fn applications(&self) -> f64 {
        self.report.applications as f64
    }

    /// With "SAT": a signed number for each variable of the input, checked against its clauses.
    pub fn model(&self) -> Option<Vec<i32>> {
        if let Answer::Sat(model) = &self.report.answer { Some(model.clone()) } else { None }
    }

    /// The admissible rows before any application, laid out like `Run.rows()`.
    #[wasm_bindgen(js_name = initialRows)]
    pub fn initial_rows(&self) -> Uint8Array {
        rows_to_js(self.instance.initial())
    }

    /// The admissible rows where Part A ended.
    #[wasm_bindgen(js_name = partARows)]
    pub fn part_a_rows(&self) -> Uint8Array {
        rows_to_js(&self.report.part_a)
    }

    /// The admissible rows where the method ended.
    #[wasm_bindgen(js_name = lastRows)]
    pub fn last_rows(&self) -> Uint8Array {
        rows_to_js(&self.report.last)
    }
}
