//! Finds the two phrases of everyday writing: `if a then b`, and `a = b` between two literals.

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
        let comma = draft.before(index) == Kind::Comma;
        if draft.is(index, "if") && !follows_word && draft.kind(index + 1).starts_operand() {
            open.push(index);
        } else if let Some(start) = open.pop_if(|_| draft.is(index, "then")) {
            draft.tokens[start].kind = Kind::If;
            draft.tokens[index].kind = Kind::Then;
            draft.remove(index - usize::from(comma)..index);
        }
    }
    draft.sweep();
}

/// An equation binds tighter than any connective, so beside one it is read only where the other side is an equation too.
pub fn read_equations(draft: &mut Draft) {
    let joins = |index| matches!(draft.kind(index), Kind::Binary(_) | Kind::Caret | Kind::Equals);
    let equations: Vec<_> = draft.indices().filter_map(|sign| equation_at(draft, sign)).collect();
    let stands_clear = |at: usize| {
        let (start, _, end) = equations[at];
        let follows_one = at > 0 && equations[at - 1].2 + 1 == start;
        let precedes_one = equations.get(at + 1).is_some_and(|next| next.0 == end + 1);
        (follows_one || !joins(start.wrapping_sub(1))) && (precedes_one || !joins(end)) && !draft.is_adjacent(end)
    };
    let signs: Vec<usize> = (0..equations.len()).filter(|&at| stands_clear(at)).map(|at| equations[at].1).collect();
    for sign in signs {
        draft.tokens[sign].kind = Kind::Equation(if draft.kind(sign) == Kind::Equals { Iff } else { Xor });
    }
}

/// Where the literal before this `=` or `!=` starts, the sign, and where the literal after it ends.
fn equation_at(draft: &Draft, sign: usize) -> Option<(usize, usize, usize)> {
    if draft.kind(sign) != Kind::Equals && !(draft.kind(sign) == Kind::Binary(Xor) && draft.is(sign, "!= ≠")) {
        return None;
    }
    let count = |kind, index| usize::from(draft.kind(index) == kind);
    let left = sign.checked_sub(1 + count(Kind::Prime, sign.wrapping_sub(1)))?;
    let right = sign + 1 + count(Kind::Not, sign + 1);
    let is_named = |index| matches!(draft.kind(index), Kind::Name | Kind::Constant(_));
    let are_numbers = count(Kind::Number, left) + count(Kind::Number, right) == 2;
    let (start, end) = (left - count(Kind::Not, left.wrapping_sub(1)), right + 1 + count(Kind::Prime, right + 1));
    (is_named(left) && is_named(right) || are_numbers).then_some((start, sign, end))
}
