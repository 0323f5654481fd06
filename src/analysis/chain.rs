//! "Why did this row go?": the steps that a removal rests on, back to the clauses.
//!
//! The history is read backwards with a set of rows whose absence is still to be accounted for.
//! Each step that removed one of them replaces it with the rows whose absence that step relied on.

use crate::instance::Rows;
use crate::run::{Action, Application, Run};

/// One step of a [`Chain`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// The step's number in the run.
    pub step: u64,
    /// What the step did.
    pub action: Action,
    /// Those of the rows that it removed which the chain needs.
    pub rows: Rows,
}

/// A derivation. Unless it has a choice that is not taken back, its clauses alone rule the rows out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Chain {
    /// The steps, earliest first.
    pub links: Vec<Link>,
    /// The indices of the formula's clauses that it rests on, ascending.
    pub clauses: Vec<u32>,
}

/// Why those of `rows` that the vertex lacks at the run's current step are gone.
///
/// For all rows of an empty vertex, this is the whole refutation.
pub fn why_removed(run: &Run, vertex: u32, rows: Rows) -> Chain {
    let (chain, _) = chain_end(run, &[(vertex, rows)], usize::MAX);
    chain
}

/// As [`why_removed`], for rows of several vertices, and with only the `latest` links. It also counts all the links.
pub(crate) fn chain_end(run: &Run, gone: &[(u32, Rows)], latest: usize) -> (Chain, usize) {
    let instance = run.instance();
    let mut needed = vec![Rows::NONE; instance.vertex_count()];
    for &(vertex, rows) in gone {
        needed[vertex as usize] |= rows - run.rows()[vertex as usize];
    }
    let mut chain = Chain::default();
    let mut length = 0;
    for (step, action, removed) in run.past() {
        let rows = needed[action.vertex() as usize] & removed;
        if rows.is_empty() || matches!(action, Action::Backtrack { emptied: None, .. }) {
            continue;
        }
        needed[action.vertex() as usize] -= rows;
        if length < latest {
            chain.links.push(Link { step, action, rows });
        }
        length += 1;
        match action {
            Action::Apply(Application { source, target }) => {
                let shared = instance.shared(source, target).expect("applications run along edges");
                needed[source as usize] |= shared.source.rows_with(shared.target.allowed_by(rows));
            }
            Action::Backtrack { emptied: Some(emptied), .. } => needed[emptied as usize] = Rows::ALL,
            Action::Backtrack { .. } | Action::Choose(_) => {}
        }
    }
    chain.links.reverse();
    let mut is_used = vec![false; instance.formula().clauses().len()];
    for (vertex, mut rows) in instance.indices().zip(needed).filter(|(_, rows)| !rows.is_empty()) {
        for constraint in instance.constraints(vertex) {
            if rows.contains(constraint.row) {
                rows -= constraint.row.alone();
                is_used[constraint.clause] = true;
            }
        }
        debug_assert!(rows.is_empty(), "a row that no step removed was excluded by a clause");
    }
    chain.clauses = (0..is_used.len() as u32).filter(|&clause| is_used[clause as usize]).collect();
    (chain, length)
}
