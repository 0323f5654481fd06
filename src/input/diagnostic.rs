//! What the reader says about its input, and where.

use std::{error::Error, fmt, ops::Range};

/// Why the input was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// The cause and, where there is one, the fix.
    pub message: String,
}

impl InputError {
    /// An error in the input as a whole.
    pub(crate) fn whole(message: &str) -> Self {
        Self { line: 1, column: 1, message: message.into() }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "line {}, column {}: {}", self.line, self.column, self.message)
    }
}

impl Error for InputError {}

/// Something that was read otherwise than it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    /// Counted from 1.
    pub line: usize,
    /// The cause, and what was made of it.
    pub message: String,
}

/// The obvious way to mend what an error or a notice is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mend {
    /// What it does, as a button would say it.
    pub label: String,
    /// The whole text, mended.
    pub text: String,
    /// Another reading, if the text has one.
    pub other: Option<Box<Mend>>,
}

/// Words that were skipped as a label, a heading or layout.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// In characters.
    pub length: usize,
}

/// A longer text is not mended: each mend is a copy of it.
pub(crate) const LONGEST_MENDED: usize = 1 << 18;
/// In characters. A longer quotation is cut.
const LONGEST_QUOTED: usize = 24;

/// Starts the comment that ends a doubt. It is stored in users' texts, so it must never change, nor must the length.
const KEPT: &str = "# Kept as read: ";
/// How many characters of the doubted place follow it.
const KEPT_CHARACTERS: usize = 40;

/// The comment line that ends a doubt at this offset.
pub(crate) fn keeping_line(text: &str, offset: usize) -> String {
    let place: String = text[offset..].chars().take_while(|c| !c.is_control()).take(KEPT_CHARACTERS).collect();
    format!("{KEPT}{place}").trim_end().into()
}

pub(crate) fn is_kept(text: &str, offset: usize) -> bool {
    let line = keeping_line(text, offset);
    text.match_indices(&line).any(|(at, _)| matches!(text.as_bytes().get(at + line.len()), None | Some(b'\n')))
}

/// An error or a notice, before its line and column are worked out.
pub(crate) struct Remark {
    /// In bytes of the tidied text.
    pub offset: usize,
    pub message: String,
    pub mend: Option<Box<Mend>>,
    /// Whether the writer may well have meant other clauses.
    pub is_doubt: bool,
}

/// What to write in place of some bytes of the text.
pub(crate) type Edit = (Range<usize>, String);

impl Remark {
    #[cold]
    pub fn at(offset: usize, message: &str) -> Self {
        Self { offset, message: message.into(), mend: None, is_doubt: false }
    }

    pub fn doubted(self) -> Self {
        Self { is_doubt: true, ..self }
    }

    /// Adds a mend, after any that it has. The edits come in the order of the text.
    pub fn mended(mut self, text: &str, label: &str, edits: &mut dyn Iterator<Item = Edit>) -> Self {
        if text.len() > LONGEST_MENDED {
            return self;
        }
        let mut mended = String::new();
        let mut done = 0;
        for (place, new) in edits {
            let Some(kept) = text.get(done..place.start) else { continue };
            mended.push_str(kept);
            // An edit's own spaces are dropped where the text already has one.
            let new = if mended.ends_with(' ') { new.trim_start_matches(' ') } else { &new };
            mended.push_str(if text[place.end..].starts_with(' ') { new.trim_end_matches(' ') } else { new });
            done = place.end;
        }
        mended.push_str(&text[done..]);
        let mut last = &mut self.mend;
        while let Some(mend) = last {
            last = &mut mend.other;
        }
        *last = (mended != text).then(|| Box::new(Mend { label: label.into(), text: mended, other: None }));
        self
    }

    /// Adds a mend of one edit.
    pub fn replacing(self, text: &str, label: &str, place: Range<usize>, new: &str) -> Self {
        self.mended(text, label, &mut Some((place, new.into())).into_iter())
    }
}

/// The start of the user's text in quotes, short and free of control characters.
pub(crate) fn quoted(text: &str) -> String {
    let printable = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(LONGEST_QUOTED).map(printable).collect();
    format!("“{start}{}”", if characters.next().is_some() { "…" } else { "" })
}

pub(crate) const COUNTED_FROM_ZERO: &str = "The variables seem to be counted from 0. \
    They must be counted from 1, because 0 has no negative: add 1 to each.";
pub(crate) const EMPTY: &str = "The input is empty: it holds no formula.";
