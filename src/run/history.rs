//! What a run has done, without the scheduled applications that changed nothing.
//!
//! Those are worked out again from the entry before them, so memory follows the removals alone.

use super::machine::{Flip, Machine};
use super::sweeps::Place;
use super::{Action, Choice};

/// A step that changed something, or that the schedule could not have predicted.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub step: u64,
    pub action: Action,
    pub by_hand: bool,
    /// The schedule's place and the count of applications, after the step.
    pub(super) place: Place,
    pub(super) applications: u64,
    flips_end: u32,
}

/// A choice, as a node of the search tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// The step that made it.
    pub step: u64,
    /// The row that it kept.
    pub choice: Choice,
    /// The index of the choice that was open when it was made.
    pub parent: Option<usize>,
    /// The step that took it back, and whether it had emptied a vertex.
    pub closed: Option<(u64, bool)>,
}

#[derive(Default)]
pub(crate) struct History {
    pub length: u64,
    pub entries: Vec<Entry>,
    flips: Vec<Flip>,
    pub nodes: Vec<Node>,
    open_node: Option<usize>,
    pub moves: Vec<(u64, Action)>,
    pub removal_steps: Vec<u64>,
    pub sweep_ends: Vec<u64>,
}

impl History {
    /// Notes the step that the machine has just made, and says whether it needed an entry.
    #[inline(always)]
    pub(super) fn record(&mut self, machine: &Machine, action: Action, by_hand: bool) -> bool {
        self.length += 1;
        let sweeps = machine.scheduler.sweeps();
        if !by_hand && matches!(action, Action::Apply(_)) && sweeps.is_some_and(|sweeps| sweeps.is_between_sweeps()) {
            self.sweep_ends.push(self.length);
        }
        let needs_entry = by_hand || !machine.flips.is_empty();
        if needs_entry {
            self.add_entry(machine, action, by_hand);
        }
        needs_entry
    }

    fn add_entry(&mut self, machine: &Machine, action: Action, by_hand: bool) {
        let step = self.length;
        self.flips.extend_from_slice(&machine.flips);
        let place = machine.scheduler.sweeps().map(|sweeps| sweeps.place).unwrap_or_default();
        let applications = machine.applications;
        let flips_end = self.flips.len() as u32;
        self.entries.push(Entry { step, action, by_hand, place, applications, flips_end });
        if by_hand {
            self.moves.push((step, action));
        }
        match action {
            Action::Apply(_) if machine.flips.is_empty() => {}
            Action::Apply(_) => self.removal_steps.push(step),
            Action::Choose(choice) => {
                self.nodes.push(Node { step, choice, parent: self.open_node, closed: None });
                self.open_node = Some(self.nodes.len() - 1);
            }
            Action::Backtrack { emptied, .. } => {
                let node = &mut self.nodes[self.open_node.expect("an open choice")];
                node.closed = Some((step, emptied.is_some()));
                self.open_node = node.parent;
            }
        }
    }

    pub fn flips(&self, entry: usize) -> &[Flip] {
        &self.flips[self.flips_before(entry)..self.entries[entry].flips_end as usize]
    }

    fn flips_before(&self, entry: usize) -> usize {
        entry.checked_sub(1).map_or(0, |previous| self.entries[previous].flips_end as usize)
    }

    /// How many entries lie at or before the step.
    pub fn entries_until(&self, step: u64) -> usize {
        self.entries.partition_point(|entry| entry.step <= step)
    }

    /// Forgets what came after a step.
    pub(super) fn truncate(&mut self, step: u64) {
        let entries = self.entries_until(step);
        self.flips.truncate(self.flips_before(entries));
        self.entries.truncate(entries);
        self.removal_steps.retain(|&removal| removal <= step);
        self.sweep_ends.retain(|&end| end <= step);
        self.moves.retain(|&(made, _)| made <= step);
        self.nodes.retain(|node| node.step <= step);
        for node in &mut self.nodes {
            node.closed.take_if(|&mut (closed, _)| closed > step);
        }
        self.open_node = self.nodes.iter().rposition(|node| node.closed.is_none());
        self.length = step;
    }
}
