//! Families of formulas. The same arguments always give the same clauses.

mod colouring;
mod puzzle;
mod sudoku;

pub use colouring::{COLOURS, Colouring, colouring};
pub use puzzle::{Puzzle, PuzzleError};
#[cfg(feature = "wasm")]
pub(crate) use sudoku::repeated_givens;
pub use sudoku::sudoku;

use crate::instance::Row;
use crate::random::Random;

/// Clauses of DIMACS-style literals, for [`Formula::from_clauses`](crate::Formula::from_clauses).
pub type Clauses = Vec<Vec<i32>>;

/// Uniform random clauses, each on three distinct variables.
///
/// # Panics
/// With fewer than three variables.
pub fn random_3sat(variables: u32, clauses: u32, seed: u32) -> Clauses {
    assert!(variables >= 3, "a clause needs three variables");
    let mut random = Random::new(seed.into());
    let mut clause = |_| {
        let mut literals: Vec<i32> = Vec::with_capacity(3);
        while literals.len() < 3 {
            let variable = random.below(variables) as i32 + 1;
            if literals.iter().all(|literal| literal.abs() != variable) {
                literals.push(if random.below(2) == 0 { variable } else { -variable });
            }
        }
        literals
    };
    (0..clauses).map(&mut clause).collect()
}

/// x₁ = x₂ = … = xₙ, closed by xₙ = x₁ or, if twisted, by xₙ ≠ x₁.
///
/// Each link has a switch as its third variable, and hubs of three switches force them on.
///
/// # Panics
/// If the length is below three.
pub fn ring(length: u32, twisted: bool) -> Clauses {
    assert!(length >= 3, "a ring needs three links");
    let length = length as i32;
    let mut clauses = Clauses::new();
    for link in 1..=length {
        let equal = link < length || !twisted;
        let ends = if link < length { [link, link + 1] } else { [1, length] };
        constrain(&mut clauses, [ends[0], ends[1], length + link], |[a, b, on]| !on || (a == b) == equal);
    }
    for first in (1..=length).step_by(3).map(|link| length + link.min(length - 2)) {
        constrain(&mut clauses, [first, first + 1, first + 2], |switches| switches == [true; 3]);
    }
    clauses
}

/// Parity constraints on a Möbius ladder, whose edges are the variables. One is odd, so there is no model.
///
/// The seed picks the odd constraint.
///
/// # Panics
/// With fewer than two rungs.
pub fn parity(rungs: u32, seed: u32) -> Clauses {
    assert!(rungs >= 2, "a ladder needs two rungs");
    let odd = Random::new(seed.into()).below(2 * rungs) as i32;
    let rungs = rungs as i32;
    let corners = 2 * rungs;
    let mut clauses = Clauses::new();
    for corner in 0..corners {
        let edges = [corner + 1, (corner + 1) % corners + 1, corners + corner % rungs + 1];
        constrain(&mut clauses, edges, |[a, b, c]| a ^ b ^ c == (corner == odd));
    }
    clauses
}

/// One more pigeon than holes, each in a hole of its own. There is no model.
pub fn pigeonhole(holes: u32) -> Clauses {
    let holes = holes as i32;
    let sits = |pigeon: i32, hole: i32| pigeon * holes + hole + 1;
    let mut clauses: Clauses = (0..=holes).map(|pigeon| (0..holes).map(|hole| sits(pigeon, hole)).collect()).collect();
    for hole in 0..holes {
        for pigeon in 0..=holes {
            clauses.extend((0..pigeon).map(|other| vec![-sits(other, hole), -sits(pigeon, hole)]));
        }
    }
    clauses
}

/// Adds a clause against each row that is not `allowed`.
fn constrain(clauses: &mut Clauses, variables: [i32; 3], allowed: impl Fn([bool; 3]) -> bool) {
    let rows = Row::all(3).map(|row| [0, 1, 2].map(|column| row.value(column)));
    for values in rows.filter(|&values| !allowed(values)) {
        let against = |(&variable, value): (&i32, bool)| if value { -variable } else { variable };
        clauses.push(variables.iter().zip(values).map(against).collect());
    }
}
