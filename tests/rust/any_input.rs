//! No input makes the reader panic.

use crate::support::any_input::check;
use crate::support::strategies::seeded;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Pieces of both notations, with their layout and the things that go wrong in them.
fn piece() -> impl Strategy<Value = &'static str> {
    const WORDS: &str = r"0 1 -2 3 -0 2147483647 99999999999 p cnf c % x e ``` > # a b v x_{ x₁ α not true ⊥ ( ) [ ] { }
        , | & ^ ~ - -> <-> = ¬ ∨ ⊕ . $ \ \lor \bar \alpha _ : ' ″ \\ \begin{align} \text{ \right. \underbrace{ And( Or(
        XY Ā B̅ Λ |- <- ⊢ + • C1 rain vars goal ≡ Ú ? |= therefore ExactlyOne( P(a) ⇒ ⇐";
    const LAYOUT: [&str; 11] =
        ["at most 2 of a, b, ", " ", "\t", "\n", "\r", "\0", "\x0b", "\u{200b}", "\u{2028}", " 0\n", "p cnf 3 2\n"];
    prop_oneof![3 => select(WORDS.split_whitespace().collect::<Vec<_>>()), 2 => select(&LAYOUT)]
}

fn samples() -> Vec<Vec<u8>> {
    let folder = |name| std::fs::read_dir(format!("{}/tests/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut samples: Vec<_> =
        folder("inputs").chain(folder("notation")).map(|entry| std::fs::read(entry.unwrap().path()).unwrap()).collect();
    samples.retain(|sample| sample.len() < 1000);
    samples.sort();
    samples
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn random_bytes(bytes in vec(any::<u8>(), 0..40)) {
        check(&bytes);
    }

    #[test]
    fn random_pieces(pieces in vec(piece(), 0..12)) {
        check(pieces.concat().as_bytes());
    }

    #[test]
    fn damaged_samples(mut bytes in select(samples()), edits in vec((any::<Index>(), 0..4usize, piece()), 1..4)) {
        for (place, removed, piece) in edits {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..bytes.len().min(start + removed), piece.bytes());
        }
        check(&bytes);
    }
}
