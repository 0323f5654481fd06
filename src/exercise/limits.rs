//! The largest sheet, and the most that is marked at once. None is a time, so every machine agrees.

/// The questions of a sheet.
pub const QUESTIONS: usize = 20;
/// The characters of a sheet's title.
pub const TITLE: usize = 200;
/// The bytes of a question's formula.
pub const FORMULA_BYTES: usize = 8_000;
/// The vertices of a question that shows all their tables.
pub const VERTICES: usize = 24;
/// The splits and merges of a proof that a student is asked for.
pub const MOVES: usize = 20;
/// The links that are marked at once.
pub const LINKS: usize = 2_000;
/// The bytes of text that are searched for them.
pub const TEXT_BYTES: usize = 64 << 20;
