//! The plain objects that describe a run's steps.

use serde::Serialize;
use tsify::Tsify;

use super::views::{numbers, variables_of};
use crate::run::{self, Action, Application, Halt, Run, Status, Verdict};
use crate::{Instance, Rows, analysis};

pub fn verdict_name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Running => "running",
        Verdict::Affirmed => "affirmed",
        Verdict::Refuted => "refuted",
    }
}

pub fn status_name(status: Status) -> &'static str {
    match status {
        Status::Running => "running",
        Status::Waiting => "waiting",
        Status::Affirmed => "affirmed",
        Status::Refuted => "refuted",
        Status::Solved => "solved",
        Status::DeadEnd => "dead-end",
        Status::Full => "full",
    }
}

pub fn halt_name(halt: Halt) -> &'static str {
    match halt {
        Halt::Arrived => "arrived",
        Halt::Stopped => "stopped",
        Halt::Ended => "ended",
        Halt::OutOfTime => "out-of-time",
    }
}

/// One step of a run.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum StepEvent {
    /// `source ∇ target`.
    #[serde(rename_all = "camelCase")]
    Application {
        step: f64,
        source: u32,
        target: u32,
        source_variables: Vec<u32>,
        target_variables: Vec<u32>,
        shared: Vec<u32>,
        /// The joint values of the shared variables that no admissible row of the source has.
        forbidden: Vec<String>,
        /// Those of the forbidden values that the removed rows had.
        decisive: Vec<String>,
        removed: Vec<String>,
        /// From 1, on the sweep and random schedules. It starts again after a choice or a backtrack.
        sweep: Option<f64>,
        by_hand: bool,
        #[tsify(type = "Status")]
        status: &'static str,
        #[tsify(type = "Verdict")]
        verdict: &'static str,
    },
    /// The vertex keeps one row.
    #[serde(rename_all = "camelCase")]
    Choice {
        step: f64,
        vertex: u32,
        row: String,
        removed: Vec<String>,
        by_hand: bool,
        #[tsify(type = "Status")]
        status: &'static str,
        #[tsify(type = "Verdict")]
        verdict: &'static str,
    },
    /// A choice is taken back. If it emptied a vertex, its row is removed.
    Backtrack {
        step: f64,
        vertex: u32,
        row: String,
        emptied: Option<u32>,
        removed: Vec<String>,
        #[tsify(type = "Status")]
        status: &'static str,
        #[tsify(type = "Verdict")]
        verdict: &'static str,
    },
}

impl StepEvent {
    /// The step that led to the run's position.
    pub fn of(run: &Run) -> Option<Self> {
        let event = run.event()?;
        let instance = run.instance();
        let step = event.step as f64;
        let by_hand = event.by_hand;
        let status = status_name(run.status());
        let verdict = verdict_name(run.verdict());
        let vertex = event.action.vertex();
        let removed = event.removed.labels(instance.width(vertex));
        Some(match event.action {
            Action::Apply(Application { source, target }) => {
                let columns = instance.shared(source, target)?;
                Self::Application {
                    step,
                    source,
                    target,
                    source_variables: variables_of(instance, source),
                    target_variables: variables_of(instance, target),
                    shared: numbers(instance, &mut instance.shared_variables(source, target)),
                    forbidden: columns.source.labels(columns.source.forbidden_by(run.rows()[source as usize])),
                    decisive: columns.target.labels(columns.target.allowed_by(event.removed)),
                    removed,
                    sweep: event.sweep.map(|sweep| sweep as f64),
                    by_hand,
                    status,
                    verdict,
                }
            }
            Action::Choose(choice) => {
                Self::Choice { step, vertex, row: choice.row.label(), removed, by_hand, status, verdict }
            }
            Action::Backtrack { choice, emptied } => {
                Self::Backtrack { step, vertex, row: choice.row.label(), emptied, removed, status, verdict }
            }
        })
    }
}

/// A step in brief: in a chain, or as a move by hand.
#[derive(Serialize, Tsify)]
pub struct Link {
    step: f64,
    #[tsify(type = "StepEvent[\"kind\"]")]
    kind: &'static str,
    /// The vertex that loses rows.
    vertex: u32,
    /// The imposing vertex of an application, or the vertex that a failed choice emptied.
    source: Option<u32>,
    /// The row that is chosen or taken back.
    row: Option<String>,
    /// The removed rows that the chain needs.
    rows: Vec<String>,
}

impl Link {
    pub fn of(instance: &Instance, &analysis::Link { step, action, rows }: &analysis::Link) -> Self {
        let (kind, source, choice) = match action {
            Action::Apply(application) => ("application", Some(application.source), None),
            Action::Choose(choice) => ("choice", None, Some(choice)),
            Action::Backtrack { choice, emptied } => ("backtrack", emptied, Some(choice)),
        };
        let vertex = action.vertex();
        Self {
            step: step as f64,
            kind,
            vertex,
            source,
            row: choice.map(|choice| choice.row.label()),
            rows: rows.labels(instance.width(vertex)),
        }
    }
}

/// The steps that a removal rests on, back to the clauses.
#[derive(Serialize, Tsify)]
pub struct Chain {
    /// Earliest first. Of a very long chain, only the last are listed.
    links: Vec<Link>,
    /// How many steps the chain has in all.
    length: usize,
    /// The indices of the input's clauses that it uses.
    #[cfg(feature = "wasm")]
    clauses: Vec<u32>,
    /// The indices of the input's clauses that it uses. A plain array of millions would hold up the page.
    #[cfg(not(feature = "wasm"))]
    #[serde(serialize_with = "serde_wasm_bindgen::preserve::serialize")]
    #[tsify(type = "Uint32Array | number[]")]
    clauses: js_sys::Uint32Array,
}

impl Chain {
    pub fn of(instance: &Instance, chain: analysis::Chain, listed: usize) -> Self {
        let length = chain.links.len();
        let links = chain.links[length.saturating_sub(listed)..].iter().map(|link| Link::of(instance, link)).collect();
        Self { links, length, clauses: chain.clauses.as_slice().into() }
    }

    /// Why these rows of these vertices are gone at the run's current step.
    pub fn in_run(run: &Run, gone: &[(u32, Rows)], listed: usize) -> Self {
        let (chain, length) = analysis::chain_end(run, gone, listed);
        Self { length, ..Self::of(run.instance(), chain, listed) }
    }
}

/// A choice, as a node of the search tree.
#[derive(Serialize, Tsify)]
pub struct TreeNode {
    /// Counts the choices from 0.
    id: usize,
    parent: Option<usize>,
    step: f64,
    vertex: u32,
    row: String,
    #[tsify(type = "\"open\" | \"failed\" | \"survived\"")]
    state: &'static str,
}

impl TreeNode {
    pub fn of(run: &Run, id: usize) -> Self {
        let run::Node { step, choice, parent, closed } = run.tree()[id];
        let state = match closed.filter(|&(step, _)| step <= run.position()) {
            None => "open",
            Some((_, true)) => "failed",
            Some((_, false)) => "survived",
        };
        Self { id, parent, step: step as f64, vertex: choice.vertex, row: choice.row.label(), state }
    }
}

/// Step numbers of landmarks, for a timeline.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Marks {
    removals: Vec<f64>,
    sweep_ends: Vec<f64>,
    choices: Vec<f64>,
}

impl From<run::Marks> for Marks {
    fn from(marks: run::Marks) -> Self {
        let steps = |steps: Vec<u64>| steps.into_iter().map(|step| step as f64).collect();
        Self { removals: steps(marks.removals), sweep_ends: steps(marks.sweep_ends), choices: steps(marks.choices) }
    }
}
