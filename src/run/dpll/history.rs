//! Every trail that a run has had, in one entry a step.
//!
//! An entry names the step beneath it on the trail, so the trails form a tree. Moving between two
//! steps undoes and redoes only the values in which their trails differ.

use super::machine::Machine;
use super::{Action, Branch, Event};

#[derive(Clone, Copy)]
pub struct Entry {
    pub action: Action,
    /// The step that set the value beneath this one, or 0.
    pub below: u32,
    pub level: u32,
    pub true_clauses: u32,
}

#[derive(Default)]
pub struct History {
    entries: Vec<Entry>,
    pub branches: Vec<Branch>,
    /// The branches that the standing choices began.
    standing: Vec<usize>,
    pub conflicts: Vec<u64>,
    pub choices: Vec<u64>,
}

impl History {
    pub fn length(&self) -> u32 {
        self.entries.len() as u32
    }

    /// Notes the step that the machine has just taken.
    pub fn record(&mut self, machine: &Machine, action: Action, below: u32) {
        self.entries.push(Entry { action, below, level: machine.level(), true_clauses: machine.true_clauses });
        let step = u64::from(self.length());
        match action {
            Action::Propagate { .. } => {}
            Action::Choose { literal, .. } => {
                let parent = self.branches.len().checked_sub(1);
                self.choices.push(step);
                self.standing.push(self.branches.len());
                self.branches.push(Branch { step, literal, parent, conflict: None });
            }
            Action::Conflict { .. } => {
                self.conflicts.push(step);
                if let Some(branch) = self.branches.last_mut() {
                    branch.conflict = Some(step);
                }
            }
            Action::Backtrack { literal, .. } => {
                let parent = self.standing.pop().and_then(|failed| self.branches[failed].parent);
                self.branches.push(Branch { step, literal, parent, conflict: None });
            }
        }
    }

    /// There is none for step 0.
    pub fn entry(&self, step: u32) -> Option<&Entry> {
        self.entries.get(step.checked_sub(1)? as usize)
    }

    /// The step itself, and then those that set the values beneath it, downwards.
    pub fn descent(&self, mut step: u32) -> impl Iterator<Item = Event> {
        std::iter::from_fn(move || {
            let &Entry { action, below, level, .. } = self.entry(step)?;
            let event = Event { step: step.into(), action, level };
            step = below;
            Some(event)
        })
    }

    /// The highest step that the trails of two steps have in common, or 0.
    pub fn fork(&self, mut first: u32, mut second: u32) -> u32 {
        while first != second {
            let later = if first > second { &mut first } else { &mut second };
            *later = self.entries[*later as usize - 1].below;
        }
        first
    }
}
