//! Finds counts: `exactly one of a, not b, c` and `AtMostOne(a, b)`.
//!
//! The words are taken only where a whole count stands. Anywhere else they stay names.

use std::ops::Range;

use super::draft::Draft;
use super::spellings::among;
use super::token::Kind;
use crate::input::diagnostic::Remark;
use crate::input::postfix::Relation::{self, AtLeast, AtMost, Exactly};

const NUMBERS: &str = "zero one two three four five six seven eight nine ten eleven twelve";
const FUNCTIONS: [(&str, Relation); 3] =
    [("ExactlyOne exactly_one", Exactly), ("AtMostOne at_most_one", AtMost), ("AtLeastOne at_least_one", AtLeast)];

pub const LIST: &str = "A count lists names, each with or without “not”, up to the end of its line or bracket.";
const TOO_HIGH: &str = "The number of a count is at most 65,535.";

struct List {
    separators: Vec<usize>,
    /// Words that add nothing: the "and" after a comma, and a closing "is true".
    fillers: Vec<Range<usize>>,
    end: usize,
}

/// Makes one token of each count's head, and separators of its commas. Returns whether there was a count.
pub fn read(draft: &mut Draft) -> bool {
    let mut found = false;
    let mut index = 0;
    while draft.kind(index) != Kind::End {
        let head = head_at(draft, index);
        let list = head.and_then(|(_, end)| list_at(draft, end, end == index + 1));
        let (Some((relation, end)), Some(list)) = (head, list) else {
            index += 1;
            continue;
        };
        draft.join(index..end, Kind::Count(relation));
        list.separators.into_iter().for_each(|separator| draft.tokens[separator].kind = Kind::Separator);
        list.fillers.into_iter().for_each(|filler| draft.remove(filler));
        found = true;
        index = list.end;
    }
    if found {
        draft.sweep();
    }
    found
}

pub fn function_named(word: &str) -> Option<Relation> {
    FUNCTIONS.iter().find(|(spellings, _)| among(word, spellings)).map(|&(_, relation)| relation)
}

/// The number in the head of the count at this token.
pub fn bound(draft: &Draft, head: usize) -> Result<u16, Remark> {
    let mut words = draft.source(head).split(|c: char| !c.is_ascii_alphanumeric());
    u16::try_from(words.find_map(number).unwrap_or(1)).map_err(|_| draft.remark(head, TOO_HIGH))
}

fn number(word: &str) -> Option<usize> {
    if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(word.parse().unwrap_or(usize::MAX));
    }
    NUMBERS.split(' ').position(|known| known.eq_ignore_ascii_case(word))
}

/// The relation of the count that starts here, and where its list starts.
fn head_at(draft: &Draft, start: usize) -> Option<(Relation, usize)> {
    if draft.kind(start) != Kind::Name || draft.starts_line(start + 1) {
        return None;
    }
    let (relation, at) = match draft.kind(start + 1) {
        Kind::Open(b')') => return Some((function_named(draft.source(start))?, start + 1)),
        Kind::Name | Kind::Number if draft.is(start, "exactly") => (Exactly, start + 1),
        Kind::Name if draft.is(start, "at") && draft.is(start + 1, "most") => (AtMost, start + 2),
        Kind::Name if draft.is(start, "at") && draft.is(start + 1, "least") => (AtLeast, start + 2),
        _ => return None,
    };
    let is_whole = number(draft.source(at)).is_some() && draft.is(at + 1, "of");
    let is_on_one_line = !(at..at + 2).any(|index| draft.starts_line(index));
    (is_whole && is_on_one_line).then(|| (relation, draft.skip(at + 2, Kind::Colon)))
}

/// Where the literal that starts here ends: `not a`, `a'` or `Not(a)`.
fn literal_end(draft: &Draft, start: usize) -> Option<usize> {
    let name = (start..).find(|&index| draft.kind(index) != Kind::Not)?;
    match (draft.kind(name), draft.kind(name + 1), draft.kind(name + 2)) {
        (Kind::Open(_), inner, Kind::Close(_)) if name > start && inner.is_variable() => Some(name + 3),
        (kind, ..) => kind.is_variable().then(|| draft.skip(name + 1, Kind::Prime)),
    }
}

fn list_at(draft: &Draft, start: usize, is_call: bool) -> Option<List> {
    let brackets = (start..start + 2).take_while(|&index| matches!(draft.kind(index), Kind::Open(_))).count();
    let mut list = List { separators: Vec::new(), fillers: Vec::new(), end: literal_end(draft, start + brackets)? };
    let is_word = |index| draft.is(index, "and or") && !draft.starts_line(index);
    while draft.is(list.end, ",") || is_word(list.end) {
        let separator = list.end;
        let has_both = !is_word(separator) && is_word(separator + 1);
        let next = separator + 1 + usize::from(has_both);
        list.separators.push(separator);
        list.fillers.extend(has_both.then_some(separator + 1..next));
        list.end = literal_end(draft, next)?;
        // "And" comes only before the last one.
        if is_word(next - 1) {
            break;
        }
    }
    let is_on_one_line = brackets > 0 || !(start..list.end).any(|index| draft.starts_line(index));
    let is_closed = (list.end..list.end + brackets).all(|index| matches!(draft.kind(index), Kind::Close(_)));
    list.end += brackets;
    if draft.is(list.end, "is are") && draft.is(list.end + 1, "true") && !draft.starts_line(list.end) {
        list.fillers.push(list.end..list.end + 2);
        list.end += 2;
    }
    let is_list = is_call || !list.separators.is_empty();
    (is_list && is_on_one_line && is_closed && (brackets > 0 || ends_list(draft, list.end))).then_some(list)
}

pub fn ends_list(draft: &Draft, index: usize) -> bool {
    let is_full_stop = draft.kind(index) == Kind::Dot && draft.starts_line(index + 1);
    is_full_stop || draft.starts_line(index) || matches!(draft.kind(index), Kind::Close(_) | Kind::Turnstile)
}

/// Explains a refused line such as `a + b + c = 1`, and offers each of its readings.
pub fn sum(draft: &Draft, index: usize) -> Option<Remark> {
    let line = draft.line(index.min(draft.indices().end.checked_sub(1)?));
    let sign = line.end.checked_sub(2).filter(|&sign| sign > line.start && draft.kind(sign + 1) == Kind::Number)?;
    let signs = [("= ==", "exactly"), (r"<= ≤ \le \leq", "at most"), (r">= ≥ \ge \geq", "at least")];
    let (_, words) = signs.into_iter().find(|(spellings, _)| draft.is(sign, spellings))?;
    let mut end = literal_end(draft, line.start)?;
    while end < sign && draft.is(end, "+") {
        end = literal_end(draft, end + 1)?;
    }
    let terms = draft.span(line.start..sign);
    if end != sign || !terms.contains('+') {
        return None;
    }
    let head = format!("{words} {} of", draft.source(sign + 1));
    let count = format!("{head} {}", terms.split('+').map(str::trim).collect::<Vec<_>>().join(", "));
    let place = draft.bytes(line);
    let as_count = |message: &str| {
        draft.remark(sign, message).replacing(draft.text, &format!("Write “{head} …”"), place.clone(), &count)
    };
    if head != "exactly 1 of" {
        return Some(as_count(&format!("A sum is not a formula. For a count, write “{head} a, b, c”.")));
    }
    let message = "As a sum this means “exactly 1 of”, and in Boolean algebra it means “or”. Choose one.";
    Some(as_count(message).replacing(draft.text, "Read “+” as “or”", place.clone(), terms))
}
