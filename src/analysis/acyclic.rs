//! The GYO test for α-acyclicity, in linear time.
//!
//! GYO removes variables that only one vertex has, and vertices that lie inside another. With at
//! most three variables a vertex, the sizes of its cells are enough to tell when it can go.

use crate::instance::{Columns, Instance};

/// Whether the vertices' variable sets form an α-acyclic hypergraph.
///
/// If they do, Part A leaves no phantoms and its "yes" is right.
pub fn is_acyclic(instance: &Instance) -> bool {
    let members = &instance.cells().members;
    let mut sizes: Vec<u32> = members.iter().map(|cell| cell.len() as u32).collect();
    let mut gone = vec![false; instance.vertex_count()];
    let mut candidates: Vec<u32> = instance.indices().collect();
    while let Some(vertex) = candidates.pop() {
        if gone[vertex as usize] || !lies_inside_another(instance, vertex, &sizes) {
            continue;
        }
        gone[vertex as usize] = true;
        for cell in (0..Columns::COUNT).filter_map(|columns| instance.cell(vertex, Columns(columns))) {
            sizes[cell] -= 1;
            if sizes[cell] == 1 {
                let vertices = members.get(cell).iter().map(|member| member.vertex());
                candidates.extend(vertices.filter(|&last| !gone[last as usize]));
            }
        }
    }
    !gone.contains(&false)
}

/// Whether one other vertex has all the variables that this one still shares.
fn lies_inside_another(instance: &Instance, vertex: u32, sizes: &[u32]) -> bool {
    let is_shared = |columns| instance.cell(vertex, columns).is_some_and(|cell| sizes[cell] > 1);
    let shared = (0..3).fold(0, |mask, column| mask | u8::from(is_shared(Columns(column))) << column);
    shared == 0 || Columns::from_mask(shared).is_some_and(is_shared)
}
