//! Undoes what mail, HTML, JSON and link scanners do to a link on its way to the teacher.
//!
//! Every `\n` is kept and none is added, so that a link is still on the line that it started on.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use percent_encoding::percent_decode_str;

use crate::input::{InputError, decode};

const ESCAPES: [(&str, &str); 17] = [
    ("&amp;", "&"),
    // Text that was escaped twice.
    ("&amp;", "&"),
    ("&#38;", "&"),
    ("&#x26;", "&"),
    ("&#61;", "="),
    ("&#x3D;", "="),
    ("&quot;", "\""),
    ("&lt;", " "),
    ("&gt;", " "),
    ("&nbsp;", " "),
    ("<wbr>", ""),
    ("\\u0026", "&"),
    ("\\u003d", "="),
    ("\\/", "/"),
    ("\\_", "_"),
    ("\u{ad}", ""),
    ("\u{200b}", ""),
];

/// Quoted-printable's escapes for `=` and for what can stand next to a link. No link has them as its own text.
const QUOTED: [(&str, &str); 4] = [("=0D", "\r"), ("=0A", "\r"), ("=C2=A0", " "), ("=3D", "=")];

/// The text as it was before it was sent. `on_unread` is told of each attachment that is not text.
pub(super) fn unwrapped(text: &str, on_unread: &mut dyn FnMut(InputError)) -> String {
    let mut text = without_base64(text, on_unread);
    if text.contains("=3D") {
        text = without_quoted_printable(&text);
    }
    for (escape, plain) in ESCAPES {
        if text.contains(escape) {
            text = text.replace(escape, plain);
        }
    }
    without_redirects(&text)
}

/// Decodes the parts of a mail that are in base64. Their own lines then end in `\r`.
fn without_base64(text: &str, on_unread: &mut dyn FnMut(InputError)) -> String {
    let is_base64 = |line: &&str| {
        let line = line.trim();
        !line.is_empty() && line.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte))
    };
    let mut plain = String::with_capacity(text.len());
    let mut lines = text.split_inclusive('\n').peekable();
    let mut is_announced = false;
    while let Some(line) = lines.next() {
        plain.push_str(line);
        is_announced |= line.trim().eq_ignore_ascii_case("Content-Transfer-Encoding: base64");
        if is_announced && line.trim().is_empty() {
            is_announced = false;
            let body: Vec<&str> = std::iter::from_fn(|| lines.next_if(is_base64)).map(str::trim).collect();
            let bytes = STANDARD.decode(body.concat()).unwrap_or_default();
            match decode(&bytes) {
                Ok(part) => plain.push_str(&part.text.replace('\n', "\r")),
                Err(error) => on_unread(error),
            }
            plain.push_str(&"\n".repeat(body.len()));
        }
    }
    plain
}

/// Joins the lines that end in `=`.
fn without_quoted_printable(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut owed_newlines = 0;
    for line in text.lines() {
        let continued = line.strip_suffix('=');
        let mut content = continued.or(line.strip_suffix("=20")).unwrap_or(line).to_string();
        for (escape, character) in QUOTED {
            content = content.replace(escape, character);
        }
        plain.push_str(&content);
        owed_newlines += 1;
        if continued.is_none() {
            plain.push_str(&"\n".repeat(owed_newlines));
            owed_newlines = 0;
        }
    }
    plain
}

/// A scanner's link holds the real one as a query value, in which `#` is `%23`.
fn without_redirects(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(hash) = rest.find("%23v%3D") {
        let is_edge = |character: char| character.is_whitespace() || "&=\"'<>".contains(character);
        let start = rest[..hash].trim_end_matches(|character| !is_edge(character)).len();
        let end = rest[hash..].find(is_edge).map_or(rest.len(), |length| hash + length);
        plain.push_str(&rest[..start]);
        plain.push(' ');
        plain.push_str(&percent_decode_str(&rest[start..end]).decode_utf8_lossy());
        plain.push(' ');
        rest = &rest[end..];
    }
    plain + rest
}
