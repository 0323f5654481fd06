//! Explains a text that was refused because it has English in it. No mend here may change what the words mean.

use std::ops::Range;

use super::draft::Draft;
use super::names::is_word;
use super::prose::is_sentence;
use super::token::Kind;
use crate::input::diagnostic::Remark;

/// Words that have a meaning in logic, which they would lose as part of a name.
const LOGICAL: &str = "no both either neither nor never none nobody nothing without cannot only except but \
    all every each some any one when whenever while because unless if then";

fn is_part(draft: &Draft, index: usize) -> bool {
    matches!(draft.kind(index), Kind::Name | Kind::Not) && draft.is_in_letters(index)
}

fn runs_on(draft: &Draft, index: usize) -> bool {
    is_part(draft, index) && is_part(draft, index.wrapping_sub(1)) && !draft.starts_line(index)
}

/// The words in a row from this one.
fn run_from(draft: &Draft, start: usize) -> Range<usize> {
    start..(start + 1..).find(|&next| !runs_on(draft, next)).unwrap_or(start)
}

/// `either a or b`, `no rain` and `not both a and b`
pub fn logical_word(draft: &Draft, index: usize) -> Option<Remark> {
    let word = index.checked_sub(1).filter(|&word| draft.kind(word) == Kind::Name && draft.is_adjacent(index))?;
    let dropped = draft.bytes(word..index).start..draft.bytes(index..index + 1).start;
    if draft.is(word, "either") {
        let message = "“either” has two meanings. Leave it out if both may be true, and write “xor” if only one may.";
        let remark = draft.remark(word, message).replacing(draft.text, "One or both: “or”", dropped.clone(), "");
        let mut signs = draft.line(word).filter(|&other| other > word && draft.is(other, "or"));
        let (Some(or), None) = (signs.next(), signs.next()) else { return Some(remark) };
        let edits = [(dropped, String::new()), (draft.bytes(or..or + 1), "xor".into())];
        return Some(remark.mended(draft.text, "Just one: “xor”", &mut edits.into_iter()));
    }
    if draft.is(word, "no") {
        let remark = draft.remark(word, "“no” is not a connective. Write “not”.");
        return Some(remark.replacing(draft.text, "Write “not”", draft.bytes(word..index), "not"));
    }
    let message = "“both” is not a connective. Write “a and b”, and for “not both” write “not (a and b)”.";
    draft.is(word, "both").then(|| draft.remark(word, message))
}

/// `¬a (it does not rain)`
pub fn remark_in_brackets(draft: &Draft, index: usize) -> Option<Remark> {
    let is_set_off = draft.kind(index) == Kind::Open(b')') && draft.is_adjacent(index) && !draft.touches(index);
    let end = is_set_off.then(|| draft.line(index).end)?;
    if draft.before(end) != Kind::Close(b')') || !is_sentence(draft, index + 1..end - 1) {
        return None;
    }
    let remark = draft.remark(index, "A remark goes in a comment, after “#”. It is then the statement’s caption.");
    let caption = format!("# {}", draft.span(index + 1..end - 1));
    Some(remark.replacing(draft.text, "Make it a caption", draft.bytes(index..end), &caption))
}

/// `it rains`. The mend makes one name of each run of words, and puts the run's "not" before it.
pub fn blanks_in_name(draft: &Draft, index: usize) -> Option<Remark> {
    let start = (0..index).rfind(|&other| !runs_on(draft, other)).filter(|_| runs_on(draft, index))?;
    run_from(draft, start).find(|&other| draft.kind(other) == Kind::Name && is_word(draft.source(other)))?;
    let names_in = |run: Range<usize>| run.filter(|&at| draft.kind(at) == Kind::Name).map(|at| draft.source(at));
    let starts = draft.indices().filter(|&other| is_part(draft, other) && !runs_on(draft, other));
    let runs = starts.map(|start| run_from(draft, start)).filter(|run| names_in(run.clone()).count() > 1);
    let message = format!(
        "Expected a connective, but found {}. A name has no blanks, and prose goes in a comment, after “#”.",
        draft.quoted(index)
    );
    let remark = draft.remark(index, &message);
    if runs.clone().flatten().any(|word| draft.is(word, LOGICAL)) {
        return Some(remark);
    }
    let mut edits = runs.map(|run| {
        let names: Vec<_> = names_in(run.clone()).collect();
        let negations = "not ".repeat(run.len() - names.len());
        (draft.bytes(run), negations + &names.join("_").to_ascii_lowercase())
    });
    Some(remark.mended(draft.text, "Join the words with “_”", &mut edits))
}
