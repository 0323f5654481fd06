//! Finds the links in files as they reach a teacher, and accounts for each file and mail that has none.
//!
//! A file is cut into mails (`mailbox`), and a mail into its parts (`mail`). Each text is then searched at every
//! level of its escaping (`search`), both for links as they stand (`links`) and for the values that have a
//! checksum (`sealed`). No wrapper is known by name.

mod escapes;
mod formats;
mod layer;
mod links;
mod mail;
mod mailbox;
mod once;
mod sealed;
mod search;

use formats::Format;
use mail::{Mail, Piece};
use mailbox::{Stretch, stretches};
use once::{once_by_name, once_in_message, once_in_text};
use search::{MOST_SIGHTINGS, search};

use super::link::Contents;
use super::{Document, TooMuch, limits};
use crate::input::decode;

/// Attachments within attachments.
const DEEPEST: usize = 8;

pub(super) struct Found {
    /// From 1. In a part of a mail that is encoded, it is the part's first line.
    line: usize,
    /// Of the mail that it came in.
    sender: Option<String>,
    pub sent: Option<String>,
    is_joined: bool,
    pub url: String,
    pub link: Contents,
}

impl Found {
    fn student(&self) -> Option<&str> {
        let name = match &self.link {
            Contents::Work(work) => &work.name,
            Contents::Damaged { name, .. } => name,
            _ => "",
        };
        (!name.is_empty()).then_some(name)
    }

    fn is_work(&self) -> bool {
        matches!(self.link, Contents::Work(_))
    }

    /// The sender is named unless the link is a whole hand-in, and says whose it is.
    pub fn place(&self, document: &str) -> String {
        let says_whose = self.is_work() && self.student().is_some();
        place(document, self.line, self.sender.as_deref().filter(|_| !says_whose))
    }
}

fn place(document: &str, line: usize, sender: Option<&str>) -> String {
    let from = sender.map(|sender| format!(", from {sender}"));
    format!("{document}, line {line}{}", from.unwrap_or_default())
}

/// Where a file is.
#[derive(Clone, Copy)]
struct Site<'a> {
    document: &'a str,
    /// What a notice about the whole file calls it.
    name: &'a str,
    /// For an attachment, the line of the document where it starts.
    line: Option<usize>,
    depth: usize,
}

fn links_of(text: &str, lines_above: usize) -> Result<Vec<Found>, TooMuch> {
    let mut line = lines_above + 1;
    let mut counted = 0;
    let found = search(text)?.into_iter().map(|sighting| {
        line += text.bytes().take(sighting.span.start).skip(counted).filter(|&byte| byte == b'\n').count();
        counted = sighting.span.start;
        Found { line, sender: None, sent: None, is_joined: sighting.is_joined, url: sighting.url, link: sighting.link }
    });
    Ok(found.collect())
}

fn written_links(source: &str, decoded: Option<&str>, lines_above: usize) -> Result<Vec<Found>, TooMuch> {
    let Some(decoded) = decoded else { return links_of(source, lines_above) };
    let mut meant = links_of(decoded, lines_above)?;
    meant.iter_mut().for_each(|found| found.line = lines_above + 1);
    if meant.iter().all(Found::is_work) {
        return Ok(meant);
    }
    // Decoding garbles a text that is not encoded as its header says, such as one that was pasted below the mail.
    let standing = links_of(source, lines_above)?;
    let works = |links: &[Found]| links.iter().filter(|found| found.is_work()).count();
    Ok(if works(&standing) > works(&meant) { standing } else { meant })
}

/// Reads documents one after another.
#[derive(Default)]
pub(super) struct Inbox {
    /// Each file and mail that gave no link: its place, and why.
    pub notices: Vec<(String, String)>,
    /// The characters of text so far. A small gzip file can hold any amount.
    unpacked: usize,
}

impl Inbox {
    pub fn read(&mut self, &Document { name, bytes }: &Document) -> Result<Vec<Found>, TooMuch> {
        let notices = self.notices.len();
        let links = self.file(bytes, Site { document: name, name, line: None, depth: 0 })?;
        if links.is_empty() && self.notices.len() == notices {
            self.notices.push((name.into(), "No hand-in link was found in it.".into()));
        }
        Ok(links)
    }

    fn file(&mut self, bytes: &[u8], site: Site) -> Result<Vec<Found>, TooMuch> {
        if let Some(format) = Format::of(bytes) {
            return self.other_format(bytes, format, site);
        }
        let text = match decode(bytes) {
            Ok(decoded) => decoded.text,
            Err(error) => {
                // The reader's advice, in its second sentence, is about formulas.
                let cause = error.message.split_inclusive(". ").next().unwrap_or_default().trim_end();
                self.notices.push((site.name.into(), format!("{cause} Unpack it, or copy the links out of it.")));
                return Ok(Vec::new());
            }
        };
        // An attachment's own bytes were counted with its mail.
        self.unpacked += text.chars().count().saturating_sub(if site.depth > 0 { bytes.len() } else { 0 });
        if self.unpacked > limits::TEXT_BYTES {
            return Err(TooMuch::Text);
        }
        let mut links = Vec::new();
        for stretch in stretches(&text) {
            links.extend(if stretch.is_mail && site.depth < DEEPEST {
                self.mail(&stretch, site)?
            } else {
                once_in_text(links_of(stretch.text, stretch.lines_above)?, stretch.text)
            });
            if links.len() > limits::LINKS {
                return Err(TooMuch::Links);
            }
        }
        Ok(links)
    }

    fn other_format(&mut self, bytes: &[u8], format: Format, site: Site) -> Result<Vec<Found>, TooMuch> {
        let mut links = Vec::new();
        if format.shows_its_text() {
            // Without its zeros, ASCII in UTF-16 is ASCII.
            let text: String = bytes.iter().filter(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect();
            links = once_in_message(links_of(&text, 0)?);
        }
        // Only a hand-in to a sheet has checksums over all of it.
        let count = links.len();
        links.retain(|found| found.is_work() && found.student().is_some());
        // A picture in a mail is mostly a logo.
        let is_decoration = format == Format::Picture && site.depth > 0;
        if (links.is_empty() || links.len() < count) && !is_decoration {
            self.notices.push((site.name.into(), format.advice().into()));
        }
        Ok(links)
    }

    fn mail(&mut self, stretch: &Stretch, site: Site) -> Result<Vec<Found>, TooMuch> {
        let mail = Mail::parse(stretch.text);
        let sender = mail.sender();
        let place_at = |line: usize| place(site.document, site.line.unwrap_or(line), sender.as_deref());
        let mut links = Vec::new();
        let mut attached = Vec::new();
        for (lines_above, piece) in mail.pieces() {
            let lines_above = stretch.lines_above + lines_above;
            match piece {
                Piece::Written { source, decoded } => links.extend(written_links(source, decoded, lines_above)?),
                Piece::Attached { name, bytes } => {
                    let line = site.line.unwrap_or(lines_above + 1);
                    let name = format!("{}, {}", place_at(line), name.unwrap_or("an attachment"));
                    let site = Site { name: &name, line: Some(line), depth: site.depth + 1, ..site };
                    attached.extend(self.file(bytes, site)?.into_iter().map(|found| Found { line, ..found }));
                }
            }
            if links.len() + attached.len() > MOST_SIGHTINGS {
                return Err(TooMuch::Links);
            }
        }
        let mut links = once_in_message(links);
        links.append(&mut attached);
        if links.is_empty() {
            let subject = mail.subject().map(|subject| format!(", “{subject}”")).unwrap_or_default();
            let notice = format!("No hand-in link was found in this mail{subject}.");
            self.notices.push((place_at(stretch.lines_above + 1), notice));
        }
        for found in &mut links {
            found.sender = found.sender.take().or_else(|| sender.clone());
            found.sent = found.sent.take().or_else(|| mail.sent());
        }
        Ok(once_by_name(links))
    }
}
