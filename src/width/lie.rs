//! Where the lie is, in a parity formula: each vertex fixes the parity of its variables, and each variable is an edge.
//!
//! The held edges cut the graph into parts. Adding up the equations of a part cancels its other
//! edges, since each occurs twice. If that leaves 0 = 1, every way to go on breaks one of its vertices.

use petgraph::unionfind::UnionFind;

use super::Play;
use crate::proof::wants_odd;

impl Play<'_> {
    /// In a parity formula, the vertices of each part that must hold a lie, ascending. `None` in any other.
    pub fn lie(&self) -> Option<Vec<u32>> {
        let instance = self.game.instance();
        let mut odd: Vec<bool> = instance.indices().map(|vertex| wants_odd(instance, vertex)).collect::<Option<_>>()?;
        let mut parts = UnionFind::<u32>::new(odd.len());
        for variable in 0..instance.variable_count() {
            let ends = match instance.cells().members.get(variable) {
                [] => continue,
                [first, second] => [first.vertex(), second.vertex()],
                _ => return None,
            };
            match self.value(variable as u32) {
                Some(value) => ends.iter().for_each(|&end| odd[end as usize] ^= value),
                None => _ = parts.union(ends[0], ends[1]),
            }
        }
        let parts = parts.into_labeling();
        let mut is_odd_part = vec![false; odd.len()];
        parts.iter().zip(odd).for_each(|(&part, odd)| is_odd_part[part as usize] ^= odd);
        Some(instance.indices().filter(|&vertex| is_odd_part[parts[vertex as usize] as usize]).collect())
    }
}
