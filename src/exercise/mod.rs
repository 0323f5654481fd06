//! Setting questions and marking their answers, for one student or for a class.
//!
//! A [`Question`] is a kind on a seed or on a formula, and a [`Sheet`] is a list of them. Setting a
//! question gives an [`Exercise`], which marks answers. [`Marking`] finds hand-in links in any text.
//! What a seed draws, what a name draws and which answers are right are part of the stored formats.
//!
//! ```
//! use nabla_sat::exercise::{Exercise, Kind, Outcome, Question};
//! use nabla_sat::input::Encoding;
//!
//! let question = Question::on_formula(Kind::Rows, "a\nnot a or b", Encoding::Direct);
//! let exercise = Exercise::set(&question)?;
//! assert_eq!(exercise.mark("FT.FF", Encoding::Direct).outcome, Outcome::Right);
//! # Ok::<(), nabla_sat::exercise::Unfit>(())
//! ```

mod answer;
mod csv;
mod draw;
pub(crate) mod fields;
mod fooling;
mod inbox;
mod key;
pub mod limits;
mod link;
mod mark;
mod marking;
mod model;
mod outcome;
mod question;
mod setting;
mod sheet;
mod table;
mod variant;
pub(crate) mod work;

pub use answer::Line;
pub use key::Key;
pub use marking::{Document, FoundSheet, HandIn, Marking, Repeat, TooMuch};
pub use outcome::{Mark, Outcome};
pub use question::{Kind, Question, Subject};
#[cfg(feature = "wasm")]
pub(crate) use question::{encoding_name, encoding_named};
pub use setting::{Exercise, Task, Unfit};
pub use sheet::{BadSheet, Sheet};
pub use table::Tally;
