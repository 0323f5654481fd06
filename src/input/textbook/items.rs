//! Unwraps the marks of a list's items: bullets, `1.`, `(a)`, and the `(3)` that ends an equation's line.

use super::draft::Draft;
use super::names::{is_numbered, is_word};
use super::spellings::among;
use super::token::Connective::And;
use super::token::Kind;
use crate::input::diagnostic::{Remark, quoted};

const ORDINALS: &str = "a b c d e f g h i j k l ii iii iv v vi vii viii ix";
const BULLETS: &str = "• ◦ ‣ ▪ ■ ● ○";

pub fn unwrap(draft: &mut Draft) -> Result<(), Remark> {
    refuse_dashes(draft)?;
    // Numbers are variables only in a text without names.
    let is_operand = |index| {
        draft.before(index) == Kind::Not || draft.before(index).is_connective() || draft.kind(index + 1).is_connective()
    };
    let has_names = draft.find(Kind::Name, &is_operand).is_some();
    if has_names {
        remove_counts(draft);
    }
    let (mut marks, mut depth, mut has_bullets) = (Vec::new(), 0, false);
    let mut doubtful = Vec::new();
    for index in draft.indices() {
        if draft.starts_line(index) && depth == 0 {
            // If the first "and" has nothing before it, each one that starts a line is a bullet.
            let is_and = draft.kind(index) == Kind::Binary(And);
            has_bullets |= is_and && matches!(draft.before(index), Kind::End | Kind::Colon | Kind::Equals);
            if is_and && has_bullets || !draft.kind(index).starts_operand() && draft.is(index, BULLETS) {
                marks.push(index..index + 1);
            } else if let Some((end, is_sure)) = mark_at(draft, index, has_names) {
                if is_sure { &mut marks } else { &mut doubtful }.push(index..end);
            }
        } else if has_names && is_equation_number(draft, index) {
            marks.push(index..index + 3);
        }
        depth = (depth + draft.kind(index).depth_change()).max(0);
    }
    if marks.iter().any(|mark| mark.len() == 3 && draft.starts_line(mark.start)) {
        marks.append(&mut doubtful);
    }
    if let Some(first) = doubtful.first() {
        let message = format!(
            "{} was read as a clause. If it is the label of an item, remove it.",
            quoted(draft.span(first.clone()))
        );
        let is_label = |index: usize| {
            doubtful.get(doubtful.partition_point(|mark| mark.end <= index)).is_some_and(|mark| mark.contains(&index))
        };
        draft.notices.push(
            draft.mendable(first.start, &message, "Remove the label", &|index| is_label(index).then(String::new)),
        );
    }
    marks.into_iter().for_each(|mark| draft.remove(mark));
    draft.sweep();
    Ok(())
}

fn refuse_dashes(draft: &Draft) -> Result<(), Remark> {
    let is_dash = |index: usize| {
        let (before, after) = draft.text.split_at(draft.tokens[index].start as usize);
        let is_first = || before.bytes().rev().take_while(|&byte| byte != b'\n').all(|byte| b" \t>".contains(&byte));
        draft.starts_line(index) && after.starts_with("- ") && is_first()
    };
    let Some(dash) = draft.find(Kind::Not, &is_dash) else { return Ok(()) };
    let message = "This dash may be a bullet or a negation. Remove it, or the space after it.";
    Err(draft.mendable(dash, message, "Remove the bullets", &|index| is_dash(index).then(String::new)))
}

/// Removes a first line such as `3 2` that counts the lines of named literals after it.
fn remove_counts(draft: &mut Draft) {
    let length = (0..3)
        .take_while(|&index| draft.kind(index) == Kind::Number && (index == 0 || !draft.starts_line(index)))
        .count();
    if length == 0 || !draft.starts_line(length) {
        return;
    }
    let notice =
        draft.remark(0, &format!("{} was taken for a line of counts and skipped.", quoted(draft.span(0..length))));
    let lines = (length..draft.indices().end).filter(|&index| draft.starts_line(index)).count();
    if length == 2 || draft.source(0) != "1" && draft.source(0) != "0" || draft.source(0).parse() == Ok(lines) {
        draft.notices.push(notice);
        draft.remove(0..length);
        draft.sweep();
    }
}

/// Where the mark that starts this line ends, and whether it can be nothing else.
fn mark_at(draft: &Draft, start: usize, has_names: bool) -> Option<(usize, bool)> {
    let is_bracketed = matches!(draft.kind(start), Kind::Open(b')' | b']'));
    let is_titled = draft.kind(start + 1) == Kind::Number
        && draft.kind(start) == Kind::Name
        && is_word(draft.source(start))
        && !draft.starts_line(start + 1);
    let mut count = start + usize::from(is_bracketed || is_titled);
    // The 3.1 of "Exercise 3.1".
    while draft.kind(count) == Kind::Number
        && draft.kind(count + 1) == Kind::Dot
        && draft.kind(count + 2) == Kind::Number
        && draft.touches(count + 2)
        && has_names
    {
        count += 2;
    }
    let is_number = draft.kind(count) == Kind::Number;
    let (end, sign) = (count + 2, draft.kind(count + 1));
    let follows = |index| draft.kind(index).starts_operand() && !draft.starts_line(index);
    let is_ordinal = || draft.kind(count) == Kind::Name && among(draft.source(count), ORDINALS);
    let is_tag = || draft.kind(count) == Kind::Name && is_numbered(draft.source(count)) && is_only_use(draft, count);
    match sign {
        Kind::Close(_) if is_bracketed && follows(end) => {
            let is_product = matches!(draft.kind(end), Kind::Open(_));
            if is_number {
                return (has_names || !is_product).then_some((end, true));
            }
            let is_label = !draft.touches(end) && (is_ordinal() || !is_product && is_tag());
            (is_label && (!is_product || draft.kind(start) == Kind::Open(b')'))).then_some((end, !is_product))
        }
        _ if is_bracketed => None,
        Kind::Close(b')') if draft.kind(count).is_variable() => Some((end, true)),
        Kind::Dot if draft.touches(count + 1) && follows(end) => {
            let is_apart = !draft.touches(end);
            let is_sentence = || {
                draft.line(start).skip(2).any(|index| draft.kind(index) == Kind::Dot && !draft.starts_line(index + 1))
            };
            let is_letter = || {
                is_apart
                    && (is_ordinal() && draft.source(count).starts_with(char::is_lowercase) || is_tag())
                    && !is_sentence()
            };
            (if is_number { is_apart || has_names } else { is_letter() }).then_some((end, true))
        }
        _ => (is_number
            && !is_titled
            && has_names
            && follows(end - 1)
            && sign != Kind::Number
            && !draft.touches(end - 1))
        .then_some((end - 1, true)),
    }
}

/// Whether no variable on this token's line starts with its letter, as `x2` would beside `x1`.
fn is_only_use(draft: &Draft, tag: usize) -> bool {
    let initial = |index| draft.name(index).chars().next();
    !draft.line(tag).any(|index| index != tag && draft.kind(index) == Kind::Name && initial(index) == initial(tag))
}

fn is_equation_number(draft: &Draft, index: usize) -> bool {
    draft.kind(index) == Kind::Open(b')')
        && (draft.kind(index + 1), draft.kind(index + 2)) == (Kind::Number, Kind::Close(b')'))
        && draft.starts_line(index + 3)
        && (draft.before(index).ends_operand() || matches!(draft.before(index), Kind::Dot | Kind::Comma))
}
