//! Finds the question on the last line: `|= a`, `KB ⊨ a`, `therefore a` or `Conclusion: a`.

use super::draft::Draft;
use super::skips::Role;
use super::token::Kind;

pub const TURNSTILES: &str = r"⊢ ⊨ ⊧ ╞ ├ |= ∴ \vdash \models \vDash \therefore";
/// Labels of something that is asked, and not asserted.
pub const GOALS: &str = "conclusion goal query prove show ask therefore";
pub const MISPLACED: &str = "starts a question. A text has one question, on its last line, such as “|= a or b”.";

/// Makes a turnstile of whatever starts the question. Returns whether there is one.
pub fn read(draft: &mut Draft) -> bool {
    let Some(line) = draft.indices().next_back().map(|last| draft.line(last)) else { return false };
    let Some((sign, end)) = line.clone().find_map(|index| Some((index, sign_end(draft, index)?))) else { return false };
    if end >= line.end {
        return false;
    }
    if sign == line.start + 1 && names_premises(draft, line.start) {
        draft.skip_over(line.start..sign, Role::Layout);
    }
    if draft.is(line.end - 1, "?") {
        draft.remove(line.end - 1..line.end);
    }
    draft.join(sign..end, Kind::Turnstile);
    draft.sweep();
    true
}

/// Where the conclusion starts, if a question's sign stands here.
fn sign_end(draft: &Draft, index: usize) -> Option<usize> {
    let starts_sentence = draft.starts_line(index) || matches!(draft.before(index), Kind::Comma | Kind::Dot);
    let end = match draft.kind(index) {
        Kind::Other => return draft.is(index, TURNSTILES).then_some(index + 1),
        Kind::Name if !starts_sentence => return None,
        Kind::Name if index > 0 && draft.is(index + 1, ":") && draft.is(index, GOALS) => index + 2,
        Kind::Name if draft.is(index, "therefore") => draft.skip(index + 1, Kind::Comma),
        _ => return None,
    };
    draft.kind(end).starts_operand().then_some(end)
}

/// Whether this is the `KB` of `KB |= a`, and not the premise of `p |= a`.
fn names_premises(draft: &Draft, name: usize) -> bool {
    let is_variable = |index| {
        let is_label = matches!(draft.kind(index + 1), Kind::Equals | Kind::Colon) && draft.starts_line(index);
        index != name && draft.source(index) == draft.source(name) && !is_label
    };
    name > 0 && draft.kind(name) == Kind::Name && !draft.any(Kind::Name, &is_variable)
}
