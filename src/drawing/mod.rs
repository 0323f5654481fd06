//! Searches for a clear drawing of a small graph, by simulated annealing on a lattice.
//!
//! The search counts moves, not time, and uses only arithmetic that IEEE 754 fixes, so every machine finds the same drawing.

mod annealing;
mod edges;
mod geometry;
mod lattice;
mod sketch;

pub use annealing::{Annealing, Mirror};
pub use edges::{Edge, Edges, edges_among};
pub use geometry::Point;
pub use lattice::Lattice;
pub use sketch::{Sketch, Spot};
