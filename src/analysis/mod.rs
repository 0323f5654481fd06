//! What the algorithm cannot see for itself: the truth, its phantoms, and the reasons for both.
//!
//! A *phantom* is a row that is admissible in Part A's steady state and lies in no model.

mod acyclic;
#[cfg(feature = "wasm-stepper")]
pub(crate) mod argument;
mod chain;
mod explain;
mod hunt;
#[cfg(feature = "wasm-stepper")]
pub(crate) mod known;
mod loops;
mod needed;
mod oracle;
mod report;
mod standstill;
mod truth;
mod walk;

pub use acyclic::is_acyclic;
#[cfg(feature = "wasm-stepper")]
pub(crate) use chain::chain_end;
pub use chain::{Chain, Link, why_removed};
pub use explain::{Budget, Explanation, explain};
pub use hunt::{Catch, hunt};
pub(crate) use loops::edges_to_go_round;
pub use loops::{LoopSearch, closing_loop, loop_witness};
pub use needed::needed_edges;
pub use report::{Report, Solver, solve, steady_state};
pub use standstill::{Standstill, is_model, standstill};
#[cfg(feature = "wasm")]
pub(crate) use truth::truth_with;
pub(crate) use truth::truth_within;
pub use truth::{Answer, phantoms, premises_hold, truth};
pub use walk::{Walk, supports, walk};
