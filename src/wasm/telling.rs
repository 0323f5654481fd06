//! Steps, tables and chains in words. Only the page knows the variables' names, so a text has their numbers in braces.

use js_sys::JsString;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::events::Chain;
use super::instance::JsInstance;
use super::run::JsRun;
use super::views::numbers;
use super::{Result, arguments, to_js};
use crate::analysis::argument::{Goal, Inference, Kind, argue};
use crate::analysis::known::{Known, knowledge, supposed_from};
use crate::analysis::{chain_end, why_removed};
use crate::proof::Table;
use crate::words::{Namer, message, says, stands_for, tell_application, vertex_name};
use crate::{Instance, Rows};

fn placeholder(instance: &Instance) -> impl Fn(u32) -> String {
    |variable| format!("{{{}}}", instance.formula().number(variable))
}

/// @internal A sentence in two parts. The first gives no result away.
#[derive(Serialize, Tsify)]
pub struct Told {
    reason: String,
    result: String,
    /// What the source says, for the arrow.
    message: Option<String>,
}

/// @internal A value of one of the author's variables.
#[derive(Serialize, Tsify)]
pub struct KnownValue {
    /// A signed variable number.
    literal: i32,
    /// The step that first showed it.
    step: f64,
    /// Whether it came after a choice that is still in force.
    supposed: bool,
}

/// @internal What is known at a step.
#[derive(Serialize, Tsify)]
pub struct Knowledge {
    /// How many variables have a value.
    count: usize,
    /// Earliest first. A variable in a clash has both values.
    latest: Vec<KnownValue>,
}

/// @internal One line of an argument.
#[derive(Serialize, Tsify)]
pub struct ArgumentLine {
    #[tsify(type = "\"fact\" | \"supposition\" | \"clash\" | \"loss\"")]
    kind: &'static str,
    /// Without a first word such as "So", or a full stop.
    text: String,
    /// What it claims: these variables have one of these rows.
    variables: Vec<u32>,
    rows: Vec<String>,
    vertex: u32,
    clauses: Vec<usize>,
    /// Indices of earlier lines.
    premises: Vec<usize>,
    /// How many suppositions it stands under.
    depth: usize,
    /// The step of the run that it tells.
    step: Option<f64>,
}

fn text_of(line: &Inference, name: Namer) -> String {
    let vertex = vertex_name(line.vertex);
    match line.kind {
        Kind::Fact | Kind::Supposition | Kind::Loss(_) => says(&line.claim, name).unwrap_or_default(),
        Kind::Clash(_) if line.grounds.premises.is_empty() => format!("the clauses of {vertex} contradict each other"),
        Kind::Clash(_) if line.grounds.clauses.is_empty() => {
            format!("these cannot {} hold", if line.grounds.premises.len() == 2 { "both" } else { "all" })
        }
        Kind::Clash(demand) => {
            demand.and_then(|demand| says(&demand, name)).unwrap_or_else(|| format!("{vertex} allows no such row"))
        }
    }
}

impl ArgumentLine {
    fn of(instance: &Instance, line: Inference) -> Self {
        Self {
            kind: match line.kind {
                Kind::Fact => "fact",
                Kind::Supposition => "supposition",
                Kind::Clash(_) => "clash",
                Kind::Loss(_) => "loss",
            },
            text: text_of(&line, &placeholder(instance)),
            variables: numbers(instance, &mut line.claim.variables().iter().copied()),
            rows: line.claim.rows().map(|row| line.claim.label(row)).collect(),
            vertex: line.vertex,
            clauses: line.grounds.clauses,
            premises: line.grounds.premises,
            depth: line.depth,
            step: line.step.map(|step| step as f64),
        }
    }
}

fn lines_to_js(instance: &Instance, lines: Vec<Inference>) -> Vec<Ts<ArgumentLine>> {
    lines.into_iter().map(|line| to_js(&ArgumentLine::of(instance, line))).collect()
}

fn rows_against(values: &[Known]) -> Vec<(u32, Rows)> {
    values.iter().map(|known| (known.vertex, known.against)).collect()
}

#[wasm_bindgen(js_class = Instance)]
impl JsInstance {
    /// @internal What these rows of a vertex say, if that has a simple form.
    pub fn says(&self, vertex: f64, rows: u8) -> Result<Option<String>> {
        let table = Table::of(&self.inner, arguments::vertex(&self.inner, vertex)?, Rows(rows));
        Ok(says(&table, &placeholder(&self.inner)))
    }

    /// @internal `source ∇ target`, given their rows from before it.
    pub fn tell(&self, source: f64, target: f64, source_rows: u8, target_rows: u8) -> Result<Ts<Told>> {
        let instance = &self.inner;
        let edge = arguments::edge(instance, source, target)?;
        let imposing = Table::of(instance, edge.source, Rows(source_rows));
        let before = Table::of(instance, edge.target, Rows(target_rows));
        let told = tell_application(edge, &imposing, &before, &placeholder(instance));
        let message = message(&imposing, &before, &placeholder(instance));
        Ok(to_js(&Told { reason: told.reason, result: told.result, message }))
    }

    /// @internal What the variable with this number stands for, if it is a helper.
    #[wasm_bindgen(js_name = standsFor)]
    pub fn stands_for(&self, variable: u32) -> Option<String> {
        stands_for(&self.inner, self.inner.variable_numbered(variable)?, &placeholder(&self.inner))
    }

    /// @internal How many variables each vertex has.
    #[wasm_bindgen(js_name = vertexWidths)]
    pub fn vertex_widths(&self) -> Vec<u8> {
        self.inner.indices().map(|vertex| self.inner.width(vertex)).collect()
    }
}

#[wasm_bindgen(js_class = Run)]
impl JsRun {
    /// @internal What `why` finds, as an argument. It is meant for a short chain.
    pub fn argument(&self, vertex: f64, row: Option<JsString>) -> Result<Vec<Ts<ArgumentLine>>> {
        let instance = self.0.instance();
        let lost = row.map(|row| arguments::choice(instance, vertex, &row)).transpose()?;
        let vertex = arguments::vertex(instance, vertex)?;
        let chain = why_removed(&self.0, vertex, lost.map_or(Rows::ALL, |lost| lost.row.alone()));
        let lines = argue(instance, &chain, lost.map_or(Goal::Empty(vertex), Goal::Lost));
        Ok(lines_to_js(instance, lines))
    }

    /// @internal Whether a choice is in force.
    #[wasm_bindgen(getter)]
    pub fn supposing(&self) -> bool {
        supposed_from(&self.0).is_some()
    }

    /// @internal The `latest` values that some vertex gives to the author's variables.
    pub fn knowledge(&self, latest: f64) -> Result<Ts<Knowledge>> {
        let known = knowledge(&self.0, arguments::bound(latest)?, &|_| true);
        let supposed_from = supposed_from(&self.0).unwrap_or(u64::MAX);
        let view = |&Known { literal, step, .. }: &Known| KnownValue {
            literal: self.0.instance().formula().signed(literal) as i32,
            step: step as f64,
            supposed: step >= supposed_from,
        };
        Ok(to_js(&Knowledge { count: known.count, latest: known.latest.iter().map(view).collect() }))
    }

    /// @internal Why the variable with this number has its value or, in a clash, both.
    #[wasm_bindgen(js_name = whyKnown)]
    pub fn why_known(&self, variable: u32, listed: f64) -> Result<Ts<Chain>> {
        Ok(to_js(&Chain::in_run(&self.0, &rows_against(&self.values_of(variable)?), arguments::bound(listed)?)))
    }

    /// @internal What `whyKnown` finds, as an argument.
    #[wasm_bindgen(js_name = argumentFor)]
    pub fn argument_for(&self, variable: u32) -> Result<Vec<Ts<ArgumentLine>>> {
        let instance = self.0.instance();
        let values = self.values_of(variable)?;
        let (chain, _) = chain_end(&self.0, &rows_against(&values), usize::MAX);
        Ok(lines_to_js(instance, argue(instance, &chain, Goal::Values(&values))))
    }

    fn values_of(&self, variable: u32) -> Result<Vec<Known>> {
        let index = self.0.instance().variable_numbered(variable);
        let values = knowledge(&self.0, 2, &|literal| Some(literal.variable()) == index).latest;
        if values.is_empty() { Err(arguments::out_of_range("That variable has no value here.")) } else { Ok(values) }
    }
}
