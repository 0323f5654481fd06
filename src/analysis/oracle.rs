//! The independent CDCL solver, batsat, in this crate's terms.

use std::cell::Cell;

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, Var, lbool};

use crate::Deadline;
use crate::input::Literal;
use crate::instance::{Instance, Row};

/// The solver asks at every decision whether to stop. Reading the clock that often would dominate.
const DECISIONS_PER_CLOCK_CHECK: u32 = 256;

struct Clock<'a> {
    out_of_time: Deadline<'a>,
    asked: Cell<u32>,
    expired: Cell<bool>,
}

impl Callbacks for Clock<'_> {
    fn stop(&self) -> bool {
        let asked = self.asked.replace(self.asked.get().wrapping_add(1));
        if asked.is_multiple_of(DECISIONS_PER_CLOCK_CHECK) && (self.out_of_time)() {
            self.expired.set(true);
        }
        self.expired.get()
    }
}

pub struct Oracle<'a> {
    solver: Solver<Clock<'a>>,
    variables: Vec<Var>,
    clause: Vec<Lit>,
}

impl<'a> Oracle<'a> {
    pub fn new(variable_count: usize, out_of_time: Deadline<'a>) -> Self {
        let clock = Clock { out_of_time, asked: Cell::new(0), expired: Cell::new(false) };
        let mut solver = Solver::new(SolverOpts::default(), clock);
        let variables = (0..variable_count).map(|_| solver.new_var_default()).collect();
        Self { solver, variables, clause: Vec::new() }
    }

    fn lit(&self, literal: Literal) -> Lit {
        Lit::new(self.variables[literal.variable() as usize], !literal.is_negated())
    }

    pub fn add_clause(&mut self, literals: &mut dyn Iterator<Item = Literal>) {
        self.clause.clear();
        for literal in literals {
            self.clause.push(self.lit(literal));
        }
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// Adds a vertex's own clauses, each with the `guard` as a further literal.
    pub fn add_vertex(&mut self, instance: &Instance, vertex: u32, guard: Option<Literal>) {
        for clause in instance.vertex(vertex).clauses_leaving(instance.initial()[vertex as usize]) {
            self.add_clause(&mut clause.chain(guard));
        }
    }

    /// Whether the clauses have a model with these literals true. `None` if time ran out.
    pub fn solve(&mut self, assumptions: &[Literal]) -> Option<bool> {
        let assumptions: Vec<Lit> = assumptions.iter().map(|&literal| self.lit(literal)).collect();
        let result = self.solver.solve_limited(&assumptions);
        (result != lbool::UNDEF).then_some(result == lbool::TRUE)
    }

    /// The variable's value in the latest model.
    pub fn value(&self, variable: u32) -> bool {
        self.solver.value_var(self.variables[variable as usize]) == lbool::TRUE
    }

    /// Whether the latest refutation needed the assumption on this variable.
    pub fn needed(&self, variable: u32) -> bool {
        self.solver.unsat_core_contains_var(self.variables[variable as usize])
    }
}

/// The literals that are true in the row.
pub fn assumptions_of(instance: &Instance, vertex: u32, row: Row) -> Vec<Literal> {
    instance.vertex(vertex).clause_against(row).map(Literal::opposite).collect()
}
