//! Unwraps LaTeX: removes the layout that is spelled like logic, and joins subscripts to their names.

use super::draft::Draft;
use super::token::Connective::And;
use super::token::{Gap, Kind};
use crate::input::Grammar;

/// Braces round a sign may be nested this deep.
const SPACING_DEPTH: usize = 3;

pub fn unwrap(draft: &mut Draft, grammar: Grammar) {
    join_subscripts(draft);
    if !draft.text.contains(['\\', '$']) {
        return;
    }
    if draft.indices().any(|index| is_command(draft, index)) || draft.text.contains(r"\\") {
        remove_spacing_braces(draft, draft.tokens.iter().any(|token| token.kind.is_connective()));
        remove_alignment(draft);
        remove_ties(draft);
    }
    if grammar != Grammar::First && draft.text.contains('{') {
        (0..SPACING_DEPTH).for_each(|_| remove_spacing_braces(draft, false));
    }
    // A `\\` separates two formulas. Beside a connective it only wraps a long one. Between brackets it may do either.
    for index in draft.indices() {
        let is_product = matches!((draft.before(index), draft.kind(index)), (Kind::Close(b')' | b']'), Kind::Open(_)));
        if draft.gap(index) == Gap::Break && !is_product {
            let has_two_operands = draft.is_adjacent(index) && !is_or(draft, index) && !is_or(draft, index - 1);
            let separates = has_two_operands || draft.before(index) == Kind::Dot;
            draft.tokens[index].gap = if separates { Gap::Line } else { Gap::Blank };
        }
    }
}

fn is_or(draft: &Draft, index: usize) -> bool {
    draft.is(index, "v") && draft.is_adjacent(index) && draft.kind(index + 1).starts_operand()
}

/// Whether the token is a connective or a negation that only LaTeX has.
fn is_command(draft: &Draft, index: usize) -> bool {
    matches!(draft.kind(index), Kind::Binary(_) | Kind::Not)
        && matches!(draft.source(index).as_bytes(), [b'\\', b'a'..=b'z' | b'A'..=b'Z' | b'&', ..])
}

/// The subscript of `\bar{x}_1`, `{\bar {x}}_{1}` or `x'_1` stands apart from its letter.
fn join_subscripts(draft: &mut Draft) {
    for index in draft.indices() {
        if !draft.kind(index).is_variable() || !draft.is_adjacent(index) {
            continue;
        }
        let is_between = |other: &usize| matches!(draft.kind(*other), Kind::Close(b'}') | Kind::Prime);
        let between = (0..index).rev().take_while(is_between).count();
        let Some(name) = index.checked_sub(between + 1).filter(|&name| draft.kind(name) == Kind::Name) else {
            continue;
        };
        let follows_prime = draft.before(index) == Kind::Prime && draft.kind(index) == Kind::Number;
        let goes_on = draft.touches(index) && (follows_prime || draft.source(name).ends_with('_'));
        if goes_on || draft.source(index).starts_with('_') && (between > 0 || !draft.is(name, "v")) {
            draft.tokens[name].end = draft.tokens[index].end;
            draft.remove(index..index + 1);
            // In `{x}_1` the braces group nothing, and in a set of clauses they would pass for one.
            if draft.before(name) == Kind::Open(b'}') && draft.kind(name + 1) == Kind::Close(b'}') {
                draft.tokens[name - 1].kind = Kind::Removed;
                draft.tokens[name + 1].kind = Kind::Removed;
            }
        }
    }
    draft.sweep();
}

/// `{}` and the braces of `{\neg}` only adjust the spacing.
fn remove_spacing_braces(draft: &mut Draft, empty_ones_too: bool) {
    for open in draft.indices() {
        let holds_sign = matches!(draft.kind(open + 1), Kind::Binary(_) | Kind::Not | Kind::Equals | Kind::Comma);
        let close = if holds_sign { open + 2 } else { open + 1 };
        let is_group = draft.kind(open) == Kind::Open(b'}') && draft.kind(close) == Kind::Close(b'}');
        if is_group && draft.source(open) == "{" && (holds_sign || empty_ones_too) {
            draft.remove(open..open + 1);
            draft.remove(close..close + 1);
        }
    }
    draft.sweep();
}

/// Removes every token of this kind and spelling, if one of them shows itself as layout.
fn remove_all(draft: &mut Draft, kind: Kind, spellings: &str, is_layout: fn(&Draft, usize) -> bool) {
    if draft.any(kind, &|index| is_layout(draft, index) && draft.is(index, spellings)) {
        draft.remove_where(&|draft, index| draft.kind(index) == kind && draft.is(index, spellings));
    }
}

fn remove_alignment(draft: &mut Draft) {
    let in_table = [r"\begin{align", r"\begin{array", r"\begin{eqnarray", r"\begin{split", r"\begin{cases"];
    let is_in_table = draft.text.contains('&') && in_table.iter().any(|begin| draft.text.contains(begin));
    let lacks_operand =
        |draft: &Draft, index| !draft.before(index).ends_operand() || !draft.kind(index + 1).starts_operand();
    remove_all(draft, Kind::Binary(And), "& &&", if is_in_table { |_, _| true } else { lacks_operand });
}

/// `~` is a space in LaTeX, but people who mix notations mean "not" by it.
fn remove_ties(draft: &mut Draft) {
    remove_all(draft, Kind::Not, "~", |draft, index| !draft.kind(index + 1).starts_operand());
    let Some(tilde) = draft.find(Kind::Not, &|index| draft.is(index, "~")) else { return };
    let is_tie = |index: usize| {
        let clings_to = |side, touches| is_command(draft, side) && (touches || draft.kind(side) == Kind::Not);
        let is_inner = !matches!(draft.before(index), Kind::End | Kind::Open(_)) && !draft.starts_line(index);
        let clings = || clings_to(index - 1, draft.touches(index)) || clings_to(index + 1, draft.touches(index + 1));
        draft.is(index, "~") && is_inner && clings()
    };
    let has_own_negation = draft.any(Kind::Not, &|index| is_command(draft, index));
    if let Some(tie) = draft.find(Kind::Not, &is_tie).filter(|_| has_own_negation) {
        draft.doubt(tie, r"“~” was read as LaTeX's space. For “not”, write “\neg”.");
        remove_all(draft, Kind::Not, "~", |_, _| true);
    } else if draft.indices().any(|index| is_command(draft, index)) {
        let message = r"“~” was read as “not”, though in LaTeX it is a space (a tie). Write “\neg” or a space.";
        let space = |index| draft.is(index, "~").then(|| " ".into());
        draft.notices.push(draft.mendable(tilde, message, "Make it a space", &space).doubted());
    }
}
