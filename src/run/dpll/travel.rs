//! Moving along the timeline, and working out more of it on the way.

use super::{Event, Run};
use crate::run::{Domain, Halt};
use crate::{Deadline, no_deadline};

/// How many clauses are looked at between two checks of the clock: well under a millisecond's worth.
const LOOKS_PER_BATCH: u64 = 16_384;

impl Run {
    /// Makes one propagation, choice, conflict or backtrack. `None` if the run has ended.
    pub fn step(&mut self) -> Option<Event> {
        if self.advance(self.position() + 1, &no_deadline) == Halt::Arrived { self.event() } else { None }
    }

    /// Undoes the current step. `false` at step 0.
    pub fn back(&mut self) -> bool {
        let Some(previous) = self.position.checked_sub(1) else { return false };
        self.move_to(previous);
        true
    }

    /// Goes to a step, or to the last if there are fewer.
    pub fn seek(&mut self, step: u64) {
        self.look_ahead(step, &no_deadline);
        self.move_to(step.min(self.length()) as u32);
    }

    /// Goes to the last step.
    pub fn run_to_end(&mut self) {
        self.seek(u64::MAX);
    }

    /// Goes forward towards a step.
    pub fn advance(&mut self, to: u64, out_of_time: Deadline) -> Halt {
        self.look_ahead(to, out_of_time);
        self.move_to(to.clamp(self.position(), self.length()) as u32);
        match self.position() {
            position if position >= to => Halt::Arrived,
            _ if self.is_complete() => Halt::Ended,
            _ => Halt::OutOfTime,
        }
    }

    /// Works out steps up to `to` without moving, so that a timeline can show what lies ahead.
    pub fn look_ahead(&mut self, to: u64, out_of_time: Deadline) {
        let mut batch_start = self.machine.looks;
        while self.length() < to
            && let Ok(action) = self.planned()
        {
            let below = self.machine.take(self.instance.formula(), action, self.history.length() + 1);
            self.history.record(&self.machine, action, below);
            if self.machine.looks - batch_start >= LOOKS_PER_BATCH {
                if out_of_time() {
                    return;
                }
                batch_start = self.machine.looks;
            }
        }
    }

    fn move_to(&mut self, step: u32) {
        let fork = self.history.fork(self.position, step).into();
        for (top, standing) in [(self.position, false), (step, true)] {
            let above_fork = self.history.descent(top).take_while(|event| event.step > fork);
            for literal in above_fork.filter_map(|event| event.action.literal()) {
                let domain = if standing { Domain::only(!literal.is_negated()) } else { Domain::BOTH };
                self.domains[literal.variable() as usize] = domain;
            }
        }
        self.position = step;
    }
}
