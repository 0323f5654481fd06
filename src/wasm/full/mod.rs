//! What the stepper build leaves out: reading, generating and solving. The page does these in workers.

mod exercises;
mod formulas;
mod js;
mod packing;
mod phantoms;
mod proof_views;
mod proofs;
mod report;
mod text;
mod widths;
