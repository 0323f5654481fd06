//! Moving along the timeline, and working out more of it on the way.

use super::history::Entry;
use super::{Event, Run};
use crate::{Deadline, no_deadline};

/// How much is worked out between two checks of the clock: well under a millisecond's worth.
const WORK_PER_BATCH: u64 = 4096;

/// What, besides arriving, ends an advance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// Nothing.
    Never,
    /// A step that changes any vertex.
    AtChange,
    /// A step that changes this vertex.
    AtChangeOf(u32),
}

/// Why an advance ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    /// It reached the step asked for.
    Arrived,
    /// It met the [`Stop`].
    Stopped,
    /// The run has no more steps.
    Ended,
    /// The deadline passed. Call again to go on.
    OutOfTime,
}

impl Run {
    /// Makes one application, choice or backtrack. `None` if the run has ended or is waiting.
    pub fn step(&mut self) -> Option<Event> {
        if self.advance(self.position + 1, Stop::Never, &no_deadline) == Halt::Arrived { self.event() } else { None }
    }

    /// Undoes the current step. `false` at step 0.
    pub fn back(&mut self) -> bool {
        let Some(previous) = self.position.checked_sub(1) else { return false };
        self.seek(previous);
        true
    }

    /// Goes to a step, or to the last if there are fewer.
    pub fn seek(&mut self, step: u64) {
        while self.latest_entry().is_some_and(|entry| entry.step > step) {
            self.entries_applied -= 1;
            self.flip(self.entries_applied);
        }
        self.position = self.position.min(step);
        self.advance(step, Stop::Never, &no_deadline);
    }

    /// Goes to the last step.
    pub fn run_to_end(&mut self) {
        self.seek(u64::MAX);
    }

    /// Goes forward towards a step.
    pub fn advance(&mut self, to: u64, stop: Stop, out_of_time: Deadline) -> Halt {
        while self.position < to {
            if self.position == self.length() && !self.extend_batch(to) {
                return Halt::Ended;
            }
            if self.follow_history(to.min(self.length()), stop) {
                return Halt::Stopped;
            }
            if self.position < to && out_of_time() {
                return Halt::OutOfTime;
            }
        }
        Halt::Arrived
    }

    /// Works out steps up to `to` without moving, so that a timeline can show what lies ahead.
    pub fn look_ahead(&mut self, to: u64, out_of_time: Deadline) {
        while self.extend_batch(to) && !out_of_time() {}
    }

    fn extend_batch(&mut self, to: u64) -> bool {
        let work = |run: &Self| run.length() + run.looks();
        let length_before = self.length();
        let most_work = work(self) + WORK_PER_BATCH;
        while self.length() < to && work(self) < most_work {
            if !self.extend() {
                break;
            }
        }
        self.length() > length_before
    }

    /// Returns whether it met the stop.
    fn follow_history(&mut self, to: u64, stop: Stop) -> bool {
        let watched = |run: &Self| {
            if let Stop::AtChangeOf(vertex) = stop { run.rows.get(vertex as usize).copied() } else { None }
        };
        while let Some(&Entry { step, .. }) = self.history.entries.get(self.entries_applied)
            && step <= to
        {
            let entry = self.entries_applied;
            let before = watched(self);
            self.flip(entry);
            self.entries_applied += 1;
            if watched(self) != before || (stop == Stop::AtChange && !self.history.flips(entry).is_empty()) {
                self.position = step;
                return true;
            }
        }
        self.position = to;
        false
    }

    fn flip(&mut self, entry: usize) {
        self.history.flips(entry).iter().for_each(|flip| flip.apply(&mut self.rows));
    }
}
