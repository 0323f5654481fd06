//! Finds a twisted ring of any length, in time linear in the formula.
//!
//! A vertex *ties* two open variables if its rows make them equal, or make them differ. Values spread
//! along ties. Two paths that give one variable both values close a ring with an odd number of ≠.

use std::collections::VecDeque;

use crate::instance::{Instance, Rows};

const COLUMN_PAIRS: [(usize, usize); 3] = [(0, 1), (0, 2), (1, 2)];

/// A tie, as one of its variables sees it.
#[derive(Clone, Copy, Default)]
struct Tie {
    other: u32,
    vertex: u32,
    differs: bool,
}

/// How the spreading reached a variable.
#[derive(Clone, Copy)]
struct Reached {
    value: bool,
    depth: u32,
    /// The tie that leads back. The first variable's is never followed.
    back: Tie,
}

/// Whether the rows make the two columns differ, if they tie them.
fn tie_between(rows: Rows, width: u8, (first, second): (usize, usize)) -> Option<bool> {
    let has =
        |one: bool, other: bool| rows.iter(width).any(|row| row.value(first) == one && row.value(second) == other);
    match [has(true, true), has(true, false), has(false, true), has(false, false)] {
        [true, false, false, true] => Some(false),
        [false, true, true, false] => Some(true),
        _ => None,
    }
}

fn ties_by_variable(instance: &Instance, steady: &[Rows]) -> Vec<Vec<Tie>> {
    let mut ties = vec![Vec::new(); instance.variable_count()];
    for vertex in instance.indices() {
        let variables = instance.vertex(vertex).variables();
        for (first, second) in COLUMN_PAIRS.into_iter().filter(|&(_, second)| second < variables.len()) {
            if let Some(differs) = tie_between(steady[vertex as usize], instance.width(vertex), (first, second)) {
                ties[variables[first] as usize].push(Tie { other: variables[second], vertex, differs });
                ties[variables[second] as usize].push(Tie { other: variables[first], vertex, differs });
            }
        }
    }
    ties
}

/// The vertices of the ring that a tie closes, starting with the lowest.
fn ring_closed_by(reached: &[Option<Reached>], variable: u32, closing: Tie) -> Vec<u32> {
    let at = |variable: u32| reached[variable as usize].expect("both ends have been reached");
    let mut ends = [variable, closing.other];
    let mut paths = [vec![closing.vertex], Vec::new()];
    while ends[0] != ends[1] {
        let deeper = if at(ends[1]).depth > at(ends[0]).depth { 1 } else { 0 };
        let back = at(ends[deeper]).back;
        paths[deeper].push(back.vertex);
        ends[deeper] = back.other;
    }
    let [mut ring, way_back] = paths;
    ring.extend(way_back.into_iter().rev());
    // A vertex of three variables can make two ties in a row.
    ring.dedup();
    if ring.first() == ring.last() {
        ring.pop();
    }
    let first = (0..ring.len()).min_by_key(|&place| ring[place]).unwrap_or(0);
    ring.rotate_left(first);
    ring
}

/// A cycle whose ties contradict each other. No row of any of its vertices comes back round it.
pub(super) fn twisted_ring(instance: &Instance, steady: &[Rows]) -> Option<Vec<u32>> {
    let ties = ties_by_variable(instance, steady);
    let mut reached: Vec<Option<Reached>> = vec![None; instance.variable_count()];
    let mut queue = VecDeque::new();
    for start in 0..instance.variable_count() as u32 {
        if reached[start as usize].is_none() {
            let first = Reached { value: true, depth: 0, back: Tie::default() };
            reached[start as usize] = Some(first);
            queue.push_back((start, first));
        }
        while let Some((variable, here)) = queue.pop_front() {
            for &tie in &ties[variable as usize] {
                let value = here.value != tie.differs;
                match reached[tie.other as usize] {
                    Some(there) if there.value != value => return Some(ring_closed_by(&reached, variable, tie)),
                    Some(_) => {}
                    None => {
                        let there = Reached { value, depth: here.depth + 1, back: Tie { other: variable, ..tie } };
                        reached[tie.other as usize] = Some(there);
                        queue.push_back((tie.other, there));
                    }
                }
            }
        }
    }
    None
}
