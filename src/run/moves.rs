//! What the user changes in a run: applications and choices by hand, and the method.
//!
//! Each starts a new branch of the timeline, so the steps that lay ahead are dropped.

use std::{error::Error, fmt};

use super::{Action, Application, Choice, Method, Run, impose_both_ways};

/// A step that the user can make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Apply ∇ along an edge.
    Apply(Application),
    /// Keep one row of a vertex, in place of the method's own choice.
    Choose(Choice),
}

/// Why a [`Move`] cannot be made. The run is as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveError {
    /// The vertices are not two neighbours.
    NotAnEdge,
    /// A vertex or a clause is empty, so propagation is over.
    Conflict,
    /// The method does not choose a row at this step.
    NotChoosing,
    /// The row is not one of several admissible rows of a vertex.
    NotAChoice,
}

impl fmt::Display for MoveError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::NotAnEdge => "No edge joins these vertices.",
            Self::Conflict => "A vertex or clause is empty, so there is nothing left to propagate.",
            Self::NotChoosing => "A row can be chosen only in a steady state, and not in Part A.",
            Self::NotAChoice => "The row is not one of several admissible rows of the vertex.",
        })
    }
}

impl Error for MoveError {}

impl Run {
    /// Makes the user's move as the next step.
    pub fn make(&mut self, chosen: Move) -> Result<(), MoveError> {
        let action = self.check(chosen)?;
        self.branch();
        self.record_move(action);
        self.seek(self.length());
        Ok(())
    }

    /// Makes the two-way operator's applications, each as a step, until neither vertex would change.
    pub fn apply_both_ways(&mut self, mut next: Application) -> Result<(), MoveError> {
        self.check(Move::Apply(next))?;
        let shared = self.instance().shared(next.source, next.target).ok_or(MoveError::NotAnEdge)?;
        let (first, second) = (next.source as usize, next.target as usize);
        let settled = impose_both_ways(self.rows[first], self.rows[second], shared);
        for made in 1.. {
            self.make(Move::Apply(next))?;
            if self.emptied().is_some() || (made >= 2 && (self.rows[first], self.rows[second]) == settled) {
                break;
            }
            next = Application { source: next.target, target: next.source };
        }
        Ok(())
    }

    /// Whether the next step is a choice, which the user may make instead.
    pub fn is_choosing(&self) -> bool {
        let recorded = self.history.entries.get(self.entries_applied).filter(|entry| entry.step == self.position + 1);
        matches!(recorded.map(|entry| entry.action).or(self.planned()), Some(Action::Choose(_)))
    }

    /// The user's moves on the whole timeline, each with its step.
    pub fn moves(&self) -> impl Iterator<Item = (u64, Action)> {
        self.history.moves.iter().copied()
    }

    /// Changes what follows Part A. A position beyond Part A goes back to its end.
    pub fn set_method(&mut self, method: Method) {
        if let Some(step) = self.part_a_end() {
            self.seek(self.position.min(step));
            self.rewind_machine(step);
        }
        self.machine.set_method(method);
    }

    fn check(&self, chosen: Move) -> Result<Action, MoveError> {
        let instance = self.instance();
        let exists = |vertex| instance.indices().contains(&vertex);
        match chosen {
            Move::Apply(Application { source, target })
                if !exists(source) || !exists(target) || instance.shared(source, target).is_none() =>
            {
                Err(MoveError::NotAnEdge)
            }
            Move::Apply(_) if self.emptied().is_some() || instance.empty_clause().is_some() => Err(MoveError::Conflict),
            Move::Apply(application) => Ok(Action::Apply(application)),
            Move::Choose(_) if !self.is_choosing() => Err(MoveError::NotChoosing),
            Move::Choose(choice @ Choice { vertex, row }) => {
                let admissible = || self.rows[vertex as usize].iter(instance.width(vertex));
                let possible = exists(vertex) && admissible().count() > 1 && admissible().any(|other| other == row);
                possible.then_some(Action::Choose(choice)).ok_or(MoveError::NotAChoice)
            }
        }
    }

    pub(super) fn record_move(&mut self, action: Action) {
        self.machine.step_by_hand(action);
        self.record(action, true);
    }
}
