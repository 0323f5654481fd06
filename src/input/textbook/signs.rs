//! Normalises the tokens whose meaning depends on their place: `v`, `And(`, `.`, a blank, a comma.

use super::draft::Draft;
use super::lists::only_joins_brackets;
use super::names::{is_short, is_word};
use super::spellings::{FUNCTIONS, LOOKALIKES, look_up};
use super::token::Connective::{And, If, Or};
use super::token::{Gap, Kind, Token};
use crate::input::diagnostic::Remark;

/// Where a connective is due, the letter v can only be ∨.
pub fn read_lookalikes(draft: &mut Draft) {
    let mut first_unusual = None;
    for index in draft.indices() {
        if draft.kind(index) != Kind::Name || !draft.before(index).ends_operand() {
            continue;
        }
        let goes_on = matches!(draft.before(index), Kind::Close(_)) && !draft.starts_line(index + 1);
        let is_due = draft.kind(index + 1).starts_operand() && (!draft.starts_line(index) || goes_on);
        if is_due && let Some(connective) = look_up(&LOOKALIKES, draft.source(index)) {
            draft.tokens[index].kind = Kind::Binary(connective);
            first_unusual = first_unusual.or((!draft.is(index, "v")).then_some((index, connective)));
        }
    }
    if let Some((first, connective)) = first_unusual {
        let (word, sign) = if connective == And { ("and", "&") } else { ("or", "|") };
        let message = format!("The letter {} was read as “{word}”.", draft.quoted(first));
        let is_same = |index| draft.kind(index) == draft.kind(first) && draft.source(index) == draft.source(first);
        draft.notices.push(draft.replaceable(first, &message, sign, &is_same));
    }
}

/// `And(a, b)` is a call, and the `and (b)` of `a and (b)` is not.
pub fn read_calls(draft: &mut Draft) {
    let mut has_calls = false;
    for index in draft.indices() {
        if !matches!(draft.kind(index + 1), Kind::Open(b')' | b']')) || !draft.is_in_letters(index) {
            continue;
        }
        let touches = draft.touches(index + 1);
        let has_commas = || draft.has_commas(index + 1);
        // After an operand the word is a plain connective, unless it starts a line.
        let is_call = || match draft.before(index).ends_operand() {
            false => touches || has_commas(),
            true => touches && draft.starts_line(index) && (has_calls || has_commas()),
        };
        let connective = match draft.kind(index) {
            Kind::Binary(connective) if is_call() => Some(connective),
            Kind::Name if touches => look_up(&FUNCTIONS, draft.source(index)),
            _ => None,
        };
        let Some(connective) = connective else { continue };
        draft.tokens[index].kind = Kind::Call(connective);
        has_calls = true;
    }
}

/// A dot ends a line or a sentence, or else it is "and".
pub fn read_dots(draft: &mut Draft) {
    if !draft.has(Kind::Dot) {
        return;
    }
    let has_sums = draft.has_sums();
    let in_sentences = !has_sums && draft.before(draft.indices().end) == Kind::Dot;
    for index in draft.indices() {
        let ends_line = draft.starts_line(index + 1) || matches!(draft.kind(index + 1), Kind::Close(_));
        let ends_sentence = in_sentences && draft.touches(index) && !draft.touches(index + 1);
        let is_decimal = draft.before(index) == Kind::Number && draft.kind(index + 1) == Kind::Number;
        draft.tokens[index].kind = match draft.kind(index) {
            Kind::Dot if ends_line => Kind::Removed,
            Kind::Dot if ends_sentence => Kind::Comma,
            Kind::Dot if is_decimal => Kind::Other,
            Kind::Dot => Kind::Binary(And),
            other => other,
        };
    }
    draft.sweep();
    if let Some(dot) = draft.find(Kind::Binary(And), &|index| !has_sums && draft.is(index, ".")) {
        let remark =
            draft.remark(dot, "“.” was read as “and”. Inside a name write “_”, and between clauses a new line.");
        let is_in_name = draft.touches(dot) && draft.touches(dot + 1) && is_word(draft.source(dot.wrapping_sub(1)));
        draft.notices.push(Remark { is_doubt: is_in_name, ..remark });
    }
}

/// The commas of `z ← u, w` join the rule's body.
pub fn read_rule_bodies(draft: &mut Draft) {
    let mut from = 0;
    while let Some(arrow) = (from..draft.indices().end).find(|&index| draft.kind(index) == Kind::Binary(If)) {
        let in_body = |&index: &usize| {
            let kind = draft.kind(index);
            !draft.starts_line(index)
                && (kind.is_variable() || kind == Kind::Not || kind == Kind::Comma && draft.is(index, ","))
        };
        from = (arrow + 1..).find(|index| !in_body(index)).unwrap_or(arrow);
        // What stands before another connective belongs to the next formula.
        let is_cut = draft.kind(from).is_connective() || draft.before(from) == Kind::Comma;
        let mut commas: Vec<usize> = (arrow..from).filter(|&index| draft.kind(index) == Kind::Comma).collect();
        if is_cut {
            commas.pop();
        }
        commas.into_iter().for_each(|comma| draft.tokens[comma].kind = Kind::Binary(And));
    }
}

/// The `+` of `[+1, -2]` is a sign, and no connective.
pub fn remove_plus_signs(draft: &mut Draft) {
    let is_sign = |draft: &Draft, index: usize| {
        draft.touches(index + 1) && draft.kind(index + 1).is_variable() && draft.is(index, "+")
    };
    if draft.any(Kind::Binary(Or), &|index| !draft.before(index).ends_operand() && is_sign(draft, index)) {
        draft.remove_where(&|draft, at| is_sign(draft, at) && !(draft.touches(at) && draft.before(at).ends_operand()));
    }
}

/// In a text without connectives, a blank between two literals is "or".
pub fn read_blanks(draft: &mut Draft) {
    let is_v = |draft: &Draft, index: usize| draft.kind(index) == Kind::Binary(Or) && draft.is(index, "v");
    let is_blank = |draft: &Draft, index: usize| {
        let is_bracket =
            matches!(draft.kind(index), Kind::Open(_)) || matches!(draft.before(index), Kind::Close(b')' | b']'));
        draft.is_adjacent(index) && draft.gap(index) == Gap::Blank && !is_bracket
    };
    let has_connective =
        |index| draft.kind(index).is_logic() && !is_v(draft, index) && !only_joins_brackets(draft, index);
    let has_v = draft.indices().any(|index| is_v(draft, index));
    // Whoever spells out "and" means "or" by `v`, and has left one out.
    if draft.indices().any(has_connective) || has_v && draft.has(Kind::Binary(And)) {
        return;
    }
    let Some(first) = draft.indices().find(|&index| is_blank(draft, index)) else { return };
    // A loose dash, exclamation mark or slash may be punctuation.
    let is_sign = |index| !draft.is_in_letters(index) && (draft.touches(index + 1) || !draft.is(index, "- ! /"));
    let has_negation = draft.has(Kind::Prime) || draft.any(Kind::Not, &is_sign);
    let has_words = draft.any(Kind::Name, &|index| is_word(draft.source(index)));
    let has_groups =
        draft.indices().skip(1).any(|index| draft.starts_line(index) || draft.kind(index).depth_change() > 0);
    let are_names_short = || !draft.any(Kind::Name, &|index| !is_short(&draft.name(index)));
    let looks_like_clauses = has_negation || has_groups && are_names_short();
    let is_dimacs_comment = has_words && draft.indices().all(|index| !draft.starts_line(index) || draft.is(index, "c"));
    if !looks_like_clauses || is_dimacs_comment {
        return;
    }
    let is_obvious = has_negation && has_groups && !has_words && !has_v && !draft.has(Kind::Prime);
    if !is_obvious {
        let remark = draft.remark(first, "Names with only blanks between them were read as a clause, joined by “or”.");
        // Words in a row may be prose.
        draft.notices.push(Remark { is_doubt: has_words, ..remark });
    }
    let mut tokens = Vec::new();
    let mut depth = 0;
    for index in draft.indices() {
        if is_v(draft, index) {
            draft.tokens[index].kind = Kind::Name;
        }
        let token = draft.tokens[index];
        if is_blank(draft, index) {
            // As in DIMACS, a 0 may close the clause.
            if draft.starts_line(index + 1) && draft.is(index, "0") {
                continue;
            }
            let kind = if depth > 0 { Kind::Comma } else { Kind::Binary(Or) };
            tokens.push(Token { kind, end: token.start, ..token });
        }
        depth += token.kind.depth_change();
        tokens.push(token);
    }
    tokens.extend(draft.tokens.last());
    draft.tokens = tokens;
}
