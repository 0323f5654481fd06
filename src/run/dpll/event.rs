//! What a run on clauses does, and what it reports.

use crate::input::Literal;

/// How far a run goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Make the last open literal of a clause true, until no clause forces one.
    UnitPropagation,
    /// Then choose a variable, and go back on a conflict. It has no rule for pure literals, and learns nothing.
    Dpll,
}

/// What a step does. A `clause` is an index among the formula's own clauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Makes a literal true, because every other literal of a clause is false.
    Propagate {
        /// The literal that is forced.
        literal: Literal,
        /// The unit clause.
        clause: u32,
    },
    /// Tries true for the lowest open variable that occurs in a clause that is not true yet.
    Choose {
        /// The variable, not negated.
        literal: Literal,
        /// The first such clause.
        clause: u32,
    },
    /// Finds that every literal of a clause is false.
    Conflict {
        /// The false clause.
        clause: u32,
    },
    /// Takes back the latest choice with all that followed it, and makes its opposite true.
    Backtrack {
        /// The opposite of the choice.
        literal: Literal,
        /// The clause that was false.
        clause: u32,
    },
}

impl Action {
    /// The literal that the step makes true.
    pub fn literal(self) -> Option<Literal> {
        match self {
            Self::Propagate { literal, .. } | Self::Choose { literal, .. } | Self::Backtrack { literal, .. } => {
                Some(literal)
            }
            Self::Conflict { .. } => None,
        }
    }

    /// The clause that the step is about.
    pub fn clause(self) -> u32 {
        let (Self::Propagate { clause, .. }
        | Self::Choose { clause, .. }
        | Self::Conflict { clause }
        | Self::Backtrack { clause, .. }) = self;
        clause
    }
}

/// One step of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Event {
    /// The step's number, from 1.
    pub step: u64,
    /// What it did.
    pub action: Action,
    /// How many choices stand after it. At level 0, a value holds in every model.
    pub level: u32,
}

/// Where a run stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// More steps follow.
    Running,
    /// Unit propagation has no unit clause left, and some clause is not true yet. This proves nothing.
    Stuck,
    /// A clause is false with no choice standing. The formula is unsatisfiable.
    Refuted,
    /// Every clause is true.
    Solved,
    /// The history has reached its size limit, so the run goes no further.
    Full,
}

/// What the values so far make of a clause. A literal that is repeated counts once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseState {
    /// A literal is true.
    True,
    /// None is true, and several are open.
    Open,
    /// One is open, and the others are false.
    Unit,
    /// All are false.
    False,
}

/// One value of a chosen variable, as a node of the search tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    /// The choice or the backtrack that began it.
    pub step: u64,
    /// The literal that it makes true.
    pub literal: Literal,
    /// The index of the branch that it lies under.
    pub parent: Option<usize>,
    /// The step at which it met a conflict, if it did so before any further choice.
    pub conflict: Option<u64>,
}
