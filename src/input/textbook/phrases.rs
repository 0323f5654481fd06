//! Finds the two phrases of everyday writing: `if a then b`, and `a = b` between two literals.

use std::ops::Range;

use super::draft::Draft;
use super::token::Connective::{Iff, Xor};
use super::token::Kind;

pub fn read_conditionals(draft: &mut Draft) {
    let mut open = Vec::new();
    for index in draft.indices() {
        if draft.starts_line(index) && !draft.is(index, "then") {
            open.clear();
        }
        if draft.kind(index) != Kind::Name {
            continue;
        }
        let follows_word = draft.before(index) == Kind::Name && !draft.starts_line(index);
        if draft.is(index, "if") && !follows_word && draft.kind(index + 1).starts_operand() {
            open.push(index);
        } else if let Some(start) = open.pop_if(|_| draft.is(index, "then")) {
            draft.tokens[start].kind = Kind::If;
            draft.tokens[index].kind = Kind::Then;
            if draft.before(index) == Kind::Comma {
                draft.remove(index - 1..index);
            }
        }
    }
    draft.sweep();
}

/// An equation binds tighter than any connective, so beside one it is read only where the other side is an equation too.
pub fn read_equations(draft: &mut Draft) {
    let joins = |index| matches!(draft.kind(index), Kind::Binary(_) | Kind::Caret | Kind::Equals);
    let equations: Vec<_> = draft.indices().filter_map(|sign| Some((sign, equation_at(draft, sign)?))).collect();
    let stands_clear = |&at: &usize| {
        let (_, Range { start, end }) = equations[at];
        let follows_one = equations[..at].last().is_some_and(|(_, previous)| previous.end + 1 == start);
        let precedes_one = equations.get(at + 1).is_some_and(|(_, next)| next.start == end + 1);
        (follows_one || !joins(start.wrapping_sub(1))) && (precedes_one || !joins(end)) && !draft.is_adjacent(end)
    };
    let signs: Vec<usize> = (0..equations.len()).filter(stands_clear).map(|at| equations[at].0).collect();
    for sign in signs {
        draft.tokens[sign].kind = Kind::Equation(if draft.kind(sign) == Kind::Equals { Iff } else { Xor });
    }
}

/// The tokens of the equation, if this is a `=` or `!=` between two literals.
fn equation_at(draft: &Draft, sign: usize) -> Option<Range<usize>> {
    if draft.kind(sign) != Kind::Equals && !(draft.kind(sign) == Kind::Binary(Xor) && draft.is(sign, "!= ≠")) {
        return None;
    }
    let left = sign.checked_sub(if draft.before(sign) == Kind::Prime { 2 } else { 1 })?;
    let right = draft.skip(sign + 1, Kind::Not);
    let start = if draft.before(left) == Kind::Not { left - 1 } else { left };
    match (draft.kind(left), draft.kind(right)) {
        (Kind::Name | Kind::Constant(_), Kind::Name | Kind::Constant(_)) | (Kind::Number, Kind::Number) => {
            Some(start..draft.skip(right + 1, Kind::Prime))
        }
        _ => None,
    }
}
