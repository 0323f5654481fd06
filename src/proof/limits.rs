//! How far the search for a proof goes. None of these is a time, so every machine finds the same proof.

/// The variables of a merged vertex, which so has at most 256 rows.
pub const WIDTH: usize = 8;
/// The cases of a proof.
pub const CASES: usize = 2_000;
/// The splits above any one case.
pub const DEPTH: usize = 200;
/// The applications that a search keeps. This bounds its memory.
pub const APPLICATIONS: usize = 100_000;
/// The vertices among which merges are looked for.
pub const MERGED_VERTICES: usize = 3_000;
/// The looks at a vertex that a search may take.
pub const WORK: u64 = 400_000_000;
