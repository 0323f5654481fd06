//! Undoes one level of escaping. A wrong guess does no harm, since every level is searched.

use super::layer::Rewritten;
use super::sealed::{SHEET_START, WORK_START};
use crate::exercise::Kind;
use crate::exercise::fields::from_base64;

/// HTML's names for what a link can hold, or be broken by. Any other name stands for a space.
const ENTITIES: [(&str, &str); 22] = [
    ("amp", "&"),
    ("AMP", "&"),
    ("apos", "'"),
    ("ast", "*"),
    ("bsol", "\\"),
    ("colon", ":"),
    ("dash", "-"),
    ("equals", "="),
    ("gt", ">"),
    ("hyphen", "-"),
    ("lowbar", "_"),
    ("lt", "<"),
    ("NewLine", "\n"),
    ("num", "#"),
    ("percnt", "%"),
    ("period", "."),
    ("plus", "+"),
    ("quot", "\""),
    ("semi", ";"),
    ("shy", ""),
    ("sol", "/"),
    ("UnderBar", "_"),
];
const LONGEST_NAME: usize = 16;
/// Programs put these into long words, so that a line can break there.
const INVISIBLE: [char; 6] = ['\u{ad}', '\u{200b}', '\u{200c}', '\u{200d}', '\u{2060}', '\u{feff}'];
/// Fewer characters of base64 cannot hold a link.
const SHORTEST_BASE64: usize = 32;
/// A longer line of base64 was not wrapped, so the next line does not continue it.
const LONGEST_BASE64_LINE: usize = 200;
/// How many times the digits of an escape can have been escaped in turn.
const MOST_NESTED: usize = 4;
/// A text with one of these may hold a link, however that is escaped.
const LINK_SIGNS: [&str; 5] = ["http", "Content-", "learn", WORK_START, SHEET_START];
const LONGEST_TAG: usize = 400;

/// The length of the HTML tag that the text starts with, unless a link may be in it.
pub(super) fn tag_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix('<')?;
    let length = inside.bytes().take(LONGEST_TAG).position(|byte| b"<>".contains(&byte))?;
    let may_hold_link = LINK_SIGNS.iter().any(|sign| inside[..length].contains(sign));
    (inside[length..].starts_with('>') && !may_hold_link).then_some(length + "<>".len())
}

/// The text after the line break that it starts with.
fn after_break(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(' ');
    rest.trim_start_matches('\r').strip_prefix('\n').or_else(|| rest.strip_prefix('\r'))
}

/// The text after the line breaks, quotation marks and tags that it starts with. They can stand even within an escape.
fn after_interruptions(mut text: &str) -> &str {
    loop {
        let after_soft_break = text.strip_prefix('=').and_then(after_break);
        let in_next_line = || Some(after_break(text)?.trim_start_matches([' ', '\t', '>']));
        match after_soft_break.or_else(in_next_line).or_else(|| text.get(tag_length(text)?..)) {
            Some(rest) => text = rest,
            None => return text,
        }
    }
}

/// The characters of a text, without its interruptions.
#[derive(Clone)]
struct Unbroken<'a>(&'a str);

impl Iterator for Unbroken<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.0 = after_interruptions(self.0);
        let character = self.0.chars().next()?;
        self.0 = &self.0[character.len_utf8()..];
        Some(character)
    }
}

impl Unbroken<'_> {
    fn hex(&mut self, digits: usize) -> Option<char> {
        char::from_u32((0..digits).try_fold(0, |code, _| Some(code * 16 + self.next()?.to_digit(16)?))?)
    }

    /// The character whose UTF-8 starts with `lead`, and goes on in the next escapes.
    fn utf8_after(&mut self, lead: u8, sign: char) -> Option<char> {
        let mut rest = self.clone();
        let mut bytes = vec![lead];
        for _ in 1..lead.leading_ones() {
            rest.next().filter(|&next| next == sign)?;
            bytes.push(rest.hex(2)? as u8);
        }
        let character = str::from_utf8(&bytes).ok()?.chars().next()?;
        *self = rest;
        Some(character)
    }

    /// The name of an entity or of a tag without attributes, which `end` closes.
    fn name_before(&mut self, end: char) -> Option<String> {
        let mut name = String::new();
        for character in self.take(LONGEST_NAME) {
            match character {
                _ if character == end => return Some(name),
                _ if character.is_ascii_alphanumeric() || "#/ ".contains(character) => name.push(character),
                _ => break,
            }
        }
        None
    }
}

fn entity(rest: &mut Unbroken, plain: &mut String) -> Option<()> {
    let name = rest.name_before(';').filter(|name| !name.is_empty() && !name.contains([' ', '/']))?;
    if let Some(number) = name.strip_prefix('#') {
        let code = number.strip_prefix(['x', 'X']).map_or_else(|| number.parse(), |hex| u32::from_str_radix(hex, 16));
        plain.push(char::from_u32(code.ok()?)?);
    } else {
        plain.push_str(ENTITIES.iter().find(|(known, _)| *known == name).map_or(" ", |(_, text)| text));
    }
    Some(())
}

fn line_breaking_tag(rest: &mut Unbroken, plain: &mut String) -> Option<()> {
    match rest.name_before('>')?.trim_matches(['/', ' ']).to_ascii_lowercase().as_str() {
        "br" => plain.push('\n'),
        "wbr" => {}
        _ => return None,
    }
    Some(())
}

fn backslashed(rest: &mut Unbroken, plain: &mut String) -> Option<()> {
    plain.push(match rest.next()? {
        'u' => rest.hex(4)?,
        'x' => rest.hex(2)?,
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        sign if sign.is_ascii_punctuation() => sign,
        _ => return None,
    });
    Some(())
}

/// Undoes what no link has as its own text: the escapes of HTML, JSON, Markdown and the like.
pub(super) fn without_markup(text: &str) -> Rewritten {
    Rewritten::of(text, |text, plain| {
        let first = text.chars().next()?;
        let mut rest = Unbroken(&text[first.len_utf8()..]);
        match first {
            '&' => entity(&mut rest, plain),
            '<' => line_breaking_tag(&mut rest, plain),
            '\\' => backslashed(&mut rest, plain),
            _ => INVISIBLE.contains(&first).then_some(()),
        }?;
        Some(text.len() - rest.0.len())
    })
}

/// Undoes the escapes that are `sign` and two hexadecimal digits, as in `%3D`, or in quoted-printable's `=3D`.
pub(super) fn without_hex(text: &str, sign: char) -> Rewritten {
    // A scanner's link holds the real one as a value, which ends at the first `&` that is not escaped.
    let mut is_in_value = false;
    Rewritten::of(text, |text, plain| {
        if text.starts_with(['&', ' ', '#', '"']) && std::mem::take(&mut is_in_value) && text.starts_with('&') {
            plain.push(' ');
            return Some(1);
        }
        let after_sign = text.strip_prefix(sign)?;
        if let Some(next_line) = after_break(after_sign).filter(|_| sign == '=') {
            return Some(text.len() - next_line.len());
        }
        let mut rest = Unbroken(after_sign);
        let byte = rest.hex(2)?;
        // The link's own `=`, before a checksum that happens to start like an escape.
        if sign == '=' && byte != '=' && plain.ends_with("work") {
            return None;
        }
        is_in_value |= byte == '&';
        plain.push(if byte.is_ascii() { byte } else { rest.utf8_after(byte as u8, sign).unwrap_or(' ') });
        Some(text.len() - rest.0.len())
    })
}

/// Puts `%` for another sign of escapes. A scanner may have replaced just the link's own `%`.
pub(super) fn with_percent_for(text: &str, sign: char) -> Rewritten {
    Rewritten::of(text, |text, plain| {
        Unbroken(text.strip_prefix(sign)?).hex(2)?;
        plain.push('%');
        Some(sign.len_utf8())
    })
}

/// The signs that escapes are seen to start with, where a link is known to have `=`, `/` or `:`.
pub(super) fn hex_signs(text: &str) -> Vec<char> {
    let fields = ["view", "page", "work", "sheet"].map(|name| (name, '='));
    let exercises = Kind::ALL.iter().map(|kind| (kind.name(), '/'));
    let mut signs = Vec::new();
    for (name, follower) in fields.into_iter().chain(exercises).chain([("https", ':')]) {
        for (start, _) in text.match_indices(name) {
            let mut rest = Unbroken(&text[start + name.len()..]);
            let Some(sign) = rest.next().filter(|sign| sign.is_ascii_punctuation() && !signs.contains(sign)) else {
                continue;
            };
            let mut codes = std::iter::from_fn(|| rest.hex(2)).take(MOST_NESTED);
            if codes.find(|code| !code.is_ascii_punctuation() || *code == follower) == Some(follower) {
                signs.push(sign);
            }
        }
    }
    signs
}

/// The base64 at the start of the text, in the alphabet of URLs, and the length that it has there.
fn base64_run(text: &str) -> (String, usize) {
    let is_digit = |character: char| character.is_ascii_alphanumeric() || "+/-_".contains(character);
    let mut digits = String::new();
    let mut end = 0;
    let mut line = text;
    loop {
        let rest = line.trim_start_matches(is_digit);
        let length = line.len() - rest.len();
        if length > 0 {
            end = text.len() - rest.len();
        }
        digits.extend(line[..length].chars().map(|digit| match digit {
            '+' => '-',
            '/' => '_',
            _ => digit,
        }));
        if !(1..=LONGEST_BASE64_LINE).contains(&length) || rest.starts_with('=') {
            return (digits, end);
        }
        line = after_interruptions(rest);
    }
}

/// Other letters may stand right before the base64, so each of the four ways to group it is tried.
fn link_in_base64(digits: &str) -> Option<String> {
    let decoded = (0..4).filter_map(|skipped| from_base64(&digits[skipped..]));
    let mut texts = decoded.map(|bytes| bytes.utf8_chunks().map(|chunk| chunk.valid()).collect::<Vec<_>>().join(" "));
    texts.find(|text| LINK_SIGNS.iter().any(|sign| text.contains(sign)))
}

/// Decodes each stretch of base64 that holds a link.
pub(super) fn without_base64(text: &str) -> Rewritten {
    // The bytes that are left after the stretch that was tried last.
    let mut untried = text.len();
    Rewritten::of(text, |text, plain| {
        if text.len() > untried {
            return None;
        }
        let (digits, length) = base64_run(text);
        untried = text.len() - length;
        if digits.len() < SHORTEST_BASE64 {
            return None;
        }
        plain.push_str(&link_in_base64(&digits)?);
        plain.push(' ');
        Some(length)
    })
}
