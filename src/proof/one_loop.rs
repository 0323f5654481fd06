//! The simplest reason of all for a wrong yes: one loop that rules out every row of a vertex.

use super::twist::twisted_ring;
use crate::analysis::{edges_to_go_round, loop_witness, walk};
use crate::instance::{Instance, Rows};
use crate::run::Choice;

/// The vertices that are tried, those with fewest rows first, and the edges that each search may follow.
const TRIED_VERTICES: usize = 48;
const EDGES_PER_SEARCH: u64 = 40_000;

/// A refuting loop from this vertex, if a search of so many edges from one of its rows finds one.
fn loop_from(instance: &Instance, steady: &[Rows], vertex: u32, edges: u64) -> Option<Vec<u32>> {
    let rows = || steady[vertex as usize].iter(instance.width(vertex));
    let mut witnesses = rows().map_while(|row| loop_witness(instance, steady, Choice { vertex, row }, edges).cycle());
    witnesses.find(|cycle| rows().all(|row| walk(instance, steady, cycle, row).home_after != Some(1)))
}

/// A cycle that is a loop witness for every steady row of its first vertex, so that there is no model.
///
/// A twisted ring of = and ≠ is always found, whatever its length and whatever else the formula has.
pub fn refuting_loop(instance: &Instance, steady: &[Rows]) -> Option<Vec<u32>> {
    let row_count = |vertex: u32| steady[vertex as usize].count(instance.width(vertex));
    let mut vertices: Vec<u32> = instance.indices().collect();
    // A lone row is seldom on a loop, and a formula can have many.
    vertices.sort_by_key(|&vertex| (row_count(vertex) == 1, row_count(vertex)));
    // Links name the steps of the loop that is found, so these searches keep their order.
    (vertices.iter().take(TRIED_VERTICES).find_map(|&vertex| loop_from(instance, steady, vertex, EDGES_PER_SEARCH)))
        .or_else(|| twisted_ring(instance, steady))
        .or_else(|| loop_from(instance, steady, *vertices.first()?, edges_to_go_round(instance)))
}
