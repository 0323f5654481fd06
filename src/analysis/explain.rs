//! Why a row is a phantom, in the simplest terms that are true.

use super::oracle::{Oracle, assumptions_of};
use super::{Chain, LoopSearch, loop_witness, why_removed};
use crate::input::Literal;
use crate::instance::{Instance, Rows};
use crate::no_deadline;
use crate::run::{Choice, Method, Move, Run, Schedule, Status, Stop};

/// How much work the cheaper explanations get before the next kind is tried.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// Edges that the search for a loop may follow.
    pub loop_edges: u64,
    /// Steps that `rooted` may take after Part A.
    pub rooted_steps: u64,
}

impl Default for Budget {
    fn default() -> Self {
        Self { loop_edges: 2_000_000, rooted_steps: 1_000_000 }
    }
}

/// Why a row of the steady state does or does not lie in a model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Explanation {
    /// It lies in a model: it is no phantom.
    InModel,
    /// This cycle is a loop witness.
    Loop(Vec<u32>),
    /// `rooted` removes it by this chain.
    Rooted {
        /// The steps, numbered as in a run of their own.
        chain: Chain,
        /// The chain empties a vertex before it reaches the row, and so rules out every row.
        refutes_formula: bool,
        /// Whether it is certain that no loop explains the row.
        no_loop: bool,
    },
    /// The clauses of these vertices rule the row out, and without any one vertex they do not.
    Core {
        /// The vertices, ascending.
        vertices: Vec<u32>,
        /// Whether it is certain that no loop explains the row.
        no_loop: bool,
    },
}

/// Explains an admissible row of Part A's steady state.
pub fn explain(instance: &Instance, steady: &[Rows], root: Choice, budget: Budget) -> Explanation {
    let no_loop = match loop_witness(instance, steady, root, budget.loop_edges) {
        LoopSearch::Found(cycle) => return Explanation::Loop(cycle),
        search => search == LoopSearch::None,
    };
    if let Some((chain, refutes_formula)) = rooted_chain(instance, root, budget.rooted_steps) {
        return Explanation::Rooted { chain, refutes_formula, no_loop };
    }
    irreducible_core(instance, root).map_or(Explanation::InModel, |vertices| Explanation::Core { vertices, no_loop })
}

fn rooted_chain(instance: &Instance, root: Choice, steps: u64) -> Option<(Chain, bool)> {
    let mut run = Run::new(instance.clone(), Method::PartA, Schedule::Worklist);
    run.run_to_end();
    run.set_method(Method::Rooted);
    // The row's own trial gives the shortest chain, so it goes first. A lone row has no trial.
    _ = run.make(Move::Choose(root));
    let limit = run.position() + steps;
    while run.status() == Status::Running && run.position() < limit {
        run.advance(limit, Stop::AtChangeOf(root.vertex), &no_deadline);
        let on_trial = run.tree().last().is_some_and(|node| node.closed.is_none_or(|(step, _)| step > run.position()));
        if !on_trial && !run.rows()[root.vertex as usize].contains(root.row) {
            return Some((why_removed(&run, root.vertex, root.row.alone()), false));
        }
    }
    let emptied = run.emptied().filter(|_| run.status() == Status::Refuted)?;
    Some((why_removed(&run, emptied, Rows::ALL), true))
}

/// Gives each vertex a switch, then turns off one at a time while the row stays impossible.
fn irreducible_core(instance: &Instance, root: Choice) -> Option<Vec<u32>> {
    let switch = |vertex: u32| instance.variable_count() as u32 + vertex;
    let mut oracle = Oracle::new(instance.variable_count() + instance.vertex_count(), &no_deadline);
    instance.indices().for_each(|vertex| oracle.add_vertex(instance, vertex, Some(Literal::new(switch(vertex), true))));
    let mut needed_of = |vertices: Vec<u32>| {
        let mut assumptions = assumptions_of(instance, root.vertex, root.row);
        assumptions.extend(vertices.iter().map(|&vertex| Literal::new(switch(vertex), false)));
        let impossible = oracle.solve(&assumptions) == Some(false);
        impossible.then(|| vertices.into_iter().filter(|&vertex| oracle.needed(switch(vertex))).collect::<Vec<_>>())
    };
    let mut core = needed_of(instance.indices().collect())?;
    // A vertex that has proved necessary is in every smaller core, so the first `kept` stay put.
    let mut kept = 0;
    while kept < core.len() {
        match needed_of([&core[..kept], &core[kept + 1..]].concat()) {
            Some(smaller) => core = smaller,
            None => kept += 1,
        }
    }
    Some(core)
}
