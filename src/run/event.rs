//! What a run reports: its steps, and where it stands.

use crate::instance::{Row, Rows};

/// `source ∇ target`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Application {
    /// The imposing vertex.
    pub source: u32,
    /// The vertex under imposition.
    pub target: u32,
}

/// One row of one vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The vertex.
    pub vertex: u32,
    /// The row.
    pub row: Row,
}

/// What a step does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Applies ∇ once.
    Apply(Application),
    /// Keeps one row of a vertex and drops the others.
    Choose(Choice),
    /// Takes back the latest choice, with all that followed from it.
    Backtrack {
        /// The choice that is taken back.
        choice: Choice,
        /// The vertex that it emptied. If there is one, the chosen row is now removed.
        emptied: Option<u32>,
    },
}

impl Action {
    /// The vertex that the step can remove rows from.
    pub fn vertex(self) -> u32 {
        match self {
            Self::Apply(application) => application.target,
            Self::Choose(choice) | Self::Backtrack { choice, .. } => choice.vertex,
        }
    }
}

/// One step of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// The step's number, from 1.
    pub step: u64,
    /// What it did.
    pub action: Action,
    /// The rows that [`Action::vertex`] lost.
    pub removed: Rows,
    /// Whether the caller made it, rather than the schedule.
    pub by_hand: bool,
    /// Which sweep it belongs to, from 1. The count starts again after a choice or a backtrack.
    pub sweep: Option<u64>,
}

/// What Part A says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Nothing yet.
    Running,
    /// Steady with no vertex empty. The formula may still be unsatisfiable.
    Affirmed,
    /// A vertex or a clause is empty. The formula is unsatisfiable.
    Refuted,
}

/// Where a run stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// More steps follow.
    Running,
    /// The schedule is by hand, and some application would still remove a row.
    Waiting,
    /// Part A or `rooted` has nothing more to remove. In general this proves nothing.
    Affirmed,
    /// The formula is unsatisfiable.
    Refuted,
    /// Every vertex has one row, and together they are a model.
    Solved,
    /// Part B has emptied a vertex. This proves nothing.
    DeadEnd,
    /// The history has reached its size limit, so the run goes no further.
    Full,
}
