//! A text of DIMACS comments alone, which is refused as empty and not for what its words spell.

/// How much of a line has been seen.
#[derive(Clone, Copy, PartialEq)]
enum Seen {
    Margin,
    LetterC,
    Comment,
}

/// Stops at a sign of logic too. Called a piece at a time, since a wasm engine optimises a function only between calls.
#[inline(never)]
fn follow(seen: Seen, piece: &[u8]) -> Option<Seen> {
    piece.iter().try_fold(seen, |seen, byte| match (seen, byte) {
        (_, b'|' | b'&' | b'(') => None,
        (_, b'\n') | (Seen::Margin, b'\t'..=0x0C | b' ' | b'>') => Some(Seen::Margin),
        (Seen::Margin, b'c' | b'C') => Some(Seen::LetterC),
        (Seen::LetterC, b' ' | b'\t' | 0x0C) | (Seen::Comment, _) => Some(Seen::Comment),
        _ => None,
    })
}

/// Whether the text is nothing but DIMACS comments. Only a failed reading makes it so: `c | d` is a clause.
pub fn is_only_comments(text: &str) -> bool {
    let has_logic = || !text.is_ascii() && (text.contains('∨') || text.contains('∧'));
    !text.starts_with("C =") && text.as_bytes().chunks(1 << 16).try_fold(Seen::Margin, follow).is_some() && !has_logic()
}
