//! What the reader says about its input, and where.

use std::{error::Error, fmt};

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
    pub(crate) fn at(text: &str, offset: usize, message: &str) -> Self {
        let line_start = text[..offset].rfind('\n').map_or(0, |end| end + 1);
        let column = text[line_start..offset].chars().count() + 1;
        Self { line: line_of(text, offset), column, message: message.into() }
    }

    /// An error in the input as a whole.
    pub(crate) fn whole(message: &str) -> Self {
        Self::at("", 0, message)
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

impl Notice {
    pub(crate) fn at(text: &str, offset: usize, message: &str) -> Self {
        Self { line: line_of(text, offset), message: message.into() }
    }
}

fn line_of(text: &str, offset: usize) -> usize {
    text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
}

/// The start of the user's text in quotes, short and free of control characters.
pub(crate) fn quoted(text: &str) -> String {
    let printable = |c: char| if c.is_control() { '\u{FFFD}' } else { c };
    let mut characters = text.chars();
    let start: String = characters.by_ref().take(24).map(printable).collect();
    format!("“{start}{}”", if characters.next().is_some() { "…" } else { "" })
}

pub(crate) const COUNTED_FROM_ZERO: &str = "The variables seem to be counted from 0. \
    They must be counted from 1, because 0 has no negative: add 1 to each.";
pub(crate) const EMPTY: &str = "The input is empty: it holds no formula.";
