//! Takes one mail apart.

use std::borrow::Cow;
use std::ops::Range;

use mail_parser::{DateTime, Encoding, HeaderName, Message, MessageParser, MessagePart, MimeHeaders, PartType};

use super::formats::Format;

/// Of a sender or a subject, in characters.
const LONGEST_SHOWN: usize = 80;

pub(super) enum Piece<'a> {
    /// What the sender wrote, as it stands in the source and, if that is encoded, as it was meant.
    Written {
        source: &'a str,
        decoded: Option<&'a str>,
    },
    Attached {
        name: Option<&'a str>,
        bytes: &'a [u8],
    },
}

pub(super) struct Mail<'a> {
    source: &'a str,
    parsed: Message<'a>,
}

fn shortened(text: &str) -> Cow<'_, str> {
    text.char_indices().nth(LONGEST_SHOWN).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}

impl<'a> Mail<'a> {
    pub fn parse(source: &'a str) -> Self {
        Self { source, parsed: MessageParser::new().parse(source).unwrap_or_default() }
    }

    fn header_part(&self) -> Option<&Message<'a>> {
        (!self.parsed.parts.is_empty()).then_some(&self.parsed)
    }

    pub fn sender(&self) -> Option<String> {
        let sender = self.header_part()?.from()?.first()?;
        Some(match (sender.name(), sender.address()) {
            (Some(name), Some(address)) => format!("{} <{}>", shortened(name), shortened(address)),
            (name, address) => shortened(name.or(address)?).into(),
        })
    }

    /// By its `Date` header, in the form of RFC 3339.
    pub fn sent(&self) -> Option<String> {
        self.header_part()?.date().filter(|date| date.is_valid()).map(DateTime::to_rfc3339)
    }

    pub fn subject(&self) -> Option<Cow<'_, str>> {
        self.header_part()?.subject().map(shortened)
    }

    /// Where the subject stands in the source, if it has encoded words.
    fn encoded_subject(&self) -> Option<Range<usize>> {
        let header = self.header_part()?.headers().iter().rfind(|header| header.name == HeaderName::Subject)?;
        let span = header.offset_start as usize..header.offset_end as usize;
        self.source.get(span.clone())?.contains("=?").then_some(span)
    }

    fn piece<'b>(part: &'b MessagePart, source: &'b str) -> Piece<'b> {
        let name = part.attachment_name();
        let is_plain = part.encoding == Encoding::None;
        let bytes = if is_plain && part.is_message() { source.as_bytes() } else { part.contents() };
        let is_file = name.is_some() || part.is_message() || Format::of(bytes).is_some();
        match &part.body {
            _ if is_file => Piece::Attached { name, bytes },
            _ if is_plain => Piece::Written { source, decoded: None },
            PartType::Text(text) | PartType::Html(text) => Piece::Written { source, decoded: Some(text) },
            _ => Piece::Attached { name, bytes },
        }
    }

    /// All of the mail, each piece with the number of lines above it. The headers and whatever else stands
    /// between the parts count as written, so that a mail that is malformed loses nothing.
    pub fn pieces(&self) -> Vec<(usize, Piece<'_>)> {
        let between = |source| Piece::Written { source, decoded: None };
        let mut pieces = Vec::new();
        let mut offset = 0;
        let mut lines_above = 0;
        // It is searched once it is decoded. As it stands, a link in it would also be found as a damaged one.
        if let Some(subject) = self.encoded_subject() {
            pieces.push((0, between(&self.source[..subject.start])));
            offset = subject.end;
            lines_above = self.source[..offset].matches('\n').count();
        }
        for part in self.parsed.parts.iter().filter(|part| !part.is_multipart()) {
            let (start, end) = (part.offset_body as usize, part.offset_end as usize);
            let (Some(before), Some(body)) = (self.source.get(offset..start), self.source.get(start..end)) else {
                continue;
            };
            for (source, piece) in [(before, between(before)), (body, Self::piece(part, body))] {
                pieces.push((lines_above, piece));
                lines_above += source.matches('\n').count();
            }
            offset = end;
        }
        pieces.push((lines_above, between(&self.source[offset..])));
        let subject = self.header_part().and_then(Message::subject);
        pieces.extend(subject.map(|subject| (0, between(subject))));
        pieces
    }
}
