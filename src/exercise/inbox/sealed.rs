//! Finds `work` and `sheet` fields by how their values start, and lets their checksums say where they end.
//!
//! Both are in base64url, so every other character is dropped first. It then makes no difference how a
//! line was broken or quoted, or what became of the link's `#`, `&` and `=`.

use std::ops::Range;

use super::escapes::tag_length;
use super::layer::Rewritten;
use super::search::Sighting;
use crate::exercise::fields::running_hashes;
use crate::exercise::link::{self, Contents};
use crate::exercise::sheet::spelled_length;

/// A hyphen ends the checksum, and then comes `format=` in base64.
pub(super) const WORK_START: &str = "-Zm9ybWF0P";
/// How gzip starts, in base64.
pub(super) const SHEET_START: &str = "H4sI";
/// The digits of 32 bits in base 36.
const LONGEST_CHECKSUM: usize = 7;
/// Room before a value for its field's name, and for what is left of the escapes around that.
const LONGEST_GAP: usize = 40;
/// Room for the other fields between any two of a link's `v`, `view`, `page`, `work` and `sheet`.
const LONGEST_HEAD: usize = 200;
/// The digits that gzip writes before a short sheet, which it does not pack. That starts as a work does.
const GZIP_HEADER: usize = 20;

fn only_base64(text: &str) -> Rewritten {
    Rewritten::of(text, |text, kept| {
        let character = text.chars().next()?;
        match character {
            'A'..='Z' | 'a'..='z' | '0'..='9' | '-' | '_' => return None,
            // What a word processor makes of hyphens.
            '‐' | '‑' | '–' | '−' => kept.push('-'),
            '—' => kept.push_str("--"),
            _ => {}
        }
        Some(tag_length(text).unwrap_or(character.len_utf8()))
    })
}

struct Value {
    is_work: bool,
    /// If the checksum never agrees, it runs up to the next value.
    span: Range<usize>,
    is_whole: bool,
}

fn work_at(text: &str, hyphen: usize, limit: usize) -> Value {
    // The checksum has no fixed length, and the field's name runs into it.
    let starts = hyphen.saturating_sub(LONGEST_CHECKSUM)..hyphen;
    let sums: Vec<_> =
        starts.clone().filter_map(|start| Some((start, u32::from_str_radix(&text[start..hyphen], 36).ok()?))).collect();
    let whole = running_hashes(&text[hyphen + 1..limit])
        .zip(hyphen + 2..)
        .find_map(|(hash, end)| sums.iter().rfind(|&&(_, sum)| sum == hash).map(|&(start, _)| start..end));
    let after_name = || starts.clone().find(|&start| text[..start].ends_with("work")).unwrap_or(hyphen);
    Value { is_work: true, is_whole: whole.is_some(), span: whole.unwrap_or_else(|| after_name()..limit) }
}

fn sheet_at(text: &str, start: usize, limit: usize) -> Value {
    let length = spelled_length(&text[start..limit]);
    Value { is_work: false, is_whole: length.is_some(), span: start..length.map_or(limit, |length| start + length) }
}

fn values(text: &str, most: usize) -> Vec<Value> {
    let is_named = |&(start, _): &(usize, &str)| text[start.saturating_sub(LONGEST_GAP)..start].contains("sheet");
    let sheets = text.match_indices(SHEET_START).filter(is_named).take(most);
    let is_in_sheet = |start: usize| text[start.saturating_sub(GZIP_HEADER - 1)..start].starts_with(SHEET_START);
    let works = text.match_indices(WORK_START).filter(|&(start, _)| !is_in_sheet(start)).take(most);
    let mut starts: Vec<(usize, &str)> = works.chain(sheets).collect();
    starts.sort_unstable();
    let limits = starts.iter().skip(1).map(|&(start, _)| start).chain([text.len()]);
    let value = |(&(start, sign), limit)| match sign {
        WORK_START => work_at(text, start, limit),
        _ => sheet_at(text, start, limit),
    };
    starts.iter().zip(limits).map(value).collect()
}

/// Whether two values are fields of one link.
fn belong_together(text: &str, first: &Value, second: &Value) -> bool {
    let end = if first.is_whole { first.span.end } else { first.span.start };
    let between = text.get(end..second.span.start).unwrap_or_default();
    let is_near = !first.is_whole || between.len() <= LONGEST_HEAD;
    first.is_work != second.is_work && is_near && !["learn", "http"].iter().any(|word| between.contains(word))
}

/// Where the link to a sheet's page starts, in the text before its first value.
fn head(before: &str) -> Option<usize> {
    let view = before.rfind("view")?;
    before[view..before.len().min(view + LONGEST_HEAD)].find("sheet")?;
    let earliest = view.saturating_sub(LONGEST_HEAD);
    let version = before[earliest..view].rfind("v1").map(|start| earliest + start);
    let is_own = |&start: &usize| !["view", "http"].iter().any(|word| before[start..view].contains(word));
    Some(version.filter(is_own).unwrap_or(view))
}

/// The link that these values make, spelled afresh. `head` is what stands before them.
fn fragment(text: &str, head: &str, values: &[Value]) -> String {
    let value = |is_work: bool| values.iter().find(|value| value.is_work == is_work);
    let spelled = |value: &Value| {
        // Nothing says where a damaged value ends, so only the part that holds a student's name is kept.
        let Range { start, end } = value.span;
        &text[start..if value.is_whole { end } else { end.min(start + LONGEST_HEAD) }]
    };
    let lost_work = (head.is_empty() || head.contains("work")).then_some("");
    let work = value(true).map(spelled).or(lost_work).map(|work| format!("&work={work}"));
    format!("v=1&view=learn&page=sheet{}&sheet={}", work.unwrap_or_default(), value(false).map_or("", spelled))
}

/// The sheets and the hand-ins to sheets, whole or not. It stops after `most`.
pub(super) fn sealed_in(source: &str, most: usize) -> Vec<Sighting> {
    let kept = only_base64(source);
    let text = &kept.text;
    let values = values(text, most);
    let mut sightings = Vec::new();
    let mut rest = &values[..];
    let mut last_end = 0;
    while let [first, others @ ..] = rest {
        let is_pair = others.first().is_some_and(|second| belong_together(text, first, second));
        let (own, later) = rest.split_at(1 + usize::from(is_pair));
        let last = &own[own.len() - 1];
        let before = text.get(last_end..first.span.start).unwrap_or_default();
        let start = head(before).map_or(first.span.start, |start| last_end + start);
        let fragment = fragment(text, &text[start..first.span.start], own);
        last_end = if last.is_whole { last.span.end } else { last.span.start + 1 };
        let mut link = link::read(&fragment).unwrap_or(Contents::Other);
        // A value that was cut within the name runs on into the words after the link.
        if let Contents::Damaged { name, .. } = &mut link
            && name.contains(|letter: char| letter.is_control() || letter == char::REPLACEMENT_CHARACTER)
        {
            name.clear();
        }
        let span = kept.origin(start..last_end);
        sightings.push(Sighting { span, url: format!("#{fragment}"), link, is_respelled: true, is_joined: false });
        rest = later;
    }
    sightings
}
