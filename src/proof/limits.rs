//! How far the search for a proof goes. None of these is a time, so every machine finds the same proof.

use std::fmt;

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

/// What stopped a search. It prints as the end of a sentence that starts with the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`WIDTH`].
    Width,
    /// [`CASES`].
    Cases,
    /// [`DEPTH`].
    Depth,
    /// [`APPLICATIONS`].
    Applications,
    /// [`MERGED_VERTICES`].
    Vertices,
    /// [`WORK`].
    Work,
    /// The caller's deadline.
    Time,
}

impl fmt::Display for Limit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Width => write!(out, "stopped at its limit of {WIDTH} variables in a merged vertex"),
            Self::Cases => write!(out, "stopped at its limit of {CASES} cases"),
            Self::Depth => write!(out, "stopped at its limit of {DEPTH} nested splits"),
            Self::Applications => write!(out, "stopped at its limit of {APPLICATIONS} applications"),
            Self::Vertices => write!(out, "is not tried on more than {MERGED_VERTICES} vertices"),
            Self::Work => write!(out, "used up the work that it is allowed"),
            Self::Time => write!(out, "ran out of time"),
        }
    }
}
