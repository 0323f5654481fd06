//! The crate's tests. They are one program, since each program costs a compile and a link.

mod any_input;
mod dimacs;
mod direct;
mod dpll;
mod encodings;
mod exercises;
mod forms;
mod generators;
mod hole;
mod instance;
mod limits;
mod marking;
mod methods;
mod needed;
mod paper;
mod phantoms;
mod proofs;
mod propagation;
mod puzzles;
mod read_as;
mod styles;
mod support;
mod textbook;
mod timeline;
mod typed;
mod widths;
