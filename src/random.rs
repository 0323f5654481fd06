//! Seeded randomness (SplitMix64).
//!
//! Links and exercises store only a seed, so these sequences must never change. General-purpose
//! crates make no such promise across versions.

pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, bound: u32) -> u32 {
        (((self.next() >> 32) * u64::from(bound)) >> 32) as u32
    }
}

/// Where `index` goes in the seed's permutation of `0..length`, without building the permutation.
///
/// Each round is a bijection on a power-of-two range. Results outside `0..length` go round again.
pub(crate) fn permuted(mut index: u64, length: u64, seed: u64) -> u64 {
    const ROUNDS: usize = 4;
    let mask = length.next_power_of_two() - 1;
    let shift = mask.count_ones() / 2 + 1;
    loop {
        let mut keys = Random::new(seed);
        for _ in 0..ROUNDS {
            index = index.wrapping_mul(keys.next() | 1).wrapping_add(keys.next()) & mask;
            index ^= index >> shift;
        }
        if index < length {
            return index;
        }
    }
}
