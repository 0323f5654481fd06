//! A text with some escapes undone, which still knows where each of its parts stood.

use std::borrow::Cow;
use std::ops::Range;

/// Pairs of offsets, after a rewriting and before it. Between two pairs the texts run side by side.
type Shifts = Vec<(u32, u32)>;

pub(super) struct Layer<'a> {
    pub text: Cow<'a, str>,
    /// By rewriting, oldest first.
    history: Vec<Shifts>,
}

/// A text after one rewriting.
pub(super) struct Rewritten {
    pub text: String,
    shifts: Shifts,
}

impl Rewritten {
    /// `replace` is given the rest of the text at each word and each other character. It may add a replacement
    /// to its second argument, and then says how many bytes that replaces.
    pub fn of(source: &str, mut replace: impl FnMut(&str, &mut String) -> Option<usize>) -> Self {
        let mut text = String::with_capacity(source.len());
        let mut shifts = Shifts::new();
        let mut rest = source;
        while let Some(character) = rest.chars().next() {
            let start = text.len();
            let Some(length) = replace(rest, &mut text) else {
                let word = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
                let (kept, later) = rest.split_at(word.max(character.len_utf8()));
                text.push_str(kept);
                rest = later;
                continue;
            };
            rest = &rest[length..];
            if text.len() - start != length {
                shifts.pop_if(|&mut (after, _)| after as usize == text.len());
                shifts.push((text.len() as u32, (source.len() - rest.len()) as u32));
            }
        }
        Self { text, shifts }
    }

    /// Where a span that is not empty stood before the rewriting.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        shifted(&self.shifts, span)
    }
}

fn shifted(shifts: &Shifts, span: Range<usize>) -> Range<usize> {
    let before = |offset: usize| {
        let passed = &shifts[..shifts.partition_point(|&(after, _)| after as usize <= offset)];
        passed.last().map_or(offset, |&(after, before)| before as usize + (offset - after as usize))
    };
    before(span.start)..before(span.end - 1) + 1
}

impl<'a> Layer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.into(), history: Vec::new() }
    }

    /// Goes on with a rewriting of the text, and says whether that differs.
    pub fn adopt(&mut self, Rewritten { text, shifts }: Rewritten) -> bool {
        let differs = text != self.text;
        if differs {
            self.text = text.into();
            self.history.push(shifts);
        }
        differs
    }

    /// Where a span that is not empty stood in the first text.
    pub fn origin(&self, span: Range<usize>) -> Range<usize> {
        self.history.iter().rev().fold(span, |span, shifts| shifted(shifts, span))
    }
}
