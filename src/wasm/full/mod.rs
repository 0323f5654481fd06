//! What the stepper build leaves out: generating, solving, proving and marking. The page does these in workers.

mod exercises;
mod formulas;
mod js;
mod phantoms;
mod proof_views;
mod proofs;
mod report;
mod text;
mod widths;
