//! The one-line argument against a parity formula.

use rustc_hash::FxHashMap;

use crate::instance::{Instance, Row};

/// Whether the vertex's clauses ask for an odd or an even number of true variables, if that is all they ask.
pub(crate) fn wants_odd(instance: &Instance, vertex: u32) -> Option<bool> {
    let width = instance.width(vertex);
    let rows = instance.initial()[vertex as usize];
    let is_odd = |row: Row| (0..width.into()).filter(|&column| row.value(column)).count() % 2 == 1;
    [true, false].into_iter().find(|&odd| Row::all(width).all(|row| rows.contains(row) == (is_odd(row) == odd)))
}

/// Whether these distinct vertices are odd and even counts with an odd total, while each variable is in two of them.
///
/// Then there is no model, since any values would count every true variable twice.
///
/// # Panics
/// If a vertex is not one of the instance's.
pub fn has_odd_total(instance: &Instance, vertices: impl IntoIterator<Item = u32>) -> bool {
    let mut total_is_odd = false;
    let mut uses: FxHashMap<u32, u32> = FxHashMap::default();
    for vertex in vertices {
        let Some(odd) = wants_odd(instance, vertex) else { return false };
        total_is_odd ^= odd;
        for &variable in instance.vertex(vertex).variables() {
            *uses.entry(variable).or_default() += 1;
        }
    }
    total_is_odd && uses.values().all(|&count| count == 2)
}
