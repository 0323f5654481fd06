//! A link that stands twice in one message counts once.

use super::Found;
use crate::exercise::link::Contents;

fn fragment(found: &Found) -> &str {
    found.url.split_once('#').map_or("", |(_, fragment)| fragment)
}

/// Whether `copy` adds nothing to `found`. Programs shorten the text that they show for a long link.
fn repeats(copy: &Found, found: &Found) -> bool {
    match &copy.link {
        Contents::Work(_) | Contents::Sheet(_) => copy.link == found.link,
        _ => fragment(found).starts_with(fragment(copy).trim_end_matches("&sheet=")),
    }
}

/// Leaves out each link that repeats an earlier one or is the start of a later one, if the two are `together`.
/// That is given the earlier link, the later one, and whether no other stands between them.
fn without_repeats(links: Vec<Found>, together: impl Fn(&Found, &Found, bool) -> bool) -> Vec<Found> {
    let mut kept: Vec<Found> = Vec::new();
    for found in links {
        let last = kept.len().wrapping_sub(1);
        let same = kept.iter().enumerate().rposition(|(index, earlier)| {
            together(earlier, &found, index == last) && (repeats(&found, earlier) || repeats(earlier, &found))
        });
        match same {
            Some(index) if !repeats(&found, &kept[index]) => kept[index] = found,
            Some(_) => {}
            None => kept.push(found),
        }
    }
    kept
}

pub(super) fn once_in_message(links: Vec<Found>) -> Vec<Found> {
    without_repeats(links, |_, _, _| true)
}

/// For a mail with its attachments. Those may come from several students, whose links to an exercise can be equal.
pub(super) fn once_by_name(links: Vec<Found>) -> Vec<Found> {
    without_repeats(links, |earlier, found, _| earlier.student().is_some() && found.student().is_some())
}

/// For a text that is no mail. If it has several students' work it is a list, and a second entry is worth a remark.
pub(super) fn once_in_text(links: Vec<Found>, text: &str) -> Vec<Found> {
    let mut students = links.iter().filter_map(Found::student);
    let is_one_students = students.next().is_some_and(|first| students.all(|student| student == first));
    // A course platform saves a link that was handed in as a page that leads on to it.
    let leads_on = text.match_indices("http-equiv=").any(|(start, name)| {
        let value = text[start + name.len()..].trim_start_matches(['"', '\'']);
        value.get(.."refresh".len()).is_some_and(|value| value.eq_ignore_ascii_case("refresh"))
    });
    without_repeats(links, |earlier, found, is_next| {
        let is_one_entry = is_next && earlier.line == found.line;
        leads_on || is_next && found.is_joined || found.student().is_some() && (is_one_students || is_one_entry)
    })
}
