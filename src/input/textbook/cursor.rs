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
        self.at += usize::from(is_there);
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
        let Kind::Open(bracket) = self.draft.kind(opened) else { return Ok(()) };
        match self.kind() {
            _ if self.take(Kind::Close(bracket)) => Ok(()),
            Kind::End => Err(self.never_closed(opened, char::from(bracket))),
            _ => Err(self.expected(&format!("{instead} or “{}”", char::from(bracket)))),
        }
    }

    /// The bracket plainly belongs at the end only if no other has opened since.
    fn never_closed(&self, opened: usize, bracket: char) -> Remark {
        let (draft, message) = (self.draft, "This bracket is never closed.");
        if (opened + 1..self.at).any(|index| draft.kind(index).depth_change() != 0 || draft.starts_line(index)) {
            return draft.remark(opened, message);
        }
        let closed = |index| (index + 1 == self.at).then(|| format!("{}{bracket}", draft.source(index)));
        draft.mendable(opened, message, "Close it at the end", &closed)
    }
}
