//! The simplest reason of all for a wrong yes: one loop that rules out every row of a vertex.

use crate::analysis::{LoopSearch, loop_witness, walk};
use crate::instance::{Instance, Rows};
use crate::run::Choice;

/// The vertices that are tried, those with fewest rows first, and the edges that each search may follow.
const VERTICES: usize = 48;
const EDGES: u64 = 40_000;

/// A cycle that is a loop witness for every steady row of its first vertex, so that there is no model.
pub fn refuting_loop(instance: &Instance, steady: &[Rows]) -> Option<Vec<u32>> {
    let rows = |vertex: u32| steady[vertex as usize].iter(instance.width(vertex));
    let mut vertices: Vec<u32> = instance.indices().collect();
    // A lone row is seldom on a loop, and a formula can have many.
    vertices.sort_by_key(|&vertex| (rows(vertex).count() == 1, rows(vertex).count()));
    vertices.into_iter().take(VERTICES).find_map(|vertex| {
        let mut witnesses =
            rows(vertex).map_while(|row| match loop_witness(instance, steady, Choice { vertex, row }, EDGES) {
                LoopSearch::Found(cycle) => Some(cycle),
                _ => None,
            });
        witnesses.find(|cycle| rows(vertex).all(|row| walk(instance, steady, cycle, row).home_after != Some(1)))
    })
}
