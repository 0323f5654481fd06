//! Finds Nabla's links in any text, on any host, also where a mail program has broken them across lines.

use super::search::Sighting;
use crate::exercise::link::{self, Contents};

/// Mail programs do not wrap lines that are shorter than this, even once their escapes are undone.
const SHORTEST_WRAPPED_LINE: usize = 20;
/// A wrapped link is tried with each number of lines up to this, and then with all of them.
const TRIED_LINES: usize = 32;
/// How far before its `#` a link's address may start.
const LONGEST_ADDRESS: usize = 300;
/// How far after its `#` a link says which view it opens.
const LONGEST_HEAD: usize = 300;
const LESSON: &str = "view=learn";
/// These can end a link, but more often they end the sentence around it.
const PUNCTUATION: [char; 5] = ['.', '*', '_', '~', '&'];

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

/// A proof's moves have no checksum, so only their look can tell that a line goes on with them.
fn continues_moves(piece: &str) -> bool {
    let is_in_move = |character: char| character.is_ascii_digit() || ".-run".contains(character);
    piece.chars().all(is_in_move) && piece.contains('n')
}

/// The shortest reading that is whole or, if none is, the link as it stands.
fn read_wrapped(text: &str) -> Option<(String, Contents)> {
    let pieces = pieces(text);
    // A piece that holds a further field surely belongs to the link.
    let has_a_field = |&index: &usize| {
        let starts_with_one = pieces[index - 1].ends_with('&');
        pieces[index].split('&').skip(usize::from(!starts_with_one)).any(|field| field.starts_with(char::is_lowercase))
    };
    let mut fewest = (1..pieces.len()).rfind(has_a_field).map_or(1, |last| last + 1);
    fewest += pieces[fewest..].iter().take_while(|piece| continues_moves(piece)).count();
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
    is_in_anchor || ["](", "<", " <", "|"].contains(&gap)
}

/// For each place where a link's fields may start, the end of its address and that start.
fn starts(text: &str) -> impl Iterator<Item = (usize, usize)> {
    text.match_indices(['#', 'v']).filter_map(|(at, sign)| {
        if sign == "#" {
            return Some((at, at + 1));
        }
        // Scanners put signs of their own in the place of `#`.
        let before = &text[..at];
        let address = before.strip_suffix("%23").or_else(|| before.strip_suffix(|sign| !"#&".contains(sign)));
        let is_in_lesson = text[at..].starts_with("v=1&") && head(&text[at..]).ends_with(LESSON);
        is_in_lesson.then_some((address.map_or(at, str::len), at)).filter(|_| address.is_some() || at == 0)
    })
}

/// The start of a link's fields, up to its view if that is near.
fn head(text: &str) -> &str {
    let fields = link_prefix(&text[..text.bytes().take(LONGEST_HEAD).take_while(u8::is_ascii).count()]);
    fields.find(LESSON).map_or(fields, |start| &fields[..start + LESSON.len()])
}

/// Each link, each time that it stands there. It stops after `most`.
pub(super) fn links_in(text: &str, most: usize) -> Vec<Sighting> {
    let mut found = Vec::new();
    let mut last_end = 0;
    for (address_end, start) in starts(text) {
        let Some(before) = text.get(last_end..address_end) else { continue };
        let Some((fragment, link)) = read_wrapped(&text[start..]) else { continue };
        let address = address(before);
        let is_joined = !found.is_empty() && joins_target_and_text(&before[..before.len() - address.len()]);
        let span = start..start + head(&text[start..]).len().max(1);
        found.push(Sighting { span, url: format!("{address}#{fragment}"), link, is_respelled: false, is_joined });
        last_end = start + link_prefix(&text[start..]).len();
        if found.len() >= most {
            break;
        }
    }
    found
}
