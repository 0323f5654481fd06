//! The test of width k, and the liar's game.
//!
//! The test keeps a table for every set of k variables, helpers included, and applies ∇ between
//! them until nothing changes. It refutes if a table runs empty, which happens exactly when the
//! liar of the [`Game`] can be caught by someone who holds k variables at a time.
//!
//! ```
//! use nabla_sat::{Instance, no_deadline, width};
//!
//! // Part A says yes to x₁ = x₂, x₂ = x₃ and x₃ ≠ x₁. Width 3 leaves no row.
//! let instance = Instance::read(b"[[-1,2], [1,-2], [-2,3], [2,-3], [1,3], [-1,-3]]")?;
//! assert_eq!(width::rows_left(&instance, 3, &no_deadline, &|_| ()), Ok(0));
//! # Ok::<(), nabla_sat::InputError>(())
//! ```

mod advice;
mod game;
mod level;
mod lie;
mod play;
mod rounds;
mod sets;
mod table;

use std::fmt;

pub use game::{Game, Rule};
pub use play::{Caught, Move, Play, Refusal};

use crate::{Deadline, Instance};
use rounds::Rounds;
use sets::AllSets;

/// The least width. It is that of the largest vertex.
pub const NARROWEST: usize = 3;
/// The greatest width.
pub const WIDEST: usize = 8;
/// The most rows that the tables of one width may start with.
pub const MOST_ROWS: u64 = 150_000_000;

/// Why a test was not made, or not finished.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The width is not from [`NARROWEST`] to [`WIDEST`].
    NoSuchWidth,
    /// The tables would have more than [`MOST_ROWS`].
    TooLarge {
        /// The width that was asked for.
        width: usize,
        /// The instance's variables, helpers included.
        variables: usize,
    },
    /// The deadline passed.
    OutOfTime,
}

impl fmt::Display for Stop {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::NoSuchWidth => write!(out, "A width is a whole number from {NARROWEST} to {WIDEST}."),
            Self::TooLarge { width, variables } => write!(
                out,
                "Width {width} takes at most {} variables, and this formula has {variables}: \
                 its tables would have over {} million rows.",
                most_variables(width),
                MOST_ROWS / 1_000_000
            ),
            Self::OutOfTime => write!(out, "Time ran out."),
        }
    }
}

impl std::error::Error for Stop {}

/// The most variables whose tables of this width stay within [`MOST_ROWS`].
fn most_variables(width: usize) -> usize {
    let mut variables = width;
    let mut rows = 1u64 << width;
    loop {
        // C(n + 1, k) = C(n, k) · (n + 1) / (n + 1 − k)
        rows = rows * (variables + 1) as u64 / (variables + 1 - width) as u64;
        if rows > MOST_ROWS {
            return variables;
        }
        variables += 1;
    }
}

/// The items but the one at this index.
fn without<T: Clone>(items: &[T], index: usize) -> Vec<T> {
    [&items[..index], &items[index + 1..]].concat()
}

fn all_sets(instance: &Instance, width: usize) -> Result<AllSets, Stop> {
    let variables = instance.variable_count();
    if !(NARROWEST..=WIDEST).contains(&width) {
        return Err(Stop::NoSuchWidth);
    }
    if variables > most_variables(width) {
        return Err(Stop::TooLarge { width, variables });
    }
    Ok(AllSets::new(variables, width))
}

/// Runs the test of this width, and counts the rows that are left in all its tables: 0 if it refutes.
///
/// With fewer variables than the width there is one table, on all of them. `progress` is told what
/// share of the rows has gone.
pub fn rows_left(instance: &Instance, width: usize, deadline: Deadline, progress: &dyn Fn(f64)) -> Result<u64, Stop> {
    let sets = all_sets(instance, width)?;
    Rounds::start(instance, &sets, deadline, progress)?.finish()
}

/// The tests of one width after another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Widths {
    /// Each width that was finished, with its [`rows_left`].
    pub rows: Vec<(usize, u64)>,
    /// Why the next was not, if it was due.
    pub stop: Option<Stop>,
}

impl Widths {
    /// The least width that refutes the formula, if one of those tried does.
    pub fn refuting(&self) -> Option<usize> {
        self.rows.iter().find(|&&(_, rows)| rows == 0).map(|&(width, _)| width)
    }
}

/// Tests each width from 3 to `up_to`, and stops at one that refutes or has all the variables.
///
/// `progress` is told the width at work, and what share of its rows has gone.
pub fn widths(instance: &Instance, up_to: usize, deadline: Deadline, progress: &dyn Fn(usize, f64)) -> Widths {
    let mut found = Widths { rows: Vec::new(), stop: None };
    // An `up_to` that is too small is tried too, so that it is refused.
    for width in up_to.min(NARROWEST)..=up_to {
        match rows_left(instance, width, deadline, &|share| progress(width, share)) {
            Ok(rows) => found.rows.push((width, rows)),
            Err(stop) => found.stop = Some(stop),
        }
        if found.stop.is_some() || found.refuting().is_some() || width >= instance.variable_count() {
            break;
        }
    }
    found
}
