//! One play of the game: what is held, and what the liar answers.
//!
//! Links store only the variables that were pressed, so the liar's choice of answer must never change.

use std::fmt;

use super::Game;
use crate::input::Literal;
use crate::{Row, Rows};

/// What a press on a variable did. Values are literals: ¬x says that x is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// The variable was asked for, and this is the answer: its first, or the same as last time.
    Asked(Literal),
    /// The variable was asked for again, and the liar has changed it to this.
    Changed(Literal),
    /// This value was let go.
    LetGo(Literal),
}

/// Why a variable cannot be pressed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// The instance has no variable with this index.
    NoSuchVariable,
    /// The rule does not allow it to be held with those that are.
    AgainstTheRule,
    /// The liar has been caught.
    Over,
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Self::NoSuchVariable => "There is no such variable.",
            Self::AgainstTheRule => "The rule does not allow those variables to be held together.",
            Self::Over => "The liar has already been caught.",
        })
    }
}

impl std::error::Error for Refusal {}

/// A clause that the held values make false.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Caught {
    /// The index of the formula's clause that this is, or is a piece of.
    pub clause: usize,
    /// Its vertex. An empty clause has none.
    pub vertex: Option<u32>,
    /// Its literals, ascending by variable.
    pub literals: Vec<Literal>,
}

/// A play in progress. Variables are known by index.
#[derive(Clone)]
pub struct Play<'a> {
    pub(super) game: &'a Game,
    held: Vec<Literal>,
    said: Vec<Option<bool>>,
}

impl<'a> Play<'a> {
    pub(super) fn new(game: &'a Game) -> Self {
        Self { game, held: Vec::new(), said: vec![None; game.instance().variable_count()] }
    }

    /// The values that are held, oldest first.
    pub fn held(&self) -> &[Literal] {
        &self.held
    }

    /// The liar's latest answer for the variable, whether or not it is still held.
    pub fn said(&self, variable: u32) -> Option<bool> {
        self.said.get(variable as usize).copied().flatten()
    }

    pub(super) fn value(&self, variable: u32) -> Option<bool> {
        self.held.iter().find(|literal| literal.variable() == variable).map(|literal| !literal.is_negated())
    }

    /// The clause that has caught the liar.
    pub fn caught(&self) -> Option<Caught> {
        self.game.false_clause(&self.held)
    }

    /// The fewest questions that are sure to catch the liar from here, if any do.
    pub fn questions_left(&self) -> Option<u32> {
        self.game.questions_to_catch(&self.held)
    }

    /// Whether the rule allows the variable to be held beside those that are. False for one that is held.
    pub fn can_ask(&self, variable: u32) -> bool {
        let exists = (variable as usize) < self.said.len();
        exists && self.value(variable).is_none() && self.game.allows(&self.held_with(variable, true))
    }

    /// The rows that the vertex's clauses allow and that agree with what is held.
    pub fn rows(&self, vertex: u32) -> Rows {
        let instance = self.game.instance();
        let variables = instance.vertex(vertex).variables();
        let agrees = |row: &Row| {
            let mut columns = variables.iter().enumerate();
            columns.all(|(column, &variable)| self.value(variable).is_none_or(|value| value == row.value(column)))
        };
        let allowed = instance.initial()[vertex as usize].iter(instance.width(vertex));
        Rows::of(allowed.filter(agrees))
    }

    /// Lets the variable go if it is held, and asks for it if not.
    pub fn press(&mut self, variable: u32) -> Result<Move, Refusal> {
        let before = *self.said.get(variable as usize).ok_or(Refusal::NoSuchVariable)?;
        if self.questions_left() == Some(0) {
            return Err(Refusal::Over);
        }
        if let Some(at) = self.held.iter().position(|literal| literal.variable() == variable) {
            return Ok(Move::LetGo(self.held.remove(at)));
        }
        if !self.can_ask(variable) {
            return Err(Refusal::AgainstTheRule);
        }
        // The liar picks the value that delays being caught. In a tie it repeats its last answer, or else says true.
        let preferred = before.unwrap_or(true);
        let other_is_better = self.questions_after(variable, !preferred) > self.questions_after(variable, preferred);
        let value = if other_is_better { !preferred } else { preferred };
        let answer = Literal::new(variable, !value);
        self.held.push(answer);
        self.said[variable as usize] = Some(value);
        Ok(if before == Some(!value) { Move::Changed(answer) } else { Move::Asked(answer) })
    }

    /// How many more questions catch the liar after this answer. It is `u32::MAX` if none do.
    pub(super) fn questions_after(&self, variable: u32, value: bool) -> u32 {
        self.game.questions_to_catch(&self.held_with(variable, value)).unwrap_or(u32::MAX)
    }

    fn held_with(&self, variable: u32, value: bool) -> Vec<Literal> {
        [&self.held[..], &[Literal::new(variable, !value)]].concat()
    }
}
