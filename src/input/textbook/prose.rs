//! Unwraps the lines of prose above and below a formula.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::names::{is_short, is_word};
use super::skips::Role;
use super::token::Kind;

/// At each end of the text.
const MOST_LINES: usize = 20;
pub const LONGEST_SENTENCE: usize = 100;
/// In a sentence, two words run on within this many tokens of its start.
const OPENING_TOKENS: usize = 4;

fn is_hyphen(draft: &Draft, index: usize) -> bool {
    draft.kind(index) == Kind::Not && draft.touches(index) && draft.touches(index + 1) && draft.is(index, "- /")
}

fn is_plain_word(draft: &Draft, index: usize) -> bool {
    draft.kind(index) == Kind::Name && is_word(draft.source(index))
}

/// Whether the token can stand in a sentence: any but the signs of logic.
pub fn fits_sentence(draft: &Draft, index: usize) -> bool {
    match draft.kind(index) {
        Kind::Binary(_) | Kind::Caret | Kind::Call(_) => draft.is_in_letters(index),
        Kind::Not if draft.is_in_letters(index) || is_hyphen(draft, index) => true,
        Kind::Not => !draft.touches(index + 1) && draft.is(index, "- ! ~"),
        Kind::Colon
        | Kind::Equals
        | Kind::Equation(_)
        | Kind::Count(_)
        | Kind::Separator
        | Kind::Turnstile
        | Kind::End => false,
        _ => true,
    }
}

/// Whether the tokens are words with no connective between two of them, which no formula has.
pub fn is_sentence(draft: &Draft, tokens: Range<usize>) -> bool {
    let runs_on = |index| {
        let is_joined = draft.kind(index).is_variable() || is_hyphen(draft, index) || draft.is(index, "' ’");
        index > tokens.start && is_joined && draft.before(index).is_variable()
    };
    tokens.len() <= LONGEST_SENTENCE
        && tokens.clone().all(|index| fits_sentence(draft, index))
        && tokens.clone().take(OPENING_TOKENS).any(runs_on)
        && tokens.clone().any(|index| is_plain_word(draft, index))
        && tokens.clone().map(|index| draft.kind(index).depth_change()).sum::<i32>() <= 0
}

fn is_question(draft: &Draft, line: &Range<usize>) -> bool {
    draft.is(line.end - 1, "?")
}

/// "It rains or it snows" is a try at a formula, and must not be skipped.
fn is_prose(draft: &Draft, line: Range<usize>) -> bool {
    let is_logic = |index| draft.kind(index).is_connective() || draft.is(index, "not if then unless therefore");
    is_sentence(draft, line.clone()) && (is_question(draft, &line) || !line.clone().any(is_logic))
}

pub fn unwrap(draft: &mut Draft) {
    let mut body = draft.indices();
    let mut lines: Vec<Range<usize>> = Vec::new();
    for from_top in [true, false] {
        for _ in 0..MOST_LINES {
            let edge = if from_top { body.clone().next() } else { body.clone().next_back() };
            let Some(line) = edge.map(|index| draft.line(index)).filter(|line| is_prose(draft, line.clone())) else {
                break;
            };
            body = if from_top { line.end..body.end } else { body.start..line.start };
            lines.insert(lines.partition_point(|other| other.start < line.start), line);
        }
    }
    if lines.is_empty() || !stands_apart(draft, &lines, body) {
        return;
    }
    lines.into_iter().for_each(|line| draft.skip_over(line, Role::Prose));
    draft.sweep();
}

/// Whether the rest is plainly a formula, and the lines are not clauses that lack a connective.
fn stands_apart(draft: &Draft, lines: &[Range<usize>], body: Range<usize>) -> bool {
    let statements = lines.iter().filter(|line| !is_question(draft, line)).flat_map(Range::clone);
    let words: FxHashSet<&str> =
        statements.filter(|&index| is_plain_word(draft, index)).map(|index| draft.source(index)).collect();
    let is_label = |index| matches!(draft.kind(index + 1), Kind::Colon | Kind::Equals);
    let mut names = body.clone().filter(|&index| draft.kind(index) == Kind::Name && !is_label(index));
    let has_signs = body.clone().any(|index| draft.kind(index).is_logic() || draft.kind(index).depth_change() > 0);
    let is_variable =
        |index| if has_signs { !words.contains(draft.source(index)) } else { is_short(&draft.name(index)) };
    !body.is_empty() && names.all(is_variable)
}
