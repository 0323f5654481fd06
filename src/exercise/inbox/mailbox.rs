//! Cuts a text into its mails. It may be an mbox, one saved mail, or several that were pasted among other text.

use mail_parser::{MessageParser, MimeHeaders};

/// Only a mail's source has these. The header that a reply quotes, or that is copied from the screen, has none.
const SOURCE_HEADERS: [&str; 5] =
    ["content-type", "content-transfer-encoding", "mime-version", "message-id", "received"];
const SHOWN_HEADERS: [&str; 3] = ["subject", "to", "date"];

pub(super) struct Stretch<'a> {
    pub text: &'a str,
    /// The lines before it.
    pub lines_above: usize,
    pub is_mail: bool,
}

/// How sure it is that a mail starts here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    ShownHeader,
    SourceHeader,
    MboxLine,
}

fn header_name(line: &str) -> Option<&str> {
    let (name, value) = line.split_once(':')?;
    let is_name = !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
    (is_name && !value.starts_with("//")).then_some(name)
}

/// The length of the header lines that the text starts with, and whether they are a mail's.
fn header(text: &str) -> (usize, Option<Evidence>) {
    let mut names = Vec::new();
    let mut length = 0;
    for line in text.split_inclusive('\n') {
        let is_folded = length > 0 && line.starts_with([' ', '\t']) && !line.trim().is_empty();
        match header_name(line) {
            Some(name) => names.push(name),
            None if is_folded => {}
            None => break,
        }
        length += line.len();
    }
    let has = |known: &&str| names.iter().any(|name| name.eq_ignore_ascii_case(known));
    let is_shown = has(&"from") && SHOWN_HEADERS.iter().any(has);
    let is_source = SOURCE_HEADERS.iter().any(has);
    (length, is_source.then_some(Evidence::SourceHeader).or(is_shown.then_some(Evidence::ShownHeader)))
}

/// The line that ends the last part of a mail with this header, if it has parts.
fn closing_line(header: &str) -> Option<String> {
    let header = format!("{header}\n");
    let mail = MessageParser::new().parse_headers(&header)?;
    Some(format!("--{}--", mail.content_type()?.attribute("boundary")?))
}

fn first_line(text: &str) -> &str {
    text.split_inclusive('\n').next().unwrap_or_default()
}

/// The offsets of the mails' first lines.
fn starts(text: &str) -> Vec<usize> {
    let mut starts = Vec::new();
    // A header with less evidence than its mail's is quoted in that mail.
    let mut least = Evidence::ShownHeader;
    let mut awaited_line: Option<String> = None;
    let mut offset = 0;
    while offset < text.len() {
        let line = first_line(&text[offset..]);
        let mbox_line = if line.starts_with("From ") && line.contains(':') { line.len() } else { 0 };
        let (length, evidence) = header(&text[offset + mbox_line..]);
        let end = offset + mbox_line + length;
        let evidence = evidence.map(|evidence| if mbox_line > 0 { Evidence::MboxLine } else { evidence });
        let needed = if awaited_line.is_some() { Evidence::MboxLine } else { least };
        if let Some(evidence) = evidence.filter(|&evidence| evidence >= needed) {
            starts.push(offset);
            least = evidence;
            awaited_line = closing_line(&text[offset + mbox_line..end]);
        }
        awaited_line.take_if(|awaited| awaited == line.trim_end());
        offset = end.max(offset + line.len());
    }
    starts
}

/// The text before the first mail, unless it is blank, and then each mail.
pub(super) fn stretches(text: &str) -> Vec<Stretch<'_>> {
    let mut bounds = vec![0];
    bounds.extend(starts(text));
    bounds.push(text.len());
    let mut stretches = Vec::new();
    let mut lines_above = 0;
    for (index, ends) in bounds.windows(2).enumerate() {
        let text = &text[ends[0]..ends[1]];
        if !text.trim().is_empty() {
            stretches.push(Stretch { text, lines_above, is_mail: index > 0 });
        }
        lines_above += text.matches('\n').count();
    }
    stretches
}
