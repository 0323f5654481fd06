//! Each statement in its author's own signs and words.

use std::ops::Range;

use super::draft::Draft;
use super::parser::Parsed;
use super::token::{Gap, Kind};
use crate::input::encode::Encoded;
use crate::input::postfix::Step;
use crate::input::read_as::in_one_notation;
use crate::input::statements::{Conclusion, Statements};

/// In steps. A longer statement is shown by its clauses, and so are all of a longer formula.
const LONGEST_STATEMENT: usize = 200;
const LONGEST_FORMULA: usize = 100_000;
/// In characters. A longer caption is cut.
const LONGEST_CAPTION: usize = 120;
/// Stands for a conclusion that is too long to show.
const UNSHOWN: &str = "the last line";

struct Writer<'a> {
    draft: &'a Draft<'a>,
    parsed: &'a Parsed,
    /// `numbers[id - 1]` is a variable's number.
    numbers: &'a [i32],
    has_calls: bool,
}

impl Writer<'_> {
    fn template(&self, place: Range<usize>) -> Option<String> {
        let placeholder = |id: u32| format!("{{{}}}", self.numbers[id as usize - 1]);
        let steps = Some(&self.parsed.steps[place.clone()]).filter(|steps| steps.len() < LONGEST_STATEMENT)?;
        let typed = (!self.has_calls).then(|| as_typed(self.draft, steps, &self.parsed.tokens[place], &placeholder));
        Some(typed.flatten().unwrap_or_else(|| in_one_notation(steps, &placeholder)))
    }

    /// The negation of the conclusion with these steps.
    fn supposition(&self, Range { start, end }: Range<usize>) -> Option<String> {
        Some(match self.parsed.steps[end - 1] {
            Step::Not => format!("suppose {}", self.template(start..end - 1)?),
            Step::Variable(_) | Step::Constant(_) => format!("suppose not {}", self.template(start..end)?),
            _ => format!("suppose not ({})", self.template(start..end)?),
        })
    }
}

/// `numbers[id - 1]` is a variable's number.
pub fn statements(draft: &Draft, parsed: &Parsed, encoded: &Encoded, numbers: &[i32]) -> Statements {
    let mut kept = Statements::default();
    let has_calls = draft.indices().any(|index| matches!(draft.kind(index), Kind::Call(_)));
    let writer = Writer { draft, parsed, numbers, has_calls };
    kept.conclusion = parsed.conclusion.clone().map(|place| Conclusion {
        template: writer.template(place).unwrap_or_else(|| UNSHOWN.into()),
        clauses: encoded.last_statement.clone(),
    });
    if parsed.steps.len() > LONGEST_FORMULA {
        return kept;
    }
    // The statements of one line share its caption.
    let (mut line_end, mut caption) = (0, String::new());
    for (place, end) in &encoded.statements {
        if let Some(conclusion) = parsed.conclusion.clone().filter(|conclusion| conclusion.start == place.start) {
            kept.push(&writer.supposition(conclusion).unwrap_or_default(), "", *end);
            continue;
        }
        let last = parsed.tokens[place.clone()].iter().max().map_or(0, |&token| token as usize);
        if last >= line_end {
            line_end = draft.line(last).end;
            caption = caption_before(draft, line_end).unwrap_or_default();
        }
        kept.push(&writer.template(place.clone()).unwrap_or_default(), &caption, *end);
    }
    kept
}

/// The comment that ends the line before this token.
fn caption_before(draft: &Draft, next: usize) -> Option<String> {
    let gap_end = if next < draft.indices().end { draft.bytes(next..next + 1).start } else { draft.text.len() };
    let gap = draft.text.get(draft.bytes(next - 1..next).end..gap_end)?.split('\n').next()?;
    let start = gap.find(['#', '%']).into_iter().chain(gap.find("//")).min()?;
    let words: Vec<&str> = gap[start..].trim_start_matches(['#', '%', '/']).split_whitespace().collect();
    let mut caption = words.join(" ");
    if let Some((cut, _)) = caption.char_indices().nth(LONGEST_CAPTION) {
        caption.replace_range(cut.., "…");
    }
    Some(caption)
}

/// `None` where the tokens would not read well by themselves: LaTeX, numbers, or signs that a stage has supplied.
fn as_typed(draft: &Draft, steps: &[Step], tokens: &[u32], placeholder: &dyn Fn(u32) -> String) -> Option<String> {
    let mut ids = steps.iter().filter_map(|step| if let Step::Variable(id) = step { Some(*id) } else { None });
    let mut text = String::new();
    for index in with_brackets(draft, *tokens.iter().min()? as usize..*tokens.iter().max()? as usize + 1) {
        let source = draft.source(index);
        let gap = if text.is_empty() { Gap::None } else { draft.gap(index) };
        if gap > Gap::Blank
            || source.is_empty()
            || source.starts_with('\\')
            || is_marked_up(draft, index)
            || draft.kind(index) == Kind::Number
        {
            return None;
        }
        if gap == Gap::Blank {
            text.push(' ');
        }
        text += &if draft.kind(index).is_variable() { placeholder(ids.next()?) } else { source.into() };
    }
    Some(text)
}

fn is_marked_up(draft: &Draft, index: usize) -> bool {
    matches!(draft.kind(index), Kind::Count(_)) && draft.source(index).contains(['{', '}', '\\', '$', '/'])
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
