//! `Instance.prove`, `Instance.proveByHand` and `meaning`.

use js_sys::{Array, Function, TypeError};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::js::{self, refused, reporter};
use super::proof_views::{Attempt, ProofLimits, ProofShortfall, ProofSize, ProofStep, Story};
use crate::Instance;
use crate::proof::{self, HandMove, Kind, Outcome, Proof, Request, Table, limits};
use crate::run::Choice;
use crate::wasm::clock::deadline;
use crate::wasm::instance::JsInstance;
use crate::wasm::{Result, arguments, to_js};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type ProofKind = "cases" | "merges";
export type VariableNamer = (variable: number) => string;

export interface ProofOptions {
    /** Prove only that no model has this row. */
    row?: { vertex: number; row: string } | undefined;
    /** Default: the kind that is simpler to follow. */
    by?: ProofKind | undefined;
    /** Default: no limit of time. */
    milliseconds?: number | undefined;
    /** Is told what share of the limits has been used, from 0 to 1. */
    progress?: ((share: number) => void) | undefined;
}

export type HandMove =
    | { kind: "split"; variable: number }
    | { kind: "merge"; first: number; second: number }
    | { kind: "propagate" };
"#;

fn field(object: &JsValue, name: &str) -> Result<Option<JsValue>> {
    js::field(object, name, "Options, rows and moves are objects.")
}

fn number(object: &JsValue, name: &str) -> Result<f64> {
    Ok(field(object, name)?.and_then(|value| value.as_f64()).unwrap_or(f64::NAN))
}

fn row(instance: &Instance, options: &JsValue) -> Result<Option<Choice>> {
    let choice = |row| arguments::choice(instance, number(&row, "vertex")?, &field(&row, "row")?.unwrap_or_default());
    field(options, "row")?.map(choice).transpose()
}

fn hand_move(instance: &Instance, given: &JsValue) -> Result<HandMove> {
    let whole = |name| arguments::index(number(given, name)?, u32::MAX as usize, "A move names whole numbers.");
    match field(given, "kind")?.and_then(|kind| kind.as_string()).as_deref() {
        Some("propagate") => Ok(HandMove::Propagate),
        Some("merge") => Ok(HandMove::Merge(whole("first")?, whole("second")?)),
        Some("split") => {
            let found = instance.variable_numbered(whole("variable")?);
            found.map(HandMove::Split).ok_or_else(|| arguments::out_of_range("There is no such variable."))
        }
        _ => Err(arguments::out_of_range("A move's kind is one of split, merge and propagate.")),
    }
}

fn namer<'a>(instance: &'a Instance, given: &'a Option<Function>) -> impl Fn(u32) -> String {
    move |variable| {
        let number = instance.formula().number(variable).into();
        let named = given.as_ref().and_then(|name| name.call1(&JsValue::NULL, &number).ok()?.as_string());
        named.unwrap_or_else(|| proof::variable_name(instance, variable))
    }
}

/// What the search for a proof found.
#[wasm_bindgen]
pub struct ProofReport {
    outcome: Outcome,
    instance: Instance,
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// Finds and checks a short proof that there is no model, or none with some row.
    pub fn prove(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "ProofOptions")] options: JsValue,
    ) -> Result<ProofReport> {
        let by = match field(&options, "by")? {
            None => None,
            Some(by) if by == "cases" => Some(Kind::Cases),
            Some(by) if by == "merges" => Some(Kind::Merges),
            Some(_) => return Err(arguments::out_of_range("A proof is by cases or by merges.")),
        };
        let progress = field(&options, "progress")?.and_then(|progress| progress.dyn_into::<Function>().ok());
        let out_of_time = deadline(field(&options, "milliseconds")?.and_then(|limit| limit.as_f64()));
        let request = Request { row: row(&self.inner, &options)?, by };
        let outcome = proof::prove(&self.inner, request, &out_of_time, &reporter(progress));
        Ok(ProofReport { outcome, instance: self.inner.clone() })
    }

    /// Makes each move in the first case that is still open. Throws for one that cannot be made.
    #[wasm_bindgen(js_name = proveByHand)]
    pub fn prove_by_hand(
        &self,
        #[wasm_bindgen(unchecked_param_type = "HandMove[]")] moves: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "Pick<ProofOptions, \"row\">")] options: JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "VariableNamer")] name: Option<Function>,
    ) -> Result<Ts<Attempt>> {
        let instance = self.listable()?;
        let moves = moves.dyn_ref::<Array>().ok_or_else(|| TypeError::new("The moves are an array."))?;
        let moves = moves.iter().map(|given| hand_move(instance, &given)).collect::<Result<Vec<_>>>()?;
        let name = namer(instance, &name);
        let attempt = proof::by_hand(instance, row(instance, &options)?, &moves, &name).map_err(refused)?;
        Ok(to_js(&Attempt::of(instance, attempt, &name)))
    }
}

#[wasm_bindgen]
impl ProofReport {
    fn proof(&self) -> Option<&Proof> {
        if let Outcome::Proved(proof) = &self.outcome { Some(proof) } else { None }
    }

    /// Whether there is a model, or one with the row. With "UNSAT" a proof may still not have been found.
    #[wasm_bindgen(getter, unchecked_return_type = "Answer")]
    pub fn answer(&self) -> String {
        match self.outcome {
            Outcome::Proved(_) | Outcome::Unproved(_) => "UNSAT",
            Outcome::Model => "SAT",
            Outcome::Unknown => "UNKNOWN",
        }
        .into()
    }

    /// Whether time ran out before there was a proof or a model.
    #[wasm_bindgen(getter, js_name = timedOut)]
    pub fn timed_out(&self) -> bool {
        matches!(self.outcome, Outcome::Unknown | Outcome::Unproved(proof::Shortfall { timed_out: true, .. }))
    }

    /// If no proof was found, the cases that had been closed when the search gave up.
    #[wasm_bindgen(getter, js_name = casesReached)]
    pub fn cases_reached(&self) -> Option<usize> {
        if let Outcome::Unproved(shortfall) = self.outcome { Some(shortfall.cases) } else { None }
    }

    /// If there is no model but no proof was found, the limit that stopped each search.
    pub fn shortfall(&self) -> Option<Ts<ProofShortfall>> {
        let Outcome::Unproved(shortfall) = self.outcome else { return None };
        Some(to_js(&ProofShortfall::of(&self.instance, shortfall)))
    }

    /// How large the proof is.
    pub fn size(&self) -> Option<Ts<ProofSize>> {
        self.proof().map(|proof| to_js(&proof.size().into()))
    }

    /// The proof, as `nabla-sat prove --json` gives it.
    pub fn steps(&self) -> Option<Vec<Ts<ProofStep>>> {
        self.proof().map(|proof| ProofStep::all(&self.instance, proof.steps()).iter().map(to_js).collect())
    }

    /// The proof laid out for watching, with a sentence a step.
    pub fn story(
        &self,
        #[wasm_bindgen(unchecked_optional_param_type = "VariableNamer")] name: Option<Function>,
    ) -> Option<Ts<Story>> {
        let instance = &self.instance;
        let name = namer(instance, &name);
        self.proof().map(|proof| to_js(&Story::of(instance, proof::Story::of(instance, proof, &name), &name)))
    }
}

/// How far the search for a proof goes.
#[wasm_bindgen(js_name = proofLimits)]
pub fn proof_limits() -> Ts<ProofLimits> {
    to_js(&ProofLimits { width: limits::WIDTH, cases: limits::CASES, applications: limits::APPLICATIONS })
}

/// What some rows say about the named variables, such as "a ≠ b" for TF and FT.
///
/// Nothing if there is no row, every row, or no simple form.
#[wasm_bindgen]
pub fn meaning(
    #[wasm_bindgen(unchecked_param_type = "string[]")] names: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string[]")] rows: &JsValue,
) -> Result<Option<String>> {
    let strings = |list: &JsValue| {
        let strings = list.dyn_ref::<Array>().and_then(|list| list.iter().map(|item| item.as_string()).collect());
        strings.ok_or_else(|| TypeError::new("The names and the rows are arrays of strings."))
    };
    let names: Vec<String> = strings(names)?;
    let rows: Vec<String> = strings(rows)?;
    arguments::index(names.len() as f64, limits::WIDTH + 1, "A table has at most 8 variables.")?;
    let variables: Vec<u32> = (0..names.len() as u32).collect();
    let blank = Table::new(&variables, []);
    let index = |row: &String| (0..blank.capacity()).find(|&index| blank.label(index) == *row);
    let rows = rows.iter().map(index).collect::<Option<Vec<_>>>();
    let rows = rows.ok_or_else(|| arguments::out_of_range("A row is one T or F for each name."))?;
    Ok(proof::in_words(&Table::new(&variables, rows), &|variable| names[variable as usize].clone()))
}
