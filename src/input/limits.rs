//! The largest input that is read. Each limit is checked before the memory for it is taken.

/// Bytes of text, after unpacking.
pub const TEXT_BYTES: usize = 64 << 20;
/// Clauses, after long ones are split.
pub const CLAUSES: usize = 2_000_000;
/// Literals as written: all that [`CLAUSES`] clauses of three can hold.
pub const LITERALS: usize = 3 * CLAUSES;
/// Brackets inside one another.
pub const BRACKET_DEPTH: usize = 200;
/// The highest variable number.
pub const VARIABLE: u32 = i32::MAX as u32;
/// Names, signs and layout commands of textbook notation.
pub(crate) const SIGNS: usize = 5 * LITERALS;
/// Of those, how many may follow one another without a variable.
pub(crate) const SIGNS_IN_A_ROW: usize = 10_000;

pub(crate) const TOO_MANY_SIGNS: &str = "The formula is over the limit of 30,000,000 names and signs.";
pub(crate) const NO_VARIABLE: &str = "This is not a formula: over 10,000 signs stand in a row without a variable.";
pub(crate) const TOO_MUCH_TEXT: &str = "The text is larger than the limit of 64 MiB.";
pub(crate) const TOO_MANY_CLAUSES: &str =
    "The formula is over the limit of 2,000,000 clauses, counted after long clauses are split.";
pub(crate) const TOO_MANY_LITERALS: &str =
    "The formula has over 6,000,000 literals, more than fit the limit of 2,000,000 clauses of three.";
pub(crate) const TOO_DEEP: &str = "Brackets are nested deeper than the limit of 200.";
pub(crate) const TOO_MANY_ARROWS: &str = "Implications are nested deeper than the limit of 200.";
pub(crate) const VARIABLE_TOO_HIGH: &str = "This number is above the limit of 2,147,483,647.";
