//! Undoes what word processors, chat programs and old systems do to plain text.
//!
//! Visible characters keep their line and column, so that errors point at the user's own text.

use std::borrow::Cow;

/// Makes every line end `\n`, every blank a space and every dash a hyphen.
pub fn tidy(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains('\r') && !text.ends_with('\x1a') {
        return text.into();
    }
    let mut tidied = String::with_capacity(text.len());
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        tidied.push(match character {
            '\r' if characters.peek() == Some(&'\n') => continue,
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
            '\u{2010}'..='\u{2015}' | '−' | '\u{FE63}' => '-',
            '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => continue,
            '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}' | '\x1a' => continue,
            '！'..='～' => char::from((character as u32 - 0xFEE0) as u8),
            _ if !character.is_ascii() && character.is_whitespace() => ' ',
            _ => character,
        });
    }
    tidied.into()
}

/// A line's offset and its text, without indentation or the `>` marks of a quoted message.
pub fn lines(text: &str, from: usize) -> impl Iterator<Item = (usize, &str)> {
    let mut next = from;
    text[from..].split('\n').map(move |line| {
        let start = next + margin(line.as_bytes());
        next += line.len() + 1;
        (start, text[start..next - 1].trim_ascii_end())
    })
}

/// How many bytes of blanks and quote marks the line begins with.
#[inline(always)]
pub fn margin(line: &[u8]) -> usize {
    line.iter().take_while(|&&byte| is_blank(byte) || byte == b'>').count()
}

#[inline(always)]
pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0B | 0x0C)
}

/// The offset at which the line around `offset` ends.
pub fn line_end(text: &str, offset: usize) -> usize {
    text[offset..].find('\n').map_or(text.len(), |length| offset + length)
}

/// Whether the rest of a line is a comment in either notation, or a chat message's code fence.
pub fn is_remark(rest: &str) -> bool {
    ["#", "//", "%", "```"].iter().any(|mark| rest.starts_with(mark))
}
