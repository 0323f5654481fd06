//! The tokens of a text while the stages work on them, with what the stages have had to say.

use std::borrow::Cow;
use std::ops::Range;

use super::names;
use super::skips::{Role, Skip};
use super::spellings::among;
use super::token::{Gap, Kind, Token};
use crate::input::diagnostic::{Remark, quoted};

/// An index past either end of the tokens finds [`Kind::End`], so that a stage can look around freely.
#[derive(Default)]
pub struct Draft<'a> {
    pub text: &'a str,
    pub tokens: Vec<Token>,
    pub notices: Vec<Remark>,
    pub skips: Vec<Skip>,
    /// The bytes of each name in a skip.
    pub skipped_names: Vec<Range<usize>>,
}

impl<'a> Draft<'a> {
    fn token(&self, index: usize) -> &Token {
        &self.tokens[index.min(self.tokens.len() - 1)]
    }

    pub fn indices(&self) -> Range<usize> {
        0..self.tokens.len() - 1
    }

    pub fn kind(&self, index: usize) -> Kind {
        self.token(index).kind
    }

    pub fn before(&self, index: usize) -> Kind {
        self.kind(index.wrapping_sub(1))
    }

    /// The index after this token if it is of this kind, and otherwise its own.
    pub fn skip(&self, index: usize, kind: Kind) -> usize {
        if self.kind(index) == kind { index + 1 } else { index }
    }

    pub fn gap(&self, index: usize) -> Gap {
        self.token(index).gap
    }

    pub fn starts_line(&self, index: usize) -> bool {
        self.gap(index) == Gap::Line
    }

    /// Whether the token touches the one before it.
    pub fn touches(&self, index: usize) -> bool {
        self.gap(index) == Gap::None
    }

    /// Whether an operand starts here, on the line of one that has just ended.
    pub fn is_adjacent(&self, index: usize) -> bool {
        self.kind(index).starts_operand() && self.before(index).ends_operand() && !self.starts_line(index)
    }

    /// The token as it was typed.
    pub fn source(&self, index: usize) -> &'a str {
        self.span(index..index.wrapping_add(1))
    }

    /// The text from the first of these tokens to the last.
    pub fn span(&self, tokens: Range<usize>) -> &'a str {
        self.text.get(self.bytes(tokens)).unwrap_or("")
    }

    /// Where these tokens stand in the text.
    pub fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        self.token(tokens.start).start as usize..self.token(tokens.end.wrapping_sub(1)).end as usize
    }

    pub fn name(&self, index: usize) -> Cow<'a, str> {
        let name = names::spelled(self.source(index));
        match self.kind(index) {
            Kind::Macron => name.chars().map(|letter| names::without_macron(letter).unwrap_or(letter)).collect(),
            _ => name,
        }
    }

    pub fn quoted(&self, index: usize) -> String {
        quoted(self.source(index))
    }

    /// Whether the token has one of these spellings.
    pub fn is(&self, index: usize, spellings: &str) -> bool {
        among(self.source(index), spellings)
    }

    /// Whether the token is spelled in letters, as `and` is.
    pub fn is_in_letters(&self, index: usize) -> bool {
        self.source(index).starts_with(char::is_alphabetic)
    }

    /// The first token of this kind that passes the test.
    pub fn find(&self, kind: Kind, test: &dyn Fn(usize) -> bool) -> Option<usize> {
        self.indices().find(|&index| self.tokens[index].kind == kind && test(index))
    }

    pub fn any(&self, kind: Kind, test: &dyn Fn(usize) -> bool) -> bool {
        self.find(kind, test).is_some()
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.any(kind, &|_| true)
    }

    /// Whether "or" is written `+`, as engineers write it.
    pub fn has_sums(&self) -> bool {
        self.text.contains('+') && self.indices().any(|index| self.kind(index).is_connective() && self.is(index, "+"))
    }

    /// The tokens on the line of this one.
    pub fn line(&self, index: usize) -> Range<usize> {
        let start = (0..=index).rfind(|&other| self.starts_line(other)).unwrap_or(0);
        start..(index + 1..).find(|&other| self.starts_line(other)).unwrap_or(index)
    }

    /// The tokens inside the bracket that opens here, but not inside a further one.
    pub fn members(&self, open: usize) -> impl Iterator<Item = usize> {
        let depths = (open + 1..self.tokens.len()).scan(1, |depth, index| {
            *depth += self.kind(index).depth_change();
            (*depth > 0).then_some((index, *depth))
        });
        depths.filter_map(|(index, depth)| (depth == 1).then_some(index))
    }

    pub fn has_commas(&self, open: usize) -> bool {
        self.members(open).any(|index| self.kind(index) == Kind::Comma)
    }

    /// Marks tokens for [`Draft::sweep`]. Until then every index stays as it is.
    pub fn remove(&mut self, tokens: Range<usize>) {
        self.tokens[tokens].iter_mut().for_each(|token| token.kind = Kind::Removed);
    }

    /// Removes words that the writer may have meant, and keeps account of them. A name's arguments are not its words.
    pub fn skip_over(&mut self, tokens: Range<usize>, role: Role) {
        let is_head = role == Role::Label && self.kind(tokens.start + 1) == Kind::Open(b')');
        let first = self.skipped_names.len();
        for index in tokens.clone().take(if is_head { 1 } else { usize::MAX }) {
            if self.kind(index) == Kind::Name {
                self.skipped_names.push(self.bytes(index..index + 1));
            }
        }
        self.skips.push(Skip { role, bytes: self.bytes(tokens.clone()), names: first..self.skipped_names.len() });
        self.remove(tokens);
    }

    /// Makes one token of several, once they are swept.
    pub fn join(&mut self, tokens: Range<usize>, kind: Kind) {
        let first = self.tokens[tokens.start];
        self.tokens[tokens.end - 1] = Token { kind, end: self.tokens[tokens.end - 1].end, ..first };
        self.remove(tokens.start..tokens.end - 1);
    }

    pub fn remove_where(&mut self, test: &dyn Fn(&Self, usize) -> bool) {
        for index in self.indices() {
            if test(self, index) {
                self.tokens[index].kind = Kind::Removed;
            }
        }
        self.sweep();
    }

    pub fn sweep(&mut self) {
        let mut gap = Gap::None;
        self.tokens.retain_mut(|token| {
            token.gap = token.gap.max(gap);
            gap = if token.kind == Kind::Removed { token.gap.max(Gap::Blank) } else { Gap::None };
            token.kind != Kind::Removed
        });
    }

    pub fn remark(&self, index: usize, message: &str) -> Remark {
        Remark::at(self.token(index).start as usize, message)
    }

    pub fn notify(&mut self, index: usize, message: &str) {
        self.notices.push(self.remark(index, message));
    }

    pub fn doubt(&mut self, index: usize, message: &str) {
        self.notices.push(self.remark(index, message).doubted());
    }

    /// A remark whose mend replaces each token that `respell` has a new text for.
    pub fn mendable(&self, index: usize, message: &str, label: &str, respell: Respell) -> Remark {
        let mut edits = self.indices().filter_map(|index| Some((self.bytes(index..index + 1), respell(index)?)));
        self.remark(index, message).mended(self.text, label, &mut edits)
    }

    /// A remark whose mend writes `new` for each token that passes the test.
    pub fn replaceable(&self, index: usize, message: &str, new: &str, test: &dyn Fn(usize) -> bool) -> Remark {
        let label = format!("Write {}", quoted(new.trim()));
        self.mendable(index, message, &label, &|other| test(other).then(|| new.into()))
    }
}

type Respell<'a> = &'a dyn Fn(usize) -> Option<String>;
