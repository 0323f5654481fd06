//! Running the algorithm: the operator, the schedules, the methods and a timeline over them.
//!
//! A [`Run`] is a machine that only goes forward, the history that it has written, and a position
//! in that history. Going back and seeking flip the recorded rows, and never run anything again.

mod branch;
mod chooser;
mod domains;
pub mod dpll;
mod event;
mod history;
mod machine;
mod marks;
mod moves;
mod operator;
mod options;
mod scheduler;
mod sweeps;
mod travel;
mod worklist;

pub use domains::Domain;
pub use event::{Action, Application, Choice, Event, Status, Verdict};
pub use history::Node;
pub(crate) use machine::Machine;
pub use marks::Marks;
pub use moves::{Move, MoveError};
pub use operator::{impose, impose_both_ways};
pub use options::{Method, Schedule};
pub use travel::{Halt, Stop};

use crate::instance::{Instance, Rows};
use branch::Checkpoint;
use history::{Entry, History};
use sweeps::Place;

/// How many changing steps are kept beyond Part A, since a search has no bound of its own.
pub const HISTORY_LIMIT: usize = 1_000_000;

/// A run of one method on one instance, which can step, go back and seek.
pub struct Run {
    schedule: Schedule,
    machine: Machine,
    history: History,
    part_a_end: Option<Checkpoint>,
    /// Copies of the machine along the timeline, for a move by hand to start from.
    checkpoints: Vec<Checkpoint>,
    position: u64,
    /// The state at `position`, with the first `entries_applied` entries applied.
    rows: Vec<Rows>,
    entries_applied: usize,
}

impl Run {
    /// A run at step 0.
    pub fn new(instance: Instance, method: Method, schedule: Schedule) -> Self {
        let rows = instance.initial().to_vec();
        let machine = Machine::new(instance, method, schedule);
        let history = History::default();
        let checkpoints = Vec::new();
        let mut run =
            Self { schedule, machine, history, part_a_end: None, checkpoints, position: 0, rows, entries_applied: 0 };
        run.note_part_a_end();
        run
    }

    /// The instance that is being run.
    pub fn instance(&self) -> &Instance {
        &self.machine.instance
    }

    /// The method.
    pub fn method(&self) -> Method {
        self.machine.method
    }

    /// The schedule.
    pub fn schedule(&self) -> Schedule {
        self.schedule
    }

    /// The number of steps up to the current one.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// The number of steps worked out so far.
    pub fn length(&self) -> u64 {
        self.history.length
    }

    /// Whether no step follows those worked out.
    pub fn is_complete(&self) -> bool {
        self.final_status() != Status::Running
    }

    /// The step at which Part A ends, once that has been worked out.
    pub fn part_a_end(&self) -> Option<u64> {
        self.part_a_end.as_ref().map(|end| end.step)
    }

    /// Each vertex's admissible rows at the current step.
    pub fn rows(&self) -> &[Rows] {
        &self.rows
    }

    /// What Part A says at the current step.
    pub fn verdict(&self) -> Verdict {
        match &self.part_a_end {
            Some(end) if end.step <= self.position => end.machine.verdict,
            _ => Verdict::Running,
        }
    }

    /// Where the run stands at the current step.
    pub fn status(&self) -> Status {
        if self.position < self.length() { Status::Running } else { self.final_status() }
    }

    /// The model, checked against the input's clauses, if the status is [`Status::Solved`].
    pub fn model(&self) -> Option<Vec<i32>> {
        if self.status() == Status::Solved { self.machine.model() } else { None }
    }

    /// The vertex that has no row left at the current step.
    pub fn emptied(&self) -> Option<u32> {
        let latest = self.latest_entry().map(|entry| entry.action.vertex());
        latest.or(self.machine.emptied).filter(|&vertex| self.rows[vertex as usize].is_empty())
    }

    /// How many of the steps up to the current one are applications.
    pub fn applications(&self) -> u64 {
        self.latest_entry().map_or(self.position, |entry| entry.applications + self.position - entry.step)
    }

    /// How many vertices the schedule has looked at to find the steps worked out so far.
    ///
    /// This is the worklist's real cost: it looks at more vertices than it applies ∇ to.
    pub fn looks(&self) -> u64 {
        self.machine.scheduler.looks()
    }

    /// The step that led to the current position. There is none at step 0.
    pub fn event(&self) -> Option<Event> {
        let step = self.position;
        let latest = self.latest_entry();
        let sweeps = self.machine.scheduler.sweeps();
        let sweep_of = |done: u64| sweeps.map(|sweeps| done.div_ceil(sweeps.length()));
        if let Some(&Entry { action, by_hand, place, .. }) = latest.filter(|entry| entry.step == step) {
            let removed = match action {
                Action::Backtrack { emptied: None, .. } => None,
                _ => self.history.flips(self.entries_applied - 1).last(),
            };
            let is_scheduled = !by_hand && matches!(action, Action::Apply(_));
            let sweep = if is_scheduled { sweep_of(place.done) } else { None };
            return Some(Event { step, action, removed: removed.map_or(Rows::NONE, |flip| flip.rows), by_hand, sweep });
        }
        // A step without an entry is an application that removed nothing. Its place in the sweep says which.
        let (since, place) = latest.map_or((0, Place::default()), |entry| (entry.step, entry.place));
        let done = place.done + (step - since).checked_sub(1)?;
        let action = Action::Apply(sweeps?.application_at(self.instance(), Place { done, ..place }));
        Some(Event { step, action, removed: Rows::NONE, by_hand: false, sweep: sweep_of(done + 1) })
    }

    /// The step after the current one, if it has been planned. By hand, this is a useful application.
    pub fn planned(&self) -> Option<Action> {
        self.machine.next.ok().filter(|_| self.position == self.length())
    }

    /// The choices made up to the current step, in order. Their `closed` may lie ahead of it.
    pub fn tree(&self) -> &[Node] {
        let nodes = &self.history.nodes;
        &nodes[..nodes.partition_point(|node| node.step <= self.position)]
    }

    /// The recorded steps up to the current one, latest first, with the rows that each flipped.
    pub(crate) fn past(&self) -> impl Iterator<Item = (u64, Action, Rows)> {
        (0..self.entries_applied).rev().map(|index| {
            let entry = &self.history.entries[index];
            (entry.step, entry.action, self.history.flips(index).last().map_or(Rows::NONE, |flip| flip.rows))
        })
    }

    fn latest_entry(&self) -> Option<&Entry> {
        self.history.entries[..self.entries_applied].last()
    }

    #[inline(always)]
    fn final_status(&self) -> Status {
        let is_full = |end: &Checkpoint| self.history.entries.len() - end.entries >= HISTORY_LIMIT;
        match self.machine.next {
            Err(status) => status,
            Ok(Action::Apply(_)) if self.schedule == Schedule::ByHand => Status::Waiting,
            Ok(_) if self.part_a_end.as_ref().is_some_and(is_full) => Status::Full,
            Ok(_) => Status::Running,
        }
    }

    /// Works out the step after the last, without moving. `false` if there is none.
    fn extend(&mut self) -> bool {
        if self.is_complete() {
            return false;
        }
        let Some(action) = self.machine.step() else { return false };
        self.record(action, false);
        true
    }

    /// Notes the step that the machine has just made.
    #[inline(always)]
    fn record(&mut self, action: Action, by_hand: bool) {
        if self.history.record(&self.machine, action, by_hand) {
            self.keep_checkpoint_if_due();
        }
        self.note_part_a_end();
    }

    #[inline(always)]
    fn note_part_a_end(&mut self) {
        if self.part_a_end.is_none() && self.machine.verdict != Verdict::Running {
            self.part_a_end = Some(self.checkpoint());
        }
    }
}
