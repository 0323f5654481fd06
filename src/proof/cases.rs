//! Looks for a proof by cases: DPLL with ∇ for its propagation, and a look ahead before each split.

use super::propagator::{Checkpoint, Derivation, Propagator};
use super::steps::VALUES;
use super::{Limit, Step, limits};
use crate::instance::Instance;
use crate::random::Random;
use crate::run::Choice;

/// What a value that empties a vertex counts for, in rows removed.
const CONTRADICTION: u64 = 1 << 20;
/// These two caps make any contradiction count for more than any number of removals.
const MOST_FOR_REMOVALS: u64 = CONTRADICTION / 4;
const MOST_OFF_FOR_STEPS: u64 = CONTRADICTION / 2;
/// A variable's score is multiplied by this and, in a search with noise, by up to twice as much.
const LEAST_WEIGHT: u32 = 64;
const VARIABLES_PER_LIMIT_CHECK: u32 = 256;

pub(super) struct CaseSearch<'a> {
    instance: &'a Instance,
    propagator: Propagator<'a>,
    scope: &'a [u32],
    row: Option<Choice>,
    /// Randomises the choice of variable, so that another search finds another proof.
    noise: Option<Random>,
    /// Is told the work done and the cases closed, and fails when it is time to stop.
    may_go_on: &'a dyn Fn(u64, usize) -> Result<(), Limit>,
    applications: usize,
    pub closed: usize,
}

impl<'a> CaseSearch<'a> {
    pub fn new(
        instance: &'a Instance,
        row: Option<Choice>,
        scope: &'a [u32],
        noise: Option<Random>,
        may_go_on: &'a dyn Fn(u64, usize) -> Result<(), Limit>,
    ) -> Self {
        let mut rows = instance.initial().to_vec();
        if let Some(Choice { vertex, row }) = row {
            rows[vertex as usize] &= row.alone();
        }
        let propagator = Propagator::new(instance, rows, scope);
        Self { instance, propagator, scope, row, noise, may_go_on, applications: 0, closed: 0 }
    }

    pub fn work(&self) -> u64 {
        self.propagator.work
    }

    /// The steps, some of which may be needless.
    pub fn run(&mut self) -> Result<Vec<Step>, Limit> {
        let start = self.propagator.checkpoint();
        let settled = self.propagator.settle(self.scope);
        let (derivation, _) = self.close(settled, start, 0)?;
        Ok(self.row.map(Step::Suppose).into_iter().chain(derivation.steps).collect())
    }

    /// Closes the case that began at the checkpoint, and says whether that needs the case's own assumption.
    fn close(
        &mut self,
        propagated: Result<(), u32>,
        checkpoint: Checkpoint,
        depth: usize,
    ) -> Result<(Derivation, bool), Limit> {
        let mut derivation = match propagated {
            Ok(()) => self.split(depth)?,
            Err(emptied) => {
                self.closed += 1;
                self.propagator.emptiness(emptied)
            }
        };
        let later = derivation.steps.len();
        let needs_assumption = self.propagator.extend_back(&mut derivation, checkpoint);
        self.applications += derivation.steps.len() - later;
        self.propagator.undo(checkpoint);
        if self.applications > limits::APPLICATIONS {
            return Err(Limit::Applications);
        }
        Ok((derivation, needs_assumption))
    }

    fn split(&mut self, depth: usize) -> Result<Derivation, Limit> {
        let variable = self.best_variable()?;
        if depth >= limits::DEPTH {
            return Err(Limit::Depth);
        }
        let mut cases = Vec::new();
        for value in VALUES {
            let checkpoint = self.propagator.checkpoint();
            let propagated = self.propagator.assume(variable, value);
            match self.close(propagated, checkpoint, depth + 1)? {
                (derivation, true) => cases.push(derivation),
                (derivation, false) => return Ok(derivation),
            }
        }
        let if_false = cases.remove(1);
        let if_true = cases.remove(0);
        Ok(Derivation {
            steps: vec![Step::Split { variable, cases: [if_true.steps, if_false.steps] }],
            needs: if_true.needs.iter().zip(if_false.needs).map(|(&one, other)| one | other).collect(),
        })
    }

    /// How much a value achieves: the rows that it removes or, far more, a contradiction in few steps.
    fn gain(&mut self, variable: u32, value: bool) -> u64 {
        let checkpoint = self.propagator.checkpoint();
        let gain = match self.propagator.assume(variable, value) {
            Ok(()) => self.propagator.removed_since(checkpoint).min(MOST_FOR_REMOVALS),
            Err(emptied) => {
                let mut derivation = self.propagator.emptiness(emptied);
                self.propagator.extend_back(&mut derivation, checkpoint);
                CONTRADICTION - (derivation.steps.len() as u64).min(MOST_OFF_FOR_STEPS)
            }
        };
        self.propagator.undo(checkpoint);
        gain
    }

    fn best_variable(&mut self) -> Result<u32, Limit> {
        let mut best = None;
        let mut best_score = 0;
        for variable in 0..self.instance.variable_count() as u32 {
            if variable.is_multiple_of(VARIABLES_PER_LIMIT_CHECK) {
                (self.may_go_on)(self.work(), self.closed)?;
            }
            if self.propagator.is_open(variable) {
                let weight = LEAST_WEIGHT + self.noise.as_mut().map_or(0, |noise| noise.below(LEAST_WEIGHT));
                let score = self.gain(variable, true) * self.gain(variable, false) * u64::from(weight);
                if score > best_score {
                    best = Some(variable);
                    best_score = score;
                }
            }
        }
        Ok(best.expect("the scope has no model, so a steady state has a variable that is open"))
    }
}
