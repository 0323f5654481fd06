//! The solver itself, which only goes forward.
//!
//! Invariant: each clause's tally is exact, and a clause that is unit is in the queue. A choice is
//! made only with no unit clause left, so taking one back needs nothing but an empty queue.

use std::sync::Arc;

use super::{Action, Method, Status};
use crate::input::{Formula, Literal};
use crate::instance::{Instance, Occurrences};

/// How many of a clause's distinct literals are true, and how many are not false.
#[derive(Clone, Copy)]
struct Tally {
    true_literals: u32,
    not_false: u32,
}

pub struct Machine {
    pub method: Method,
    occurrences: Arc<Occurrences>,
    tallies: Vec<Tally>,
    assigned: Vec<bool>,
    /// The true literals, each with the step that set it.
    trail: Vec<(Literal, u32)>,
    /// Where on the trail each standing choice is.
    choices: Vec<usize>,
    units: Vec<u32>,
    units_done: usize,
    false_clause: Option<u32>,
    /// No lower variable can be chosen on this branch.
    lowest_choice: u32,
    pub true_clauses: u32,
    /// How many clauses have been looked at: the measure of work.
    pub looks: u64,
    pub next: Result<Action, Status>,
}

impl Machine {
    pub fn new(instance: &Instance, method: Method) -> Self {
        let formula = instance.formula();
        let occurrences = instance.occurrences();
        let mut units = Vec::new();
        let mut false_clause = None;
        for (&size, clause) in occurrences.clause_sizes.iter().zip(0..) {
            match size {
                0 => false_clause = false_clause.or(Some(clause)),
                1 => units.push(clause),
                _ => {}
            }
        }
        let mut machine = Self {
            method,
            tallies: occurrences.clause_sizes.iter().map(|&not_false| Tally { true_literals: 0, not_false }).collect(),
            occurrences,
            assigned: vec![false; formula.variable_count()],
            trail: Vec::new(),
            choices: Vec::new(),
            units,
            units_done: 0,
            false_clause,
            lowest_choice: 0,
            true_clauses: 0,
            looks: 0,
            next: Err(Status::Running),
        };
        machine.next = machine.plan(formula);
        machine
    }

    pub fn level(&self) -> u32 {
        self.choices.len() as u32
    }

    /// The clauses that have the literal's opposite, and then those that have the literal.
    pub fn clauses_on(&self, literal: Literal) -> impl Iterator<Item = u32> {
        self.occurrences.of(literal.opposite()).iter().chain(self.occurrences.of(literal)).copied()
    }

    /// Takes the action as this step. Returns the step whose value it rests on in the trail, or 0.
    pub fn take(&mut self, formula: &Formula, action: Action, step: u32) -> u32 {
        match action {
            Action::Choose { .. } => self.choices.push(self.trail.len()),
            Action::Backtrack { .. } => self.undo_choice(),
            _ => {}
        }
        let below = self.trail.last().map_or(0, |&(_, step)| step);
        self.next = match action.literal() {
            Some(literal) => {
                self.assign(literal, step);
                self.plan(formula)
            }
            None => match self.choices.last() {
                Some(&at) => Ok(Action::Backtrack { literal: self.trail[at].0.opposite(), clause: action.clause() }),
                None => Err(Status::Refuted),
            },
        };
        below
    }

    fn plan(&mut self, formula: &Formula) -> Result<Action, Status> {
        if let Some(clause) = self.false_clause {
            return Ok(Action::Conflict { clause });
        }
        if self.true_clauses as usize == self.tallies.len() {
            return Err(Status::Solved);
        }
        while let Some(&clause) = self.units.get(self.units_done) {
            self.units_done += 1;
            if self.tallies[clause as usize].true_literals == 0 {
                let is_open = |literal: &&Literal| !self.assigned[literal.variable() as usize];
                let literal = *formula.clause(clause as usize).iter().find(is_open).expect("an open literal");
                return Ok(Action::Propagate { literal, clause });
            }
        }
        if self.method == Method::Dpll { Ok(self.next_choice()) } else { Err(Status::Stuck) }
    }

    /// Some clause is neither true nor false, so there is a variable to choose.
    fn next_choice(&mut self) -> Action {
        loop {
            let literal = Literal::new(self.lowest_choice, false);
            if !self.assigned[self.lowest_choice as usize] {
                let first_open = |literal| {
                    let mut clauses = self.occurrences.of(literal).iter().copied();
                    clauses.find(|&clause| self.tallies[clause as usize].true_literals == 0)
                };
                if let Some(clause) = first_open(literal).into_iter().chain(first_open(literal.opposite())).min() {
                    return Action::Choose { literal, clause };
                }
            }
            self.lowest_choice += 1;
            self.looks += 1;
        }
    }

    fn assign(&mut self, literal: Literal, step: u32) {
        self.trail.push((literal, step));
        self.assigned[literal.variable() as usize] = true;
        let [helped, hurt] = [literal, literal.opposite()].map(|literal| self.occurrences.of(literal));
        self.looks += (helped.len() + hurt.len()) as u64;
        for &clause in helped {
            let tally = &mut self.tallies[clause as usize];
            if tally.true_literals == 0 {
                self.true_clauses += 1;
            }
            tally.true_literals += 1;
        }
        for &clause in hurt {
            let tally = &mut self.tallies[clause as usize];
            tally.not_false -= 1;
            match (tally.true_literals, tally.not_false) {
                (0, 0) => self.false_clause = self.false_clause.or(Some(clause)),
                (0, 1) => self.units.push(clause),
                _ => {}
            }
        }
    }

    fn undo_choice(&mut self) {
        let start = self.choices.pop().expect("a standing choice");
        self.lowest_choice = self.trail[start].0.variable();
        for &(literal, _) in &self.trail[start..] {
            self.assigned[literal.variable() as usize] = false;
            for &clause in self.occurrences.of(literal) {
                let tally = &mut self.tallies[clause as usize];
                tally.true_literals -= 1;
                if tally.true_literals == 0 {
                    self.true_clauses -= 1;
                }
            }
            for &clause in self.occurrences.of(literal.opposite()) {
                self.tallies[clause as usize].not_false += 1;
            }
        }
        self.trail.truncate(start);
        self.units.clear();
        self.units_done = 0;
        self.false_clause = None;
    }
}
