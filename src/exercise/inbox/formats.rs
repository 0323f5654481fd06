//! The files that are not text: what each is called, and how to get the links out of it.

const ZIP: &[u8] = b"PK\x03\x04";
/// Microsoft's compound file, which Outlook and the older Office use.
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    OutlookMessage,
    OutlookMailbox,
    Spreadsheet,
    RichText,
    Document,
    Pdf,
    Zip,
    Picture,
}

/// How a file starts, a name that stands somewhere in it, and what it then is. The first that fits is taken.
const SIGNATURES: [(&[u8], &[u8], Format); 17] = [
    (COMPOUND, b"_\0_\0s\0u\0b\0s\0t\0g\0", Format::OutlookMessage),
    (COMPOUND, b"W\0o\0r\0k\0b\0o\0o\0k\0", Format::Spreadsheet),
    (COMPOUND, b"", Format::Document),
    // winmail.dat
    (b"\x78\x9f\x3e\x22", b"", Format::OutlookMessage),
    (b"!BDN", b"", Format::OutlookMailbox),
    (ZIP, b"xl/workbook.", Format::Spreadsheet),
    (ZIP, b"opendocument.spreadsheet", Format::Spreadsheet),
    (ZIP, b"word/document.", Format::Document),
    (ZIP, b"opendocument.text", Format::Document),
    (ZIP, b"", Format::Zip),
    (b"{\\rtf", b"", Format::RichText),
    (b"%PDF-", b"", Format::Pdf),
    (b"\x89PNG", b"", Format::Picture),
    (b"\xff\xd8\xff", b"", Format::Picture),
    (b"GIF8", b"", Format::Picture),
    (b"RIFF", b"WEBPVP8", Format::Picture),
    (b"\0\0\0", b"ftyphei", Format::Picture),
];

impl Format {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let holds = |name: &[u8]| name.is_empty() || bytes.windows(name.len()).any(|window| window == name);
        SIGNATURES.iter().find(|(start, name, _)| bytes.starts_with(start) && holds(name)).map(|&(.., format)| format)
    }

    /// Whether its text is mostly stored as it is, so that a hand-in can be picked out of its bytes.
    pub fn shows_its_text(self) -> bool {
        matches!(self, Self::OutlookMessage | Self::RichText)
    }

    pub fn advice(self) -> &'static str {
        match self {
            Self::OutlookMessage => {
                "This is an Outlook message, which cannot be read in full. Save it as text, or copy the link out of it."
            }
            Self::OutlookMailbox => "This is an Outlook data file. Export its mails as CSV, or save them as text.",
            Self::Spreadsheet => "This is a spreadsheet. Save it as CSV, and mark that.",
            Self::RichText | Self::Document => {
                "This is an office document. Save it as plain text, or copy the links out of it."
            }
            Self::Pdf => "This is a PDF document. Copy the links out of it.",
            Self::Zip => "This is a zip archive. Unpack it, and mark its folder.",
            Self::Picture => "This is a picture. Ask for the link as text.",
        }
    }
}
