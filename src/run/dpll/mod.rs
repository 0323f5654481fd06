//! Unit propagation and DPLL, which step like the paper's methods so that they can be compared.
//!
//! They work on the formula's own clauses, at any length. They never see the helpers that split a
//! long clause for Part A. The helpers of Tseitin's encoding are in those clauses, and are variables
//! like any other.
//!
//! ```
//! use nabla_sat::Instance;
//! use nabla_sat::run::dpll::{Method, Run, Status};
//!
//! let instance = Instance::read(b"[[1,2], [1,-2], [-1,2], [-1,-2]]")?;
//! assert_eq!(Run::new(instance.clone(), Method::UnitPropagation).status(), Status::Stuck);
//! let mut run = Run::new(instance, Method::Dpll);
//! run.run_to_end();
//! assert_eq!(run.status(), Status::Refuted);
//! # Ok::<(), nabla_sat::InputError>(())
//! ```

mod event;
mod history;
mod machine;
mod travel;

pub use event::{Action, Branch, ClauseState, Event, Method, Status};

use super::marks::thinned;
use super::{Domain, HISTORY_LIMIT};
use crate::input::Literal;
use crate::instance::Instance;
use history::History;
use machine::Machine;

/// A run of unit propagation or DPLL, which can step, go back and seek.
pub struct Run {
    instance: Instance,
    machine: Machine,
    history: History,
    position: u32,
    /// The state at `position`.
    domains: Vec<Domain>,
}

impl Run {
    /// A run at step 0.
    pub fn new(instance: Instance, method: Method) -> Self {
        let machine = Machine::new(&instance, method);
        let domains = vec![Domain::BOTH; instance.formula().variable_count()];
        Self { instance, machine, history: History::default(), position: 0, domains }
    }

    /// The instance whose formula is being run.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The method.
    pub fn method(&self) -> Method {
        self.machine.method
    }

    /// The number of steps up to the current one.
    pub fn position(&self) -> u64 {
        self.position.into()
    }

    /// The number of steps worked out so far.
    pub fn length(&self) -> u64 {
        self.history.length().into()
    }

    /// Whether no step follows those worked out.
    pub fn is_complete(&self) -> bool {
        self.planned().is_err()
    }

    /// Where the run stands at the current step.
    pub fn status(&self) -> Status {
        self.planned().err().filter(|_| self.position() == self.length()).unwrap_or(Status::Running)
    }

    /// The step that led to the current position. There is none at step 0.
    pub fn event(&self) -> Option<Event> {
        self.history.descent(self.position).next()
    }

    /// The steps whose values stand at the current one, latest first.
    pub fn trail(&self) -> impl Iterator<Item = Event> {
        self.history.descent(self.position).filter(|event| event.action.literal().is_some())
    }

    /// The values that each of the formula's variables has left at the current step, by index.
    pub fn domains(&self) -> &[Domain] {
        &self.domains
    }

    /// Whether the literal is true at the current step, if its variable has a value.
    pub fn truth(&self, literal: Literal) -> Option<bool> {
        self.domains[literal.variable() as usize].value().map(|value| value != literal.is_negated())
    }

    /// What the current values make of the formula's clause at this index.
    pub fn clause_state(&self, clause: usize) -> ClauseState {
        let mut state = ClauseState::False;
        let mut first_open = None;
        for &literal in self.instance.formula().clause(clause) {
            match self.truth(literal) {
                Some(true) => return ClauseState::True,
                None if first_open.is_none() => {
                    first_open = Some(literal);
                    state = ClauseState::Unit;
                }
                None if first_open != Some(literal) => state = ClauseState::Open,
                _ => {}
            }
        }
        state
    }

    /// The clauses that the latest value bears on: those in which it is false, and then those that it makes true.
    pub fn affected(&self) -> impl Iterator<Item = u32> {
        let latest = self.trail().next().and_then(|event| event.action.literal());
        latest.into_iter().flat_map(|literal| self.machine.clauses_on(literal))
    }

    /// How many clauses are true at the current step.
    pub fn true_clauses(&self) -> u32 {
        self.history.entry(self.position).map_or(0, |entry| entry.true_clauses)
    }

    /// The model, checked against the input's clauses, if the status is [`Status::Solved`].
    ///
    /// A variable that is still open could have either value, and is given false.
    pub fn model(&self) -> Option<Vec<i32>> {
        (self.status() == Status::Solved).then(|| {
            let values: Vec<bool> = self.domains.iter().map(|domain| domain.value() == Some(true)).collect();
            self.instance.formula().checked_model(&values)
        })
    }

    /// The branches begun up to the current step, in order. Their `conflict` may lie ahead of it.
    pub fn tree(&self) -> &[Branch] {
        let branches = &self.history.branches;
        &branches[..branches.partition_point(|branch| branch.step <= self.position())]
    }

    /// The first choice in each of `slots` equal stretches of the timeline.
    pub fn choice_marks(&self, slots: u32) -> Vec<u64> {
        self.marks(&self.history.choices, slots)
    }

    /// The first conflict in each of `slots` equal stretches of the timeline.
    pub fn conflict_marks(&self, slots: u32) -> Vec<u64> {
        self.marks(&self.history.conflicts, slots)
    }

    fn marks(&self, steps: &[u64], slots: u32) -> Vec<u64> {
        thinned(steps, |&step| step, self.length().div_ceil(slots.max(1).into()))
    }

    /// The step after the last, or why there is none. Only a search has no bound of its own.
    fn planned(&self) -> Result<Action, Status> {
        let action = self.machine.next?;
        let searched = self.history.choices.first().map_or(0, |first| self.length() + 1 - first);
        if searched < HISTORY_LIMIT as u64 { Ok(action) } else { Err(Status::Full) }
    }
}
