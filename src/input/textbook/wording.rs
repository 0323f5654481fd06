//! Each statement in its author's own signs and words.

use std::ops::Range;

use super::draft::Draft;
use super::parser::Parsed;
use super::token::{Gap, Kind};
use crate::input::postfix::Step;
use crate::input::read_as::in_one_notation;
use crate::input::statements::Statements;

/// In steps. A longer statement is shown by its clauses, and so are all of a longer formula.
const LONGEST_STATEMENT: usize = 200;
const LONGEST_FORMULA: usize = 100_000;

/// `statements` has the steps of each and the end of its clauses. `numbers[id - 1]` is a variable's number.
pub fn templates(draft: &Draft, parsed: &Parsed, statements: &[(Range<usize>, u32)], numbers: &[i32]) -> Statements {
    let mut kept = Statements::default();
    if parsed.steps.len() > LONGEST_FORMULA {
        return kept;
    }
    let placeholder = |id: u32| format!("{{{}}}", numbers[id as usize - 1]);
    let has_calls = draft.indices().any(|index| matches!(draft.kind(index), Kind::Call(_)));
    for (place, end) in statements {
        let steps = &parsed.steps[place.clone()];
        let typed =
            || if has_calls { None } else { as_typed(draft, steps, &parsed.tokens[place.clone()], &placeholder) };
        let template = || typed().unwrap_or_else(|| in_one_notation(steps, &placeholder));
        kept.push(&if steps.len() < LONGEST_STATEMENT { template() } else { String::new() }, *end);
    }
    kept
}

/// `None` where the tokens would not read well by themselves: LaTeX, numbers, or signs that a stage has supplied.
fn as_typed(draft: &Draft, steps: &[Step], tokens: &[u32], placeholder: &dyn Fn(u32) -> String) -> Option<String> {
    let mut ids = steps.iter().filter_map(|step| if let Step::Variable(id) = step { Some(*id) } else { None });
    let mut text = String::new();
    for index in with_brackets(draft, *tokens.iter().min()? as usize..*tokens.iter().max()? as usize + 1) {
        let source = draft.source(index);
        let gap = if text.is_empty() { Gap::None } else { draft.gap(index) };
        if gap > Gap::Blank || source.is_empty() || source.starts_with('\\') || draft.kind(index) == Kind::Number {
            return None;
        }
        if gap == Gap::Blank {
            text.push(' ');
        }
        text += &if draft.kind(index).is_variable() { placeholder(ids.next()?) } else { source.into() };
    }
    Some(text)
}

/// Widens the tokens until each of their brackets has its partner.
fn with_brackets(draft: &Draft, mut tokens: Range<usize>) -> Range<usize> {
    let mut depth = 0;
    let mut lowest = 0;
    for index in tokens.clone() {
        depth += draft.kind(index).depth_change();
        lowest = lowest.min(depth);
    }
    let mut unopened = -lowest;
    let mut open = depth - lowest;
    while unopened > 0 {
        tokens.start -= 1;
        unopened -= draft.kind(tokens.start).depth_change();
    }
    while open > 0 {
        open += draft.kind(tokens.end).depth_change();
        tokens.end += 1;
    }
    tokens
}
