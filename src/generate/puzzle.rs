//! What the puzzles share: places that each take one of several options, as clauses on named variables.

use std::{error::Error, fmt};

use rustc_hash::FxHashMap;

use crate::input;

/// A puzzle as a formula. Its models are the puzzle's solutions, one for one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puzzle {
    /// The clauses in textbook notation, one a line.
    pub formula: String,
    /// For each place and each option, the signed variable number that says "this place takes this option".
    ///
    /// The variables count from 1 without gaps. An option that has no variable, as it is not the given one, has 0.
    pub candidates: Vec<Vec<i32>>,
}

/// Why there is no such puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PuzzleError(pub(super) &'static str);

impl fmt::Display for PuzzleError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.0)
    }
}

impl Error for PuzzleError {}

/// A literal on a named variable.
#[derive(Clone)]
pub(super) struct NamedLiteral {
    pub name: String,
    pub negated: bool,
}

impl NamedLiteral {
    pub fn opposite(&self) -> Self {
        Self { name: self.name.clone(), negated: !self.negated }
    }
}

#[derive(Default)]
pub(super) struct Writer(String);

impl Writer {
    /// A heading for the clauses that follow.
    pub fn comment(&mut self, comment: &str) {
        self.0 += &format!("# {comment}\n");
    }

    pub fn some_of<'a>(&mut self, literals: impl IntoIterator<Item = &'a NamedLiteral>) {
        let spell = |literal: &NamedLiteral| format!("{}{}", if literal.negated { "¬" } else { "" }, literal.name);
        self.0 += &literals.into_iter().map(spell).collect::<Vec<_>>().join(" ∨ ");
        self.0.push('\n');
    }

    pub fn not_both(&mut self, first: &NamedLiteral, second: &NamedLiteral) {
        self.some_of(&[first.opposite(), second.opposite()]);
    }

    /// The reader decides the variables' numbers, so it is asked for them.
    pub fn finish(self, places: impl Iterator<Item = Vec<Option<NamedLiteral>>>) -> Result<Puzzle, PuzzleError> {
        let read = input::read(self.0.as_bytes()).map_err(|_| PuzzleError("The names cannot be told apart."))?;
        let numbers: FxHashMap<&str, i32> = read.names().zip(1..).collect();
        let signed =
            |NamedLiteral { name, negated }| if negated { -numbers[name.as_str()] } else { numbers[name.as_str()] };
        let candidates = places.map(|options| options.into_iter().map(|option| option.map_or(0, signed)).collect());
        Ok(Puzzle { candidates: candidates.collect(), formula: self.0 })
    }
}

/// Every two of the numbers below `count`, the lower first.
pub(super) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |first| (first + 1..count).map(move |second| (first, second)))
}
