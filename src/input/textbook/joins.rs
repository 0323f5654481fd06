//! Joins what the lexer has cut apart: an arrow that a PDF sets in pieces, and a name with its arguments.

use super::counts::function_named;
use super::draft::Draft;
use super::refusals::QUANTIFIER;
use super::spellings::{FUNCTIONS, among, look_up};
use super::token::Connective::{self, If, Iff, Implies};
use super::token::{Gap, Kind};
use crate::input::diagnostic::Remark;

/// TeX makes a long arrow of two characters.
const ARROWS: [(&str, &str, Connective); 6] =
    [("=", "⇒", Implies), ("-", "→", Implies), ("⇐", "⇒", Iff), ("←", "→", Iff), ("⇐", "=", If), ("←", "-", If)];
const QUANTIFIERS: &str = "forall exists all every each some any";

/// Returns whether there was such an arrow.
pub fn join_arrows(draft: &mut Draft) -> bool {
    if !draft.text.contains(['⇒', '⇐', '→', '←']) {
        return false;
    }
    let mut found = false;
    for index in draft.indices() {
        // In `a ←-b` and `a ← - b` the dash negates.
        let may_negate = draft.kind(index + 1) == Kind::Not && (!draft.touches(index + 1) || draft.touches(index + 2));
        if draft.kind(index) == Kind::Removed || draft.gap(index + 1) > Gap::Blank || may_negate {
            continue;
        }
        let pieces = (draft.source(index), draft.source(index + 1));
        if let Some(&(.., arrow)) = ARROWS.iter().find(|&&(first, second, _)| (first, second) == pieces) {
            draft.join(index..index + 2, Kind::Binary(arrow));
            found = true;
        }
    }
    draft.sweep();
    found
}

/// Makes one name of `Paint(hall, red)`, unless a quantifier ranges over an argument.
pub fn join_arguments(draft: &mut Draft) -> Result<(), Remark> {
    let quantifier = draft.find(Kind::Name, &|index| draft.is(index, QUANTIFIERS) && draft.is_adjacent(index + 1));
    for name in draft.indices() {
        let Some(close) = arguments_end(draft, name) else { continue };
        let is_bound = |&word: &usize| (name + 2..close).any(|index| draft.source(index) == draft.source(word + 1));
        if let Some(word) = quantifier.filter(is_bound) {
            return Err(draft.remark(word, QUANTIFIER));
        }
        draft.join(name..close + 1, Kind::Name);
    }
    draft.sweep();
    Ok(())
}

/// The bracket that closes the arguments of the name at this token.
fn arguments_end(draft: &Draft, name: usize) -> Option<usize> {
    let is_applied =
        draft.kind(name) == Kind::Name && draft.kind(name + 1) == Kind::Open(b')') && draft.touches(name + 1);
    let word = draft.source(name);
    let is_keyword = || {
        among(word, "if then ite forall exists")
            || look_up(&FUNCTIONS, word).is_some()
            || function_named(word).is_some()
    };
    if !is_applied || is_keyword() {
        return None;
    }
    let mut last = name + 2;
    while draft.kind(last).is_variable() && draft.is(last + 1, ",") {
        last += 2;
    }
    let is_closed = draft.kind(last).is_variable() && draft.kind(last + 1) == Kind::Close(b')');
    (is_closed && !(name + 1..last + 2).any(|index| draft.starts_line(index))).then_some(last + 1)
}
