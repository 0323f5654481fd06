//! The words that the stages have skipped, and the rule for which of those are doubts.
//!
//! A skip is a doubt if it names a variable of the formula, or is a line between two statements.

use std::ops::Range;

use super::draft::Draft;
use super::names::{is_numbered, is_word, small, spelled};
use super::token::Kind;
use super::variables::Variables;
use crate::input::diagnostic::{Remark, is_kept, quoted};

/// The rest come up as these are settled.
const MOST_DOUBTS: usize = 20;
/// A label of this many words is a sentence.
const SENTENCE_WORDS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Prose,
    /// `K1:`, `φ =` or `Exercise 3:`
    Label,
    /// `1.` or `(a)`
    Marker,
    /// It names variables or labels and asserts nothing, as a list of the variables does.
    Layout,
}

pub struct Skip {
    pub role: Role,
    pub bytes: Range<usize>,
    /// Its names, among the draft's `skipped_names`.
    pub names: Range<usize>,
}

pub fn find(draft: &Draft, variables: &Variables) -> Vec<Remark> {
    let with_role = |role| draft.skips.iter().filter(move |skip| skip.role == role);
    // `(a)` counts an item if `(b)` does.
    let has_series = with_role(Role::Marker).filter(|skip| !skip.names.is_empty()).count() > 1;
    let is_harmless = |skip: &Skip| skip.role == Role::Layout || skip.role == Role::Marker && has_series;
    let open = draft.skips.iter().filter(|skip| !is_harmless(skip));
    let doubt = |skip: &Skip| {
        let variable = named_variable(draft, variables, skip);
        let is_open = (variable.is_some() || interrupts(draft, skip)) && !is_kept(draft.text, skip.bytes.start);
        is_open.then(|| variable.map_or_else(|| between_statements(draft, skip), |name| naming(draft, skip, name)))
    };
    let mut remarks: Vec<Remark> = open.filter_map(doubt).take(MOST_DOUBTS).map(Remark::doubted).collect();
    let mut prose = with_role(Role::Prose).filter(|skip| remarks.iter().all(|told| told.offset != skip.bytes.start));
    if let Some(first) = prose.next() {
        let others = if prose.clone().next().is_some() { ", like the other lines of prose" } else { "" };
        let message = format!("{} was taken for prose and skipped{others}.", shown(draft, first));
        let mut comments =
            [first].into_iter().chain(prose).map(|skip| (skip.bytes.start..skip.bytes.start, "# ".into()));
        remarks.push(Remark::at(first.bytes.start, &message).mended(draft.text, "Make it a comment", &mut comments));
    }
    remarks
}

fn shown(draft: &Draft, skip: &Skip) -> String {
    quoted(&draft.text[skip.bytes.clone()])
}

/// A sentence may give a word another case than the formula does.
fn named_variable<'a>(draft: &Draft, variables: &'a Variables, skip: &Skip) -> Option<&'a str> {
    draft.skipped_names[skip.names.clone()].iter().find_map(|bytes| {
        let name = spelled(&draft.text[bytes.clone()]);
        let in_other_case = || {
            let mut other =
                (is_word(&name) && !is_numbered(&name)).then(|| name.chars().map(small).collect::<String>())?;
            variables.find(&other).or_else(|| {
                other.get_mut(..1)?.make_ascii_uppercase();
                variables.find(&other)
            })
        };
        variables.find(&name).or_else(in_other_case).map(|(spelling, _)| spelling)
    })
}

fn token_after(draft: &Draft, skip: &Skip) -> usize {
    draft.tokens.partition_point(|token| (token.start as usize) < skip.bytes.end)
}

fn has_own_line(draft: &Draft, skip: &Skip) -> bool {
    let next = token_after(draft, skip);
    draft.text.get(skip.bytes.end..draft.bytes(next..next + 1).start).is_none_or(|gap| gap.contains('\n'))
}

/// Whether it stands between two statements, and is more than the next one's name or number.
fn interrupts(draft: &Draft, skip: &Skip) -> bool {
    let text = &draft.text[skip.bytes.clone()];
    let is_name = skip.names.len() <= 1 && (is_numbered(text) || !text.ends_with(':') || text.ends_with("=:"));
    if is_name {
        return false;
    }
    let next = token_after(draft, skip);
    let is_between = draft.before(next).ends_operand() && draft.kind(next).starts_operand();
    is_between && (skip.names.len() >= SENTENCE_WORDS || has_own_line(draft, skip))
}

fn between_statements(draft: &Draft, skip: &Skip) -> Remark {
    let message = format!("{} was skipped, so what follows it was read as one more statement.", shown(draft, skip));
    with_question(draft, skip, Remark::at(skip.bytes.start, &message))
}

/// Offers to ask about what follows the skip, if that is the last line.
fn with_question(draft: &Draft, skip: &Skip, remark: Remark) -> Remark {
    let next = token_after(draft, skip);
    if next == 0
        || next >= draft.indices().end
        || draft.line(next).end < draft.indices().end
        || draft.has(Kind::Turnstile)
    {
        return remark;
    }
    let place = skip.bytes.start..draft.bytes(next..next + 1).start;
    remark.replacing(draft.text, "Ask whether the last line follows", place, "|= ")
}

fn naming(draft: &Draft, skip: &Skip, variable: &str) -> Remark {
    let role = if skip.role == Role::Prose { "prose" } else { "a label" };
    let message =
        format!("{} was skipped as {role}, but it names the variable {}.", shown(draft, skip), quoted(variable));
    let remark = Remark::at(skip.bytes.start, &message);
    let label = format!("Write {}", quoted(&format!("{variable} <-> …")));
    let next = token_after(draft, skip);
    match skip.role {
        Role::Label if draft.text[skip.bytes.clone()].ends_with('=') => {
            remark.replacing(draft.text, &label, skip.bytes.clone(), &format!("{variable} <->"))
        }
        Role::Label if has_own_line(draft, skip) => with_question(draft, skip, remark),
        Role::Label if next < draft.indices().end => {
            let body = draft.bytes(next..draft.line(next).end);
            let edits = [(skip.bytes.start..body.start, format!("{variable} <-> (")), (body.end..body.end, ")".into())];
            remark.mended(draft.text, &label, &mut edits.into_iter())
        }
        _ => remark,
    }
}
