//! The ground truth, from a solver that shares no logic with the algorithm.

use super::oracle::{Oracle, assumptions_of};
use crate::Deadline;
use crate::generate::Clauses;
use crate::input::{Formula, Literal};
use crate::instance::{Instance, Row, Rows};

/// An answer to "is the formula satisfiable?".
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// Yes, by this model, which has been checked against the formula's clauses.
    Sat(Vec<i32>),
    /// No.
    Unsat,
    /// The method cannot tell, or ran out of time.
    Unknown,
}

/// Solves the formula's own clauses, so that the answer does not depend on the reduction either.
pub fn truth(formula: &Formula, out_of_time: Deadline) -> Answer {
    truth_with(formula, None, out_of_time)
}

/// Whether a question's premises alone have a model. If they have none, anything follows. `None` if time ran out.
pub fn premises_hold(formula: &Formula, out_of_time: Deadline) -> Option<bool> {
    let negation = formula.conclusion().map_or(0..0, |conclusion| conclusion.clauses.clone());
    let mut oracle = Oracle::new(formula.variable_count(), out_of_time);
    for (_, clause) in formula.clauses().enumerate().filter(|(index, _)| !negation.contains(index)) {
        oracle.add_clause(&mut clause.iter().copied());
    }
    oracle.solve(&[])
}

/// As [`truth`], for the formula and one more literal.
pub(crate) fn truth_with(formula: &Formula, literal: Option<Literal>, out_of_time: Deadline) -> Answer {
    let mut oracle = Oracle::new(formula.variable_count(), out_of_time);
    formula.clauses().for_each(|clause| oracle.add_clause(&mut clause.iter().copied()));
    if literal.is_some() {
        oracle.add_clause(&mut literal.into_iter());
    }
    match oracle.solve(&[]) {
        Some(true) => {
            let values: Vec<bool> =
                (0..formula.variable_count() as u32).map(|variable| oracle.value(variable)).collect();
            Answer::Sat(formula.checked_model(&values))
        }
        Some(false) => Answer::Unsat,
        None => Answer::Unknown,
    }
}

/// Whether some model has one of these rows at each vertex. A model is of the variables that stand in a vertex.
pub(crate) fn truth_within(instance: &Instance, rows: &[Rows], out_of_time: Deadline) -> Answer {
    let mut clauses = Clauses::new();
    if instance.empty_clause().is_some() {
        clauses.push(Vec::new());
    }
    for (vertex, &rows) in instance.indices().zip(rows) {
        let own = instance.vertex(vertex).clauses_leaving(rows);
        clauses.extend(own.map(|clause| clause.map(Literal::signed_by_index).collect()));
    }
    truth(&Formula::from_clauses(&clauses), out_of_time)
}

/// For each vertex, its rows in `steady` that lie in no model. `None` if time ran out.
///
/// `progress` is told how many vertices are done.
pub fn phantoms(
    instance: &Instance,
    steady: &[Rows],
    out_of_time: Deadline,
    progress: &dyn Fn(u32),
) -> Option<Vec<Rows>> {
    let mut oracle = Oracle::new(instance.variable_count(), out_of_time);
    instance.indices().for_each(|vertex| oracle.add_vertex(instance, vertex, None));
    let mut suspects = steady.to_vec();
    if instance.empty_clause().is_some() || !oracle.solve(&[])? {
        return Some(suspects);
    }
    for vertex in instance.indices() {
        for row in Row::all(instance.width(vertex)) {
            if suspects[vertex as usize].contains(row) && oracle.solve(&assumptions_of(instance, vertex, row))? {
                // One model clears a row of every vertex, which spares most calls.
                for other in vertex..instance.indices().end {
                    let values = instance.vertex(other).variables().iter().map(|&variable| oracle.value(variable));
                    suspects[other as usize] -= Row::of(values).alone();
                }
            }
        }
        progress(vertex + 1);
    }
    Some(suspects)
}
