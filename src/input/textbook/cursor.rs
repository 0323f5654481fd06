//! A place in the finished tokens, for the two grammars to read from.

use super::draft::Draft;
use super::refusals::unexpected;
use super::token::Kind;
use super::variables::Variables;
use crate::input::diagnostic::Remark;

pub struct Cursor<'a> {
    pub draft: &'a Draft<'a>,
    pub at: usize,
}

impl Cursor<'_> {
    #[inline(always)]
    pub fn kind(&self) -> Kind {
        self.draft.kind(self.at)
    }

    pub fn starts_line(&self) -> bool {
        self.draft.starts_line(self.at)
    }

    /// Consumes the token if it is of this kind.
    #[inline(always)]
    pub fn take(&mut self, kind: Kind) -> bool {
        let is_there = self.kind() == kind;
        if is_there {
            self.at += 1;
        }
        is_there
    }

    /// Consumes any negations, and tells whether their number is odd.
    pub fn negations(&mut self) -> bool {
        let mut negated = false;
        while self.take(Kind::Not) {
            negated = !negated;
        }
        negated
    }

    /// Consumes a variable, and returns its id.
    pub fn variable(&mut self, variables: &mut Variables) -> Result<i32, Remark> {
        if !self.kind().is_variable() {
            return Err(self.expected("a variable"));
        }
        self.at += 1;
        variables.identify(self.draft, self.at - 1)
    }

    pub fn expected(&self, what: &str) -> Remark {
        unexpected(self.draft, self.at, what)
    }

    /// Consumes the bracket that closes the one at `opened`. `instead` is what else could stand here.
    pub fn close(&mut self, opened: usize, instead: &str) -> Result<(), Remark> {
        let draft = self.draft;
        let Kind::Open(bracket) = draft.kind(opened) else { return Ok(()) };
        if self.take(Kind::Close(bracket)) {
            return Ok(());
        }
        let bracket = char::from(bracket);
        if self.kind() != Kind::End {
            return Err(self.expected(&format!("{instead} or “{bracket}”")));
        }
        // The bracket plainly belongs at the end only if the rest is one line without brackets.
        let is_plain = (opened + 1..self.at).all(|index| !draft.kind(index).is_bracket() && !draft.starts_line(index));
        let closed = |index| (is_plain && index + 1 == self.at).then(|| format!("{}{bracket}", draft.source(index)));
        Err(draft.mendable(opened, "This bracket is never closed.", "Close it at the end", &closed))
    }
}
