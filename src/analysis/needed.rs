//! The edges that Part A cannot do without, in linear time.
//!
//! An edge is *redundant* if a path of other edges joins its ends, and each edge of that path
//! carries all of its shared variables. Two vertices share at most two variables, so what remains
//! is a path through each pair's cell, and then whatever else it takes to connect each variable's.

use petgraph::unionfind::UnionFind;

use crate::instance::{Instance, Member};

/// What is left of the instance graph once redundant edges have been dropped one at a time.
///
/// Each edge has its lower vertex first, and the list ascends. Another order of dropping would leave
/// other edges, but as many. Part A reaches the same steady state on them alone, and they form a
/// forest, the *join tree*, exactly when the instance [is acyclic](super::is_acyclic).
pub fn needed_edges(instance: &Instance) -> Vec<(u32, u32)> {
    let places =
        |member: Member| member.columns().positions().iter().map(move |&column| 3 * member.vertex() + column as u32);
    // Two places of a variable are in one set once a path of edges carries it between them.
    let mut carried = UnionFind::new(3 * instance.vertex_count());
    let mut edges = Vec::new();
    let cells = &instance.cells().members;
    // Backwards, since the cells of pairs come last and their edges carry single variables too.
    for cell in (0..cells.len()).rev() {
        for link in cells.get(cell).windows(2) {
            let newly_carried = places(link[0]).zip(places(link[1])).filter(|&(from, to)| carried.union(from, to));
            // A pair has to travel together, so a path for each of its variables will not do.
            if newly_carried.count() > 0 || cell >= instance.variable_count() {
                edges.push((link[0].vertex(), link[1].vertex()));
            }
        }
    }
    edges.sort_unstable();
    edges
}
