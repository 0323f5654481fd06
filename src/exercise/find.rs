//! Finds Nabla's links in any text, on any host, also where a mail program has broken them across lines.

use rustc_hash::FxHashSet;

use super::link::{self, Contents};

/// Mail programs do not wrap lines that are shorter than this.
const SHORTEST_WRAPPED_LINE: usize = 40;
/// A wrapped link is tried with each number of lines up to this, and then with all of them.
const TRIED_LINES: usize = 32;
/// How far before its `#` a link's address may start.
const LONGEST_ADDRESS: usize = 300;
/// These can end a link, but more often they end the sentence around it.
const PUNCTUATION: [char; 5] = ['.', '*', '_', '~', '&'];

pub(super) struct Found {
    /// From 1.
    pub line: usize,
    pub url: String,
    pub link: Contents,
}

/// The start of the text, as far as it can be part of a link after its `#`.
fn link_prefix(text: &str) -> &str {
    let is_in_link = |character: char| character.is_ascii_alphanumeric() || "*-._%+=&/~".contains(character);
    &text[..text.find(|character| !is_in_link(character)).unwrap_or(text.len())]
}

/// The start of `text`, and the starts of the next lines that may continue it.
fn pieces(text: &str) -> Vec<&str> {
    let mut pieces = vec![link_prefix(text)];
    let mut rest = &text[pieces[0].len()..];
    while rest.trim_start_matches(' ').starts_with(['\r', '\n']) {
        let line = rest.trim_start_matches([' ', '\r', '\n', '>']);
        let piece = link_prefix(line);
        rest = &line[piece.len()..];
        if piece.is_empty() || rest.starts_with([':', '#']) {
            break;
        }
        pieces.push(piece);
        if piece.len() < SHORTEST_WRAPPED_LINE {
            break;
        }
    }
    pieces
}

/// The shortest reading that is whole or, if none is, the link as it stands.
fn read_wrapped(text: &str) -> Option<(String, Contents)> {
    let pieces = pieces(text);
    // A piece that holds a further field surely belongs to the link.
    let has_a_field = |piece: &&str| piece.split('&').skip(1).any(|field| field.starts_with(char::is_lowercase));
    let fewest = pieces.iter().rposition(has_a_field).map_or(1, |last| last + 1);
    let most = pieces.len();
    let mut as_it_stands = None;
    for count in (fewest..most).take(TRIED_LINES).chain([most]) {
        let whole = pieces[..count].concat();
        let bare = whole.trim_end_matches(PUNCTUATION).len();
        for length in (bare..=whole.len()).take(PUNCTUATION.len()) {
            let fragment = &whole[..length];
            match link::read(fragment) {
                Some(link @ Contents::Damaged { .. }) => _ = as_it_stands.get_or_insert((fragment.to_string(), link)),
                Some(link) if as_it_stands.is_none() || !matches!(link, Contents::Other) => {
                    return Some((fragment.into(), link));
                }
                _ => {}
            }
        }
    }
    as_it_stands
}

/// The address at the end of the text.
fn address(text: &str) -> &str {
    let is_in_address = |byte: &u8| byte.is_ascii_graphic() && !b"\"'<>".contains(byte);
    let length = text.bytes().rev().take(LONGEST_ADDRESS).take_while(is_in_address).count();
    let word = &text[text.len() - length..];
    match ["https://", "http://", "file://"].iter().filter_map(|scheme| word.rfind(scheme)).max() {
        Some(start) => &word[start..],
        None => word.rsplit([',', ';', '(', '[', '|']).next().unwrap_or_default(),
    }
}

/// Whether this stands between a link's target and its text, in HTML, Markdown or a mail's plain part.
fn joins_target_and_text(gap: &str) -> bool {
    let closes_a_tag = gap.find(['<', '>']).is_some_and(|at| at > 0 && gap[at..].starts_with('>'));
    let is_in_anchor = closes_a_tag && gap.contains(['"', '\'']) && gap.ends_with('>') && !gap.contains("</");
    is_in_anchor || ["](", "<", " <"].contains(&gap)
}

/// Each link once for each time that it was sent. It stops after `most`.
pub(super) fn find(text: &str, most: usize) -> Vec<Found> {
    let mut found: Vec<Found> = Vec::new();
    let mut line = 1;
    let mut last_hash_sign = 0;
    let mut last_end = 0;
    let mut last_fragment = String::new();
    // A mail's plain part and its HTML part have the same links, which count once.
    let mut in_this_mail: Option<FxHashSet<String>> = None;
    for (hash_sign, _) in text.match_indices('#') {
        let Some((fragment, link)) = read_wrapped(&text[hash_sign + 1..]) else { continue };
        let address = address(&text[last_end..hash_sign]);
        let gap = &text[last_end..hash_sign - address.len()];
        let is_anchor_text = !found.is_empty() && last_fragment.starts_with(&fragment) && joins_target_and_text(gap);
        for gap_line in gap.split(['\r', '\n']) {
            if gap_line.contains("multipart/alternative") {
                in_this_mail = Some(FxHashSet::default());
            } else if gap_line.starts_with("--") && gap_line.ends_with("--") {
                in_this_mail = None;
            }
        }
        let is_other_part = in_this_mail.as_mut().is_some_and(|seen| !seen.insert(fragment.clone()));
        line += text[last_hash_sign..hash_sign].matches('\n').count();
        last_hash_sign = hash_sign;
        last_end = hash_sign + 1 + link_prefix(&text[hash_sign + 1..]).len();
        if !is_anchor_text && !is_other_part {
            found.push(Found { line, url: format!("{address}#{fragment}"), link });
        }
        last_fragment = fragment;
        if found.len() >= most {
            break;
        }
    }
    found
}
