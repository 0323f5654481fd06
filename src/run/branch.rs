//! Bringing the machine, which only goes forward, back to an earlier step.
//!
//! It starts again from the latest checkpoint, and makes only the steps that the history has: the idle
//! ones between them are counted, not made. So the work is bounded, however long the run.

use super::Run;
use super::history::{Entry, History};
use super::machine::Machine;

/// The least number of the history's entries between two checkpoints.
const LEAST_SPACING: usize = 1024;
/// A checkpoint grows with the formula, so its spacing does too, and checkpoints take less memory than the history.
const SPACING_PER_VERTEX: usize = 2;
/// This bounds what a move by hand repeats, at the price of more memory on the largest formulas.
const MOST_SPACING: usize = 250_000;

/// The machine as it was after a step.
pub(super) struct Checkpoint {
    pub step: u64,
    pub entries: usize,
    pub machine: Machine,
}

impl Run {
    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint { step: self.length(), entries: self.history.entries.len(), machine: self.machine.clone() }
    }

    pub(super) fn keep_checkpoint_if_due(&mut self) {
        let latest = self.checkpoints.last().map_or(0, |checkpoint| checkpoint.entries);
        if self.history.entries.len() - latest >= self.checkpoint_spacing() {
            self.checkpoints.push(self.checkpoint());
        }
    }

    /// Drops the steps that lie ahead, and brings the machine to the current one.
    pub(super) fn branch(&mut self) {
        if self.position == self.length() {
            return;
        }
        let to_repeat = self.entries_to_repeat().to_vec();
        self.rewind_machine(self.position);
        for entry in to_repeat {
            self.pass_idle_steps(entry.step - 1);
            if entry.by_hand {
                self.record_move(entry.action);
            } else {
                assert!(self.extend(), "a run repeats itself");
            }
        }
        self.pass_idle_steps(self.position);
    }

    /// Restarts the machine from the latest checkpoint at or before the step, and forgets all after that.
    pub(super) fn rewind_machine(&mut self, step: u64) {
        let method = self.method();
        self.part_a_end.take_if(|end| end.step > step);
        self.checkpoints.retain(|checkpoint| checkpoint.step <= step);
        let Some(start) = self.checkpoint_before(step) else {
            self.history = History::default();
            self.machine = Machine::new(self.instance().clone(), method, self.schedule);
            return;
        };
        let restart = start.step;
        self.machine = start.machine.clone();
        self.history.truncate(restart);
        // Only a checkpoint from before the first choice outlives a change of method.
        if self.machine.method != method {
            self.machine.set_method(method);
        }
    }

    fn checkpoint_spacing(&self) -> usize {
        (SPACING_PER_VERTEX * self.instance().vertex_count()).clamp(LEAST_SPACING, MOST_SPACING)
    }

    fn checkpoint_before(&self, step: u64) -> Option<&Checkpoint> {
        let all = self.checkpoints.iter().chain(&self.part_a_end);
        all.filter(|checkpoint| checkpoint.step <= step).max_by_key(|checkpoint| checkpoint.step)
    }

    fn entries_to_repeat(&self) -> &[Entry] {
        let first = self.checkpoint_before(self.position).map_or(0, |checkpoint| checkpoint.entries);
        &self.history.entries[first..self.entries_applied]
    }

    /// Works out the steps up to `step`, which are known to change nothing.
    fn pass_idle_steps(&mut self, step: u64) {
        while self.length() < step {
            self.history.length += self.machine.skip_idle(step - self.length() - 1);
            assert!(self.extend(), "a run repeats itself");
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::generate::pigeonhole;
    use crate::input::Formula;
    use crate::{Instance, Method, Run, Schedule};

    #[test]
    fn a_branch_repeats_few_steps_however_large_the_formula() {
        let links = super::MOST_SPACING as i32 + 50_000;
        let implications = (1..=links).map(|variable| vec![-variable, variable + 1]);
        let clauses: Vec<_> = [vec![1]].into_iter().chain(implications).collect();
        let instance = Instance::new(Formula::from_clauses(&clauses)).unwrap();
        let mut run = Run::new(instance, Method::PartA, Schedule::Worklist);
        run.run_to_end();
        run.back();
        assert!(run.entries_applied > super::MOST_SPACING);
        assert!(run.entries_to_repeat().len() < super::MOST_SPACING);
    }

    #[test]
    fn a_branch_repeats_few_steps_however_long_the_run() {
        let instance = Instance::new(Formula::from_clauses(&pigeonhole(6))).unwrap();
        let mut run = Run::new(instance, Method::Search, Schedule::Sweep);
        run.seek(3_000_000);
        assert!(run.history.entries.len() > 4 * run.checkpoint_spacing());
        for tenths in 0..10 {
            run.seek(run.length() / 10 * tenths);
            assert!(run.entries_to_repeat().len() < run.checkpoint_spacing());
        }
    }
}
