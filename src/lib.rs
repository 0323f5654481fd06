//! Sauerbier's polynomial-time SAT heuristic, one step at a time.
//!
//! Data flows one way: text becomes a [`Formula`], a formula becomes an [`Instance`], and a [`Run`]
//! steps through an instance. [`analysis`] holds what the algorithm cannot see for itself: the
//! truth, the rows that it keeps wrongly, and why. [`proof`] explains every wrong yes.
//!
//! ```
//! use nabla_sat::analysis::{Answer, truth};
//! use nabla_sat::{Instance, Method, Run, Schedule, Verdict, no_deadline};
//!
//! // x₁ = x₂, x₂ = x₃ and x₃ ≠ x₁: every two of these agree, but all three do not.
//! let instance = Instance::read(b"[[-1,2], [1,-2], [-2,3], [2,-3], [1,3], [-1,-3]]")?;
//! let mut run = Run::new(instance.clone(), Method::PartA, Schedule::Sweep);
//! while let Some(event) = run.step() {
//!     assert!(event.removed.is_empty());
//! }
//! assert_eq!(run.verdict(), Verdict::Affirmed);
//! assert_eq!(truth(instance.formula(), &no_deadline), Answer::Unsat);
//! # Ok::<(), nabla_sat::InputError>(())
//! ```

pub mod analysis;
#[cfg(feature = "wasm-stepper")]
mod drawing;
pub mod exercise;
pub mod generate;
pub mod input;
pub mod instance;
mod lists;
mod pack;
pub mod proof;
mod random;
pub mod run;
#[cfg(feature = "wasm-stepper")]
mod wasm;
pub mod width;
mod words;

pub use input::{Formula, InputError};
pub use instance::{Instance, Row, Rows};
pub use run::{Event, Method, Run, Schedule, Status, Verdict};

/// Long work calls this now and then, and gives up once it returns `true`.
pub type Deadline<'a> = &'a dyn Fn() -> bool;

/// The [`Deadline`] that never passes.
pub fn no_deadline() -> bool {
    false
}

/// Runs the Rust example of the guide.
#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct Guide;
