//! Following a row's support round a cycle.
//!
//! A model that has the row has one of the kept rows at every stop, the return included. So a row
//! that is not kept on its own return is in no model.

use crate::instance::{Instance, Row, Rows};
use crate::run::{Application, impose};

/// The admissible rows of the target that agree with one of the `kept` rows of the source.
pub(super) fn follow(instance: &Instance, steady: &[Rows], kept: Rows, step: Application) -> Rows {
    let admissible = steady[step.target as usize];
    instance.shared(step.source, step.target).map_or(admissible, |shared| impose(kept, admissible, shared))
}

/// The pairs of admissible rows, the source's then the target's, that agree with each other.
pub fn supports(instance: &Instance, steady: &[Rows], edge: Application) -> Vec<(Row, Row)> {
    let agreeing = |row: Row| {
        follow(instance, steady, row.alone(), edge).iter(instance.width(edge.target)).map(move |other| (row, other))
    };
    steady[edge.source as usize].iter(instance.width(edge.source)).flat_map(agreeing).collect()
}

/// The rows kept at each stop of a walk round a cycle, over one or more laps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Walk {
    /// Stop `i` is at the cycle's vertex `i % length`. Stop 0 is the root alone.
    pub stops: Vec<Rows>,
    /// The first lap that ends with the root among the kept rows. Only lap 1 leaves it a chance.
    pub home_after: Option<usize>,
}

/// Walks from a row of the cycle's first vertex until it comes home or the laps repeat.
///
/// # Panics
/// If the cycle is empty.
pub fn walk(instance: &Instance, steady: &[Rows], cycle: &[u32], root: Row) -> Walk {
    let mut stops = vec![root.alone()];
    loop {
        for (index, &source) in cycle.iter().enumerate() {
            let step = Application { source, target: cycle[(index + 1) % cycle.len()] };
            stops.push(follow(instance, steady, stops[stops.len() - 1], step));
        }
        let last = stops[stops.len() - 1];
        let laps = (stops.len() - 1) / cycle.len();
        let home = last.contains(root);
        if home || (0..laps).any(|lap| stops[lap * cycle.len()] == last) {
            return Walk { stops, home_after: home.then_some(laps) };
        }
    }
}
