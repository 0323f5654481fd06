//! Undoes what word processors, chat programs and old systems do to plain text.
//!
//! Each character stays one character or vanishes, so that errors can point at the user's own text.

use std::borrow::Cow;

/// From a full-width character to the ASCII one that it stands for.
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
/// How much text [`find_line`] searches in one call.
const BYTES_PER_CALL: usize = 1 << 14;
/// Up to this length a plain loop finds a line's end sooner than the library's search.
const SHORT_LINE: usize = 32;

/// A text in which every line end is `\n`, every blank a space and every dash a hyphen.
pub struct Tidied<'a> {
    pub text: Cow<'a, str>,
    /// The text as it was typed, if it has invisible characters, which shift the columns.
    typed: Option<&'a str>,
    pub first_symbol_font: Option<usize>,
}

pub fn tidy(typed: &str) -> Tidied<'_> {
    let mut tidied = Tidied { text: typed.into(), typed: None, first_symbol_font: None };
    if typed.is_ascii() && !typed.contains('\r') && !typed.ends_with('\x1a') {
        return tidied;
    }
    let bytes = typed.as_bytes();
    let mut at = 0;
    let mut text = String::with_capacity(bytes.len());
    while at < bytes.len() {
        if bytes[at].is_ascii() {
            match bytes[at] {
                b'\r' if bytes.get(at + 1) == Some(&b'\n') => {}
                b'\r' => text.push('\n'),
                0x1A => tidied.typed = Some(typed),
                byte => text.push(char::from(byte & 0x7F)),
            }
            at += 1;
            continue;
        }
        let character = typed[at..].chars().next().unwrap_or_default();
        at += character.len_utf8();
        match plain(character) {
            Some(plain) if matches!(character, '\u{F020}'..='\u{F0FF}') && plain != character => {
                tidied.first_symbol_font.get_or_insert(text.len());
                text.push(plain);
            }
            Some(plain) => text.push(plain),
            None => tidied.typed = Some(typed),
        }
    }
    Tidied { text: text.into(), ..tidied }
}

/// What a character stands for, unless it is invisible.
#[inline(always)]
fn plain(character: char) -> Option<char> {
    Some(match character {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{2010}'..='\u{2015}' | '−' | '\u{FE63}' => '-',
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' => return None,
        '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{FE0E}' | '\u{FE0F}' | '\u{FEFF}' | '\x1a' => return None,
        '！'..='～' => char::from((character as u32 - FULL_WIDTH_OFFSET) as u8),
        '\u{F020}'..='\u{F0FF}' => symbol_font(character as u8).unwrap_or(character),
        _ if !character.is_ascii() && character.is_whitespace() => ' ',
        _ => character,
    })
}

/// What the Symbol font shows for a code. A PDF or a slide hands over the code, often plus 0xF000.
pub fn symbol_font(code: u8) -> Option<char> {
    const CAPITALS: &str = "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ";
    const SMALL: &str = "αβχδεφγηιϕκλμνοπθρστυϖωξψζ";
    const CODES: &[u8] =
        b"\x22\x24\x5C\x5E\xA2\xAB\xAC\xAE\xB7\xB9\xBA\xC5\xC6\xC7\xC8\xC9\xD7\xD8\xD9\xDA\xDB\xDC\xDE";
    const SIGNS: &str = "∀∃∴⊥′↔←→•≠≡⊕∅∩∪⊃⋅¬∧∨⇔⇐⇒";
    match code {
        b'A'..=b'Z' => CAPITALS.chars().nth(usize::from(code - b'A')),
        b'a'..=b'z' => SMALL.chars().nth(usize::from(code - b'a')),
        b' ' | b'!' | b'&' | b'('..=b'?' | b'[' | b']' | b'_' | b'{'..=b'~' => Some(char::from(code)),
        _ => SIGNS.chars().nth(CODES.iter().position(|&known| known == code)?),
    }
}

impl Tidied<'_> {
    pub fn line(&self, offset: usize) -> usize {
        self.text.as_bytes()[..offset].iter().filter(|&&byte| byte == b'\n').count() + 1
    }

    pub fn column(&self, offset: usize) -> usize {
        let line_start = self.text[..offset].rfind('\n').map_or(0, |end| end + 1);
        let visible = self.text[line_start..offset].chars().count();
        let Some(typed) = self.typed.filter(|_| offset > 0) else { return visible + 1 };
        // Goes through both texts together, and counts what has vanished on this line.
        let mut reached = 0;
        let mut vanished = 0;
        let mut previous = ' ';
        for character in typed.chars() {
            match plain(character) {
                _ if (previous, character) == ('\r', '\n') => {}
                Some(_) if reached >= offset => break,
                Some(plain) => reached += plain.len_utf8(),
                None if reached >= line_start => vanished += 1,
                None => {}
            }
            previous = character;
        }
        visible + vanished + 1
    }
}

/// The offset and text of each line that has any, without indentation or the `>` marks of a quoted message.
pub fn lines(text: &str, from: usize) -> impl Iterator<Item = (usize, &str)> {
    let mut end = from;
    std::iter::from_fn(
        #[inline(always)]
        move || {
            let start = next_visible(text, end);
            end = line_end(text, start);
            (start < end).then(|| (start, text[start..end].trim_ascii_end()))
        },
    )
}

/// The first of the [`lines`] that passes the test.
pub fn find_line(text: &str, test: impl Fn(&str) -> bool) -> Option<(usize, &str)> {
    // A wasm engine optimises a function only between calls, so one call takes a few thousand lines.
    #[inline(never)]
    fn search<'a>(text: &'a str, from: usize, test: &impl Fn(&str) -> bool) -> Result<(usize, &'a str), usize> {
        for (offset, line) in lines(text, from) {
            if test(line) {
                return Ok((offset, line));
            }
            if offset - from > BYTES_PER_CALL {
                return Err(offset + line.len());
            }
        }
        Err(text.len())
    }
    let mut from = 0;
    while from < text.len() {
        match search(text, from, &test) {
            Ok(found) => return Some(found),
            Err(reached) => from = reached,
        }
    }
    None
}

/// From the start or the end of a line, skips margins and empty lines.
#[inline(always)]
pub fn next_visible(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    while at < bytes.len() && matches!(bytes[at], b'\t'..=0x0C | b' ' | b'>') {
        at += 1;
    }
    at
}

#[inline(always)]
pub fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | 0x0B | 0x0C)
}

/// The offset at which the line around `offset` ends.
#[inline(always)]
pub fn line_end(text: &str, offset: usize) -> usize {
    let bytes = text.as_bytes();
    let mut at = offset;
    while at < bytes.len() && bytes[at] != b'\n' {
        at += 1;
        if at - offset > SHORT_LINE && text.is_char_boundary(at) {
            return text[at..].find('\n').map_or(text.len(), |length| at + length);
        }
    }
    at
}

/// Whether the rest of a line is a comment in either notation, or a chat message's code fence.
#[inline(always)]
pub fn starts_comment(rest: &[u8]) -> bool {
    matches!(rest, [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..])
}
