//! Names that differ only in letter case, an accent or `_`. If one of them is used just once, it is likely a slip.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::draft::Draft;
use super::names::small;
use super::token::Kind;
use super::variables::Variables;
use crate::input::diagnostic::{Remark, is_kept, quoted};

/// Each letter with its accented forms.
const ACCENTED: [&str; 14] = [
    "aàáâãäåăą",
    "cçćč",
    "dď",
    "eèéêëěę",
    "gğ",
    "iìíîïĩı",
    "lł",
    "nñńň",
    "oòóôõöő",
    "rř",
    "sśşš",
    "uùúûüũůű",
    "yýÿỹ",
    "zźżž",
];

/// A name, and the token of its first use.
type Name<'a> = (&'a str, usize);

/// The name that may be a slip, and the one that it looks like.
struct Pair<'a> {
    odd: Name<'a>,
    usual: &'a str,
}

/// An underscore between digits stays: `x1_11` is not `x11_1`.
fn folded(name: &str) -> Cow<'_, str> {
    if name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit()) {
        return name.into();
    }
    let mut plain = String::with_capacity(name.len());
    for letter in name.chars().map(small) {
        let is_dropped = matches!(letter, '\u{300}'..='\u{303}' | '\u{306}'..='\u{328}')
            || letter == '_' && !plain.ends_with(|c: char| c.is_ascii_digit());
        let forms = ACCENTED.iter().find(|forms| !letter.is_ascii() && forms.contains(letter));
        plain.extend((!is_dropped).then(|| forms.and_then(|forms| forms.chars().next()).unwrap_or(letter)));
    }
    plain.into()
}

fn pairs(variables: &Variables) -> Vec<Pair<'_>> {
    let mut seen = FxHashMap::<String, Name>::default();
    let pair = |name @ (spelling, _)| {
        let Cow::Owned(plain) = folded(spelling) else { return None };
        let other = variables.find(&plain).filter(|&other| other != name).unwrap_or(*seen.entry(plain).or_insert(name));
        // The odd one is the one that is used once, or else the later.
        let oddness = |(spelling, first): Name| (variables.is_used_once(spelling), first);
        let (odd, (usual, _)) = if oddness(name) > oddness(other) { (name, other) } else { (other, name) };
        (other != name).then_some(Pair { odd, usual })
    };
    variables.names().filter_map(pair).collect()
}

pub fn find(draft: &Draft, variables: &Variables) -> Vec<Remark> {
    let (once, often): (Vec<_>, Vec<_>) =
        pairs(variables).into_iter().partition(|pair| variables.is_used_once(pair.odd.0));
    let is_open = |pair: &Pair| !is_kept(draft.text, draft.bytes(pair.odd.1..pair.odd.1 + 1).start);
    let open: Vec<Pair> = once.into_iter().skip_while(|pair| !is_open(pair)).collect();
    let in_case: Vec<Pair> = often.into_iter().filter(|pair| pair.odd.0.eq_ignore_ascii_case(pair.usual)).collect();
    remark(draft, &open).map(Remark::doubted).into_iter().chain(remark(draft, &in_case)).collect()
}

fn remark(draft: &Draft, pairs: &[Pair]) -> Option<Remark> {
    let (&Pair { odd: (odd, first), usual }, others) = pairs.split_first()?;
    let difference = if odd.chars().map(small).eq(usual.chars().map(small)) {
        "letter case"
    } else {
        "an accent, “_” or letter case"
    };
    let names = format!("{} and {}", quoted(odd), quoted(usual));
    let more = if others.is_empty() { "" } else { " So were other such names." };
    let message = format!("{names} differ only in {difference}, and were read as two variables.{more}");
    let label = if others.is_empty() { format!("Write {}", quoted(usual)) } else { "Spell them alike".into() };
    let spellings: FxHashMap<&str, &str> = pairs.iter().map(|pair| (pair.odd.0, pair.usual)).collect();
    let respelled = |index| {
        let name = (draft.kind(index) == Kind::Name).then(|| draft.name(index))?;
        spellings.get(&*name).map(|&spelling| spelling.into())
    };
    Some(draft.mendable(first, &message, &label, &respelled))
}
