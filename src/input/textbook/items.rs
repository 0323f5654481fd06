//! Unwraps the markers of a list's items: bullets, `1.`, `(a)`, and the `(3)` that ends an equation's line.

use super::draft::Draft;
use super::names::{is_numbered, is_word};
use super::skips::Role;
use super::token::Connective::And;
use super::token::Kind;
use crate::input::diagnostic::{Remark, quoted};

const ORDINALS: &str = "a b c d e f g h i j k l ii iii iv v vi vii viii ix";
const BULLETS: &str = "• ◦ ‣ ▪ ■ ● ○";

pub fn unwrap(draft: &mut Draft) -> Result<(), Remark> {
    refuse_dashes(draft)?;
    // Numbers are variables only in a text without names.
    let is_operand = |index| {
        draft.before(index) == Kind::Not || draft.before(index).is_logic() || draft.kind(index + 1).is_connective()
    };
    let has_names = draft.any(Kind::Name, &is_operand);
    if has_names {
        remove_counts(draft);
    }
    let mut markers = Vec::new();
    let mut doubtful = Vec::new();
    let mut depth = 0;
    let mut has_bullets = false;
    for index in draft.indices() {
        if draft.starts_line(index) && depth == 0 {
            // If the first "and" has nothing before it, each one that starts a line is a bullet.
            let is_and = draft.kind(index) == Kind::Binary(And);
            has_bullets |= is_and && matches!(draft.before(index), Kind::End | Kind::Colon | Kind::Equals);
            if is_and && has_bullets || !draft.kind(index).starts_operand() && draft.is(index, BULLETS) {
                markers.push(index..index + 1);
            } else if let Some((end, is_sure)) = marker_at(draft, index, has_names) {
                if is_sure { markers.push(index..end) } else { doubtful.push(index..end) }
            }
        } else if has_names && is_equation_number(draft, index) {
            markers.push(index..index + 3);
        }
        depth = (depth + draft.kind(index).depth_change()).max(0);
    }
    // Once one line surely starts with a marker such as `(a)`, the doubtful ones are markers too.
    if markers.iter().any(|marker| marker.len() == 3 && draft.starts_line(marker.start)) {
        markers.append(&mut doubtful);
    }
    if let Some(first) = doubtful.first() {
        let shown = quoted(draft.span(first.clone()));
        let message = format!("{shown} was read as a clause. If it is the label of an item, remove it.");
        let next_marker = |index| doubtful.get(doubtful.partition_point(|marker| marker.end <= index));
        let removal = |index| next_marker(index)?.contains(&index).then(String::new);
        draft.notices.push(draft.mendable(first.start, &message, "Remove the label", &removal).doubted());
    }
    markers.into_iter().for_each(|marker| draft.skip_over(marker, Role::Marker));
    draft.sweep();
    Ok(())
}

fn refuse_dashes(draft: &Draft) -> Result<(), Remark> {
    let is_dash = |index: usize| {
        let (before, after) = draft.text.split_at(draft.bytes(index..index + 1).start);
        let is_first = || before.bytes().rev().take_while(|&byte| byte != b'\n').all(|byte| b" \t>".contains(&byte));
        draft.starts_line(index) && after.starts_with("- ") && is_first()
    };
    let Some(dash) = draft.find(Kind::Not, &is_dash) else { return Ok(()) };
    let message = "This dash may be a bullet or a negation. Remove it, or the space after it.";
    Err(draft.mendable(dash, message, "Remove the bullets", &|index| is_dash(index).then(String::new)))
}

/// Removes a first line such as `3 2` that counts the lines of named literals after it.
fn remove_counts(draft: &mut Draft) {
    let is_count = |&index: &usize| draft.kind(index) == Kind::Number && (index == 0 || !draft.starts_line(index));
    let length = (0..3).take_while(is_count).count();
    if length == 0 || !draft.starts_line(length) {
        return;
    }
    let lines = (length..draft.indices().end).filter(|&index| draft.starts_line(index)).count();
    let may_be_constant = draft.is(0, "0 1");
    if length == 2 || !may_be_constant || draft.source(0).parse() == Ok(lines) {
        draft.notify(0, &format!("{} was taken for a line of counts and skipped.", quoted(draft.span(0..length))));
        draft.skip_over(0..length, Role::Layout);
        draft.sweep();
    }
}

/// Where the marker that starts this line ends, and whether it can be nothing else.
fn marker_at(draft: &Draft, start: usize, has_names: bool) -> Option<(usize, bool)> {
    let is_number = |index| draft.kind(index) == Kind::Number;
    let is_name = |index| draft.kind(index) == Kind::Name;
    let operand_follows = |index| draft.kind(index).starts_operand() && !draft.starts_line(index);
    let is_bracketed = matches!(draft.kind(start), Kind::Open(b')' | b']'));
    let is_titled =
        is_name(start) && is_number(start + 1) && is_word(draft.source(start)) && !draft.starts_line(start + 1);
    // The item's own number or letter. In "Exercise 3.1" it is the 1.
    let mut id = if is_bracketed || is_titled { start + 1 } else { start };
    while has_names && is_number(id) && draft.kind(id + 1) == Kind::Dot && is_number(id + 2) && draft.touches(id + 2) {
        id += 2;
    }
    let sign = id + 1;
    let end = id + 2;
    let is_apart = !draft.touches(end);
    let is_ordinal = || is_name(id) && draft.is(id, ORDINALS);
    let is_tag = || is_name(id) && is_numbered(draft.source(id)) && is_only_use(draft, id);
    match draft.kind(sign) {
        // `(1)`, `(a)` or `[C1]`
        Kind::Close(_) if is_bracketed && operand_follows(end) => {
            let is_product = matches!(draft.kind(end), Kind::Open(_));
            if is_number(id) {
                return (has_names || !is_product).then_some((end, true));
            }
            let is_label = is_apart && (is_ordinal() || !is_product && is_tag());
            (is_label && (!is_product || draft.kind(start) == Kind::Open(b')'))).then_some((end, !is_product))
        }
        _ if is_bracketed => None,
        // `1)` or `a)`
        Kind::Close(b')') if draft.kind(id).is_variable() => Some((end, true)),
        // `1.` or `a.`
        Kind::Dot if draft.touches(sign) && operand_follows(end) => {
            let is_inner_dot = |index| draft.kind(index) == Kind::Dot && !draft.starts_line(index + 1);
            let is_sentence = || draft.line(start).skip(2).any(is_inner_dot);
            let is_letter = || is_ordinal() && draft.source(id).starts_with(char::is_lowercase) || is_tag();
            let is_marker =
                if is_number(id) { is_apart || has_names } else { is_apart && is_letter() && !is_sentence() };
            is_marker.then_some((end, true))
        }
        // A bare `1`
        _ if is_titled || is_number(sign) || draft.touches(sign) => None,
        _ => (is_number(id) && has_names && operand_follows(sign)).then_some((sign, true)),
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
