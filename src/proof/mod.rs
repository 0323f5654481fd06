//! Proofs that a formula has no model, or that no model has some row.
//!
//! Part A only ever looks at two vertices at a time. A proof adds a move that it lacks, and leaves
//! the rest to ∇: it *splits* on a variable, or *merges* two vertices. Neither is in the paper.
//!
//! ```
//! use nabla_sat::proof::{Outcome, Request, check, prove};
//! use nabla_sat::{Instance, no_deadline};
//!
//! let instance = Instance::read(b"[[-1,2], [1,-2], [-2,3], [2,-3], [1,3], [-1,-3]]")?;
//! let Outcome::Proved(proof) = prove(&instance, Request::default(), &no_deadline, &|_| {}) else { panic!() };
//! assert_eq!(proof.size().merges, 1);
//! assert_eq!(check(&instance, proof.steps()), Ok(()));
//! # Ok::<(), nabla_sat::InputError>(())
//! ```

mod board;
mod by_hand;
mod cases;
mod check;
mod counting;
mod find;
pub mod limits;
mod meaning;
mod merges;
mod one_loop;
mod propagator;
mod steps;
mod story;
mod table;
mod trim;
mod twist;
mod words;

pub use by_hand::{Attempt, HandMove, Refusal, by_hand};
pub use check::{Flaw, check};
pub use counting::has_odd_total;
pub(crate) use counting::wants_odd;
pub use find::{Kind, Outcome, Request, Shortfall, prove};
pub use limits::Limit;
pub use meaning::{Fact, meaning};
pub use one_loop::refuting_loop;
pub use steps::{Proof, Size, Step};
pub use story::{Act, Case, Frame, Story};
pub use table::Table;

pub use crate::words::{Namer, in_words, variable_name};
