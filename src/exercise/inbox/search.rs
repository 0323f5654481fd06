//! Searches a text at each level of its escaping, and keeps the best reading of each link.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use super::escapes::{hex_signs, with_percent_for, without_base64, without_hex, without_markup};
use super::layer::Layer;
use super::links::links_in;
use super::sealed::sealed_in;
use crate::exercise::link::Contents;
use crate::exercise::{TooMuch, limits};

const MOST_LAYERS: usize = 24;
/// In one text or mail. A link may stand several times and count once.
pub(super) const MOST_SIGHTINGS: usize = 4 * limits::LINKS;

/// One reading of a link.
pub(super) struct Sighting {
    /// Enough of the link that any two readings of it overlap.
    pub span: Range<usize>,
    pub url: String,
    pub link: Contents,
    /// Whether `url` was put together from the link's values, and so has no host.
    pub is_respelled: bool,
    /// Whether it and the link before are the target and the text of one hyperlink.
    pub is_joined: bool,
}

/// How much a reading tells, least first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Told {
    Nothing,
    Damage,
    SheetOrExercise,
    WhoseDamage,
    HandIn,
}

impl Sighting {
    fn rank(&self) -> (Told, bool) {
        let told = match &self.link {
            Contents::Work(work) if !work.is_single => Told::HandIn,
            Contents::Damaged { name, .. } if !name.is_empty() => Told::WhoseDamage,
            Contents::Work(_) | Contents::Sheet(_) => Told::SheetOrExercise,
            Contents::Damaged { .. } => Told::Damage,
            Contents::Other => Told::Nothing,
        };
        (told, !self.is_respelled)
    }
}

/// Undoes one level of the escapes that a link's own text can have too. It says whether there was one.
fn peel(layer: &mut Layer) -> bool {
    // Quoted-printable is outermost. Signs such as `-` come late, since they garble the links that do not use them.
    let signs = hex_signs(&layer.text);
    let is_quoted_printable =
        signs.contains(&'=') || ["=3D", "=\n", "=\r\n"].iter().any(|sign| layer.text.contains(sign));
    (is_quoted_printable && layer.adopt(without_hex(&layer.text, '=')))
        || layer.adopt(without_hex(&layer.text, '%'))
        || signs.into_iter().any(|sign| layer.adopt(with_percent_for(&layer.text, sign)))
        || layer.adopt(without_base64(&layer.text))
}

/// Of the readings that overlap, the one with the highest rank, and then with the fewest escapes undone.
fn best_of(mut sightings: Vec<Sighting>) -> Vec<Sighting> {
    sightings.sort_by_key(|sighting| Reverse(sighting.rank()));
    let mut by_start = BTreeMap::<usize, Sighting>::new();
    for sighting in sightings {
        let Range { start, end } = sighting.span;
        let nearest = by_start.range(..end).next_back().filter(|(_, better)| better.span.end > start);
        let Some(mut better) = nearest.map(|(&key, _)| key).and_then(|key| by_start.remove(&key)) else {
            by_start.insert(start, sighting);
            continue;
        };
        better.is_joined |= sighting.is_joined;
        // A reading that tells so little may have run into the next link.
        if sighting.rank().0 > Told::Damage {
            let free_from = by_start.range(..better.span.start).next_back().map_or(0, |(_, before)| before.span.end);
            better.span = better.span.start.min(start.max(free_from))..better.span.end.max(end);
        }
        by_start.insert(better.span.start, better);
    }
    by_start.into_values().collect()
}

/// The links in a text, in order, each time that they stand there.
pub(super) fn search(text: &str) -> Result<Vec<Sighting>, TooMuch> {
    let mut layer = Layer::new(text);
    let mut sightings = Vec::new();
    let mut keep = |found: Vec<Sighting>, layer: &Layer| {
        if found.len() >= MOST_SIGHTINGS {
            return Err(TooMuch::Links);
        }
        sightings.extend(found.into_iter().map(|one| Sighting { span: layer.origin(one.span.clone()), ..one }));
        Ok(())
    };
    for _ in 0..MOST_LAYERS {
        keep(sealed_in(&layer.text, MOST_SIGHTINGS), &layer)?;
        // A link to an exercise has no checksum over all of it. One that ended at `&amp;` would pass for a blank.
        if layer.adopt(without_markup(&layer.text)) {
            continue;
        }
        keep(links_in(&layer.text, MOST_SIGHTINGS), &layer)?;
        if !peel(&mut layer) {
            break;
        }
    }
    Ok(best_of(sightings))
}
