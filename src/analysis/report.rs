//! One method's answer from start to end, with no history kept.

use super::{Answer, truth};
use crate::Deadline;
use crate::instance::{Instance, Rows};
use crate::run::{Machine, Method, Schedule, Status, Verdict};

const STEPS_PER_CLOCK_CHECK: usize = 1024;

/// One of the five ways to answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solver {
    /// A method of the algorithm, on the worklist schedule.
    Stepping(Method),
    /// The independent CDCL solver.
    Exact,
}

/// What [`solve`] found.
#[derive(Clone, Debug)]
pub struct Report {
    /// The solver's answer.
    pub answer: Answer,
    /// Whether the deadline passed before the solver was done.
    pub timed_out: bool,
    /// Part A's verdict.
    pub verdict: Verdict,
    /// The admissible rows where Part A ended.
    pub part_a: Vec<Rows>,
    /// The admissible rows where the solver ended, outside any trial of `rooted`.
    pub last: Vec<Rows>,
    /// The applications of ∇ made, Part A's included.
    pub applications: u64,
}

fn part_a(instance: &Instance) -> Machine {
    let mut machine = Machine::new(instance.clone(), Method::PartA, Schedule::Worklist);
    while machine.step().is_some() {}
    machine
}

/// Part A's steady state, or `None` if Part A refutes the instance.
pub fn steady_state(instance: &Instance) -> Option<Vec<Rows>> {
    let machine = part_a(instance);
    (machine.verdict == Verdict::Affirmed).then_some(machine.rows)
}

/// Runs Part A, which is linear and always finishes, and then the solver until the deadline.
pub fn solve(instance: &Instance, solver: Solver, out_of_time: Deadline) -> Report {
    let mut machine = part_a(instance);
    let part_a = machine.rows.clone();
    let (answer, timed_out) = match solver {
        Solver::Exact => {
            let answer = truth(instance.formula(), out_of_time);
            let timed_out = answer == Answer::Unknown;
            (answer, timed_out)
        }
        Solver::Stepping(method) => {
            machine.set_method(method);
            while !out_of_time() && (0..STEPS_PER_CLOCK_CHECK).all(|_| machine.step().is_some()) {}
            let timed_out = machine.next.is_ok();
            // Rows that went only because of the root on trial must not be reported as removed.
            while method == Method::Rooted && machine.has_open_choice() {
                machine.step();
            }
            let answer = match machine.model() {
                Some(model) => Answer::Sat(model),
                None if machine.next == Err(Status::Refuted) => Answer::Unsat,
                None => Answer::Unknown,
            };
            (answer, timed_out)
        }
    };
    Report {
        answer,
        timed_out,
        verdict: machine.verdict,
        part_a,
        last: machine.rows,
        applications: machine.applications,
    }
}
