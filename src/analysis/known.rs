//! What a run knows about the author's variables, and where it first learned each value (the paper's Fig. 3).
//!
//! A value is known once some vertex has no row with the opposite value. The history is read backwards, with a count of
//! such vertices for each value. The step at which a count falls to zero is the one that first showed the value.

use crate::input::Literal;
use crate::instance::{Columns, Rows, Values};
use crate::run::{Action, Run};

/// A value, with the vertex that first showed it.
#[derive(Clone, Copy)]
pub struct Known {
    pub literal: Literal,
    pub vertex: u32,
    /// The vertex's rows with the opposite value, all of which are gone.
    pub against: Rows,
    pub step: u64,
}

pub struct Knowledge {
    /// How many variables have a value.
    pub count: usize,
    /// Earliest first. A variable in a clash has both values.
    pub latest: Vec<Known>,
}

/// Calls `visit` for each value of the author's variables that these rows of the vertex show, the last column first.
#[inline(always)]
fn values_shown(run: &Run, vertex: u32, rows: Rows, mut visit: impl FnMut(Literal, Rows)) {
    // This runs for every vertex at every step, and most show no value.
    if !Columns::any_fixed_by(rows) {
        return;
    }
    let authored = run.instance().formula().input_variable_count() as u32;
    for (column, &variable) in run.instance().vertex(vertex).variables().iter().enumerate().rev() {
        let Some(alone) = Columns::from_mask(1 << column) else { continue };
        for (opposite, is_negated) in [(Values::FALSE, false), (Values::TRUE, true)] {
            let against = alone.rows_with(opposite);
            if against.0 & rows.0 == 0 && variable < authored {
                visit(Literal::new(variable, is_negated), against);
            }
        }
    }
}

/// The `most` latest of the `wanted` values at the run's current step.
pub fn knowledge(run: &Run, most: usize, wanted: &dyn Fn(Literal) -> bool) -> Knowledge {
    let instance = run.instance();
    let mut rows = run.rows().to_vec();
    let mut witnesses = vec![[0u32; 2]; instance.formula().input_variable_count()];
    for (vertex, &rows) in instance.indices().zip(&rows) {
        values_shown(run, vertex, rows, |literal, _| {
            witnesses[literal.variable() as usize][usize::from(literal.is_negated())] += 1;
        });
    }
    let count = witnesses.iter().filter(|&&both| both != [0, 0]).count();

    let removals = run.past().filter(|(_, action, _)| !matches!(action, Action::Backtrack { emptied: None, .. }));
    let by_steps = removals.map(|(step, action, removed)| (step, action.vertex(), removed));
    let by_clauses = instance.indices().rev().map(|vertex| (0, vertex, Rows::ALL));
    let mut latest = Vec::new();
    for (step, vertex, removed) in by_steps.chain(by_clauses) {
        if latest.len() >= most || count == 0 {
            break;
        }
        let after = rows[vertex as usize];
        rows[vertex as usize] |= removed;
        values_shown(run, vertex, after, |literal, against| {
            let left = &mut witnesses[literal.variable() as usize][usize::from(literal.is_negated())];
            if against.0 & removed.0 != 0 {
                *left -= 1;
                if *left == 0 && wanted(literal) {
                    latest.push(Known { literal, vertex, against, step });
                }
            }
        });
    }
    latest.reverse();
    Knowledge { count, latest }
}

/// The step of the earliest choice that is still in force. What is learned from there on is only supposed.
pub fn supposed_from(run: &Run) -> Option<u64> {
    let nodes = run.tree();
    let ancestors = std::iter::successors(nodes.last(), |node| node.parent.map(|parent| &nodes[parent]));
    let root = ancestors.last()?;
    root.closed.is_none_or(|(step, _)| step > run.position()).then_some(root.step)
}
