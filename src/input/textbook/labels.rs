//! Unwraps what stands before a formula or a clause to name it: `φ =`, `G(X,Y) =`, `K1:`, `Exercise 3:`.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::names::is_numbered;
use super::prose::{LONGEST_SENTENCE, fits_sentence, is_sentence};
use super::question::{GOALS, MISPLACED};
use super::refusals::{EQUALS, QUANTIFIER};
use super::skips::Role;
use super::token::Connective::{And, Iff};
use super::token::{Gap, Kind};
use crate::input::diagnostic::{Remark, quoted};

const DECLARATIONS: &str = "variables vars atoms symbols letters propositions literals";

struct Label<'a> {
    tokens: Range<usize>,
    /// Empty for a sentence.
    name: Cow<'a, str>,
    /// Whether it could also be a variable that is equivalent to what follows.
    is_equation: bool,
}

pub fn unwrap(draft: &mut Draft) -> Result<(), Remark> {
    let mut labels = Vec::new();
    let mut index = 0;
    let mut starts_item = true;
    while draft.kind(index) != Kind::End {
        let may_be_label = (starts_item || draft.starts_line(index)) && draft.kind(index).is_variable();
        let first = if may_be_label { label_at(draft, index) } else { None };
        let label = first.or_else(|| further_label_at(draft, index, !labels.is_empty()));
        starts_item = label.is_some() || matches!(draft.kind(index), Kind::Comma | Kind::Open(b'}' | b']'));
        index = label.as_ref().map_or(index + 1, |label| label.tokens.end);
        labels.extend(label);
    }
    if labels.is_empty() {
        return Ok(());
    }
    for label in &labels {
        remove(draft, label)?;
    }
    remove_summary(draft, &labels);
    labels.retain(|label| !is_removed_whole(draft, label));
    check(draft, &labels)?;
    draft.sweep();
    Ok(())
}

/// The `C2 =` of `C1 = a ∨ b and C2 = c`, which starts a new formula as a new line would.
fn further_label_at<'a>(draft: &mut Draft<'a>, start: usize, follows_label: bool) -> Option<Label<'a>> {
    let is_sign = |index| matches!(draft.kind(index), Kind::Equals | Kind::Colon);
    let is_linked = is_sign(start + 2) && (draft.is(start, "where with") || follows_label && draft.is(start, "and"));
    let name = if is_linked { start + 1 } else { start };
    let is_set_off = follows_label && is_sign(start + 1) && draft.is_adjacent(start) && !draft.touches(start);
    let is_further = (is_linked || is_set_off) && is_numbered(draft.source(name));
    let label = if is_further { label_at(draft, name)? } else { return None };
    draft.tokens[start].gap = Gap::Line;
    Some(Label { tokens: start..label.tokens.end, ..label })
}

/// The label that starts here: a name with any arguments, or a title, and then its sign.
fn label_at<'a>(draft: &Draft<'a>, start: usize) -> Option<Label<'a>> {
    let mut sign = draft.skip(start + 1, Kind::Prime);
    let has_arguments = draft.kind(sign) == Kind::Open(b')') && !draft.starts_line(sign);
    if has_arguments {
        let is_dots = |index| draft.is(index, r"... … \dots \ldots");
        let is_argument =
            |&at: &usize| matches!(draft.kind(at), Kind::Name | Kind::Number | Kind::Comma) || is_dots(at);
        let close = sign + 1 + (sign + 1..).take_while(is_argument).count();
        sign = close + 1;
    }
    let is_label = match draft.kind(sign) {
        _ if has_arguments && draft.before(sign) != Kind::Close(b')') => false,
        Kind::Colon | Kind::Equals => true,
        // Anywhere else `ψ ≡` has its plain meaning.
        Kind::Binary(Iff) if draft.is(sign, r"≡ \equiv") => {
            has_arguments || draft.kind(sign + 1) == Kind::Open(b'}') && draft.has_commas(sign + 1)
        }
        _ => false,
    };
    let (name, sign) = if is_label { (start, sign) } else { title_end(draft, start).map(|sign| (sign - 1, sign))? };
    let is_named = is_label && draft.kind(name) == Kind::Name || !draft.is(sign, ":");
    Some(Label {
        tokens: start..sign + 1,
        name: if is_named { draft.name(name) } else { "".into() },
        is_equation: draft.kind(sign) == Kind::Equals && draft.before(sign).is_variable(),
    })
}

/// The `:` or `=` after the words that start this line, as in `Exercise 3:` or `Let the formula be F =`.
fn title_end(draft: &Draft, start: usize) -> Option<usize> {
    if !draft.starts_line(start) {
        return None;
    }
    let ends_words = |&index: &usize| !fits_sentence(draft, index) || draft.starts_line(index);
    let sign = (start + 1..start + LONGEST_SENTENCE).find(ends_words)?;
    let is_sign = matches!(draft.kind(sign), Kind::Colon | Kind::Equals) && !draft.starts_line(sign);
    let is_title = draft.kind(start + 1) == Kind::Number || is_sentence(draft, start..sign);
    (is_sign && is_title).then_some(sign)
}

fn remove(draft: &mut Draft, label: &Label) -> Result<(), Remark> {
    let Range { start, end } = label.tokens;
    if draft.is(start, "forall exists") && end - start > 2 {
        return Err(draft.remark(start, QUANTIFIER));
    }
    if draft.is(start, GOALS) && start > 0 && draft.kind(end - 1) == Kind::Colon {
        return Err(draft.remark(start, &format!("{} {MISPLACED}", draft.quoted(start))));
    }
    if draft.is(end - 2, DECLARATIONS) && draft.starts_line(start) && lists_names(draft, end) {
        draft.notify(start, "This list of variables was skipped: it asserts nothing.");
        draft.skip_over(start..draft.line(end).end, Role::Layout);
    } else {
        draft.skip_over(start..end, Role::Label);
    }
    Ok(())
}

/// Whether the rest of the line is `a, b` or `{a, b}`.
fn lists_names(draft: &Draft, start: usize) -> bool {
    let first = if matches!(draft.kind(start), Kind::Open(_)) { start + 1 } else { start };
    let is_listed = |kind: Kind| kind.is_variable() || matches!(kind, Kind::Comma | Kind::Dot | Kind::Close(_));
    draft.kind(first + 1) == Kind::Comma && (first..draft.line(first).end).all(|index| is_listed(draft.kind(index)))
}

/// Removes the `C1 ∧ C2` or `{C1, C2}` that gathers all the other labels, and so says nothing new.
fn remove_summary(draft: &mut Draft, labels: &[Label]) {
    let parts = labels.iter().filter(|label| is_numbered(&label.name));
    let parts: FxHashSet<&str> = parts.map(|label| &*label.name).collect();
    let first = labels[0].tokens.end.min(draft.indices().end.saturating_sub(1));
    let gathers = |kind: Kind| {
        kind.is_bracket() || matches!(kind, Kind::Name | Kind::Comma | Kind::Dot | Kind::Removed | Kind::Binary(And))
    };
    for line in [draft.line(0), draft.line(first), draft.line(draft.indices().end - 1)] {
        let may_be_summary = parts.len() > 1 && line.clone().all(|index| gathers(draft.kind(index)));
        if may_be_summary && names_in(draft, line.clone()).iter().map(|name| &**name).collect::<FxHashSet<_>>() == parts
        {
            draft.skip_over(line, Role::Layout);
        }
    }
}

fn names_in<'a>(draft: &Draft<'a>, tokens: Range<usize>) -> Vec<Cow<'a, str>> {
    tokens.filter(|&index| draft.kind(index) == Kind::Name).map(|index| draft.name(index)).collect()
}

fn is_removed_whole(draft: &Draft, label: &Label) -> bool {
    let mut body = (label.tokens.end..).take_while(|&index| index == label.tokens.end || !draft.starts_line(index));
    body.all(|index| draft.kind(index) == Kind::Removed)
}

/// Refuses a label that is rather a variable, and points out one that might be.
fn check(draft: &mut Draft, labels: &[Label]) -> Result<(), Remark> {
    let names = names_in(draft, draft.indices());
    let variables: FxHashSet<&str> = names.iter().map(|name| &**name).collect();
    let initials: FxHashSet<_> = variables.iter().filter(|name| is_numbered(name)).map(|name| initial(name)).collect();
    let is_in_series =
        |label: &Label| labels.len() > 1 && is_numbered(&label.name) && !initials.contains(initial(&label.name));
    let sign = |label: &Label| label.tokens.end - 1;
    let is_variable = |label: &Label| {
        let body = label.tokens.end;
        let names_bracket = label.tokens == (0..2) && matches!(draft.kind(body), Kind::Open(_));
        let is_used = variables.contains(&*label.name) && (!draft.is(sign(label), ":") || is_numbered(&label.name));
        !names_bracket && (is_used || label.is_equation && is_lone_literal(draft, body) && !is_in_series(label))
    };
    if let Some(label) = labels.iter().find(|label| is_variable(label)) {
        let signs: Vec<usize> = labels.iter().filter(|label| is_variable(label)).map(sign).collect();
        let name = quoted(&label.name);
        let both = format!(
            "{name} names a formula here and is also used as a variable. To define it by an equivalence, write “<->”."
        );
        let message = if variables.contains(&*label.name) { &both } else { EQUALS };
        let is_sign = |index: usize| signs.binary_search(&index).is_ok();
        let is_chained = |index| draft.is(index, "=") && is_sign(index + 2);
        return Err(draft.replaceable(sign(label), message, "<->", &|index| is_sign(index) || is_chained(index)));
    }
    let opens_list = |label: &Label| {
        matches!(draft.kind(label.tokens.end), Kind::Open(b'}' | b']')) && draft.has_commas(label.tokens.end)
    };
    let are_all_literals = labels.iter().all(|label| label.is_equation && is_lone_literal(draft, label.tokens.end));
    let is_doubtful =
        |label: &Label| label.is_equation && (are_all_literals || !is_in_series(label)) && !opens_list(label);
    // One that is a variable too is doubted as a skip.
    if let Some(label) = labels.iter().find(|label| is_doubtful(label) && !variables.contains(&*label.name)) {
        let name = quoted(&label.name);
        let message = format!(
            "{name} before “=” was taken for the formula's name. Write “:=” for a name, or “<->” for equivalence."
        );
        let is_sign = |index| index == sign(label) || are_all_literals && draft.is(index, "=");
        let remark = draft.replaceable(label.tokens.start, &message, "<->", &is_sign);
        draft.notices.push(Remark { is_doubt: are_all_literals, ..remark });
    }
    let names_formula = |label: &&Label| {
        // A letter with a colon, such as `a:`, only counts an item.
        let is_item = label.name.chars().count() == 1 && draft.is(sign(label), ":");
        !label.name.is_empty() && !is_item && !is_numbered(&label.name) && draft.starts_line(label.tokens.start)
    };
    if let Some(label) = labels.iter().filter(names_formula).nth(1) {
        let name = quoted(&label.name);
        let message = format!("{name} labels a further formula. All were read as one, joined by “and”.");
        draft.notify(label.tokens.start, &message);
    }
    Ok(())
}

fn initial(name: &str) -> &str {
    &name[..name.chars().next().map_or(0, char::len_utf8)]
}

fn is_lone_literal(draft: &Draft, start: usize) -> bool {
    let operand = draft.skip(start, Kind::Not);
    let after = draft.skip(operand + 1, Kind::Prime);
    // A dot with the same spacing on both sides is "and".
    let is_infix = draft.touches(after + 1) == draft.touches(after) && !draft.starts_line(after + 1);
    let is_joined = draft.kind(after).is_connective() || draft.kind(after) == Kind::Dot && is_infix;
    draft.kind(operand).ends_operand() && !is_joined && !draft.is_adjacent(after)
}
