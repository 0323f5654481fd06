//! The tables of all sets of one size, packed end to end, with a list of those that have changed.

use super::table::{Table, WORD_COLUMNS, WORDS, words};

/// The methods that run for every table take the size again, so that it is a constant in their loops.
pub struct Level {
    bits: Vec<u64>,
    /// How many rows are left in all tables.
    pub rows: u64,
    pub has_empty_table: bool,
    pub changed: Vec<u32>,
    /// A bit for each set: whether it is in `changed`.
    is_changed: Vec<u64>,
}

/// The word that holds a table of less than a word, where the table starts in it, and its bits once shifted down.
#[inline(always)]
fn place(set: usize, size: usize) -> (usize, usize, u64) {
    let first_bit = set << size;
    (first_bit / 64, first_bit % 64, (1 << (1 << size)) - 1)
}

impl Level {
    /// Tables that have every row.
    pub fn full(sets: usize, size: usize) -> Self {
        let rows = sets << size;
        Self {
            bits: vec![u64::MAX; rows.div_ceil(64)],
            rows: rows as u64,
            has_empty_table: false,
            changed: Vec::new(),
            is_changed: vec![0; sets.div_ceil(64)],
        }
    }

    #[inline(always)]
    pub fn table(&self, set: usize, size: usize) -> Table {
        let mut table = Table::default();
        if size < WORD_COLUMNS {
            let (word, shift, mask) = place(set, size);
            table.0[0] = self.bits[word] >> shift & mask;
        } else {
            table.0[..words(size)].copy_from_slice(&self.bits[set * words(size)..][..words(size)]);
        }
        table
    }

    /// Keeps only these rows of the set's table.
    #[inline(always)]
    pub fn narrow(&mut self, set: usize, size: usize, allowed: Table) {
        let before = self.table(set, size);
        let gone: [u64; WORDS] = std::array::from_fn(|word| before.0[word] & !allowed.0[word]);
        if gone.iter().fold(0, |any, word| any | word) == 0 {
            return;
        }
        if size < WORD_COLUMNS {
            let (word, shift, _) = place(set, size);
            self.bits[word] ^= gone[0] << shift;
        } else {
            let stored = &mut self.bits[set * words(size)..][..words(size)];
            stored.iter_mut().zip(gone).for_each(|(word, gone)| *word ^= gone);
        }
        self.rows -= u64::from(gone.iter().map(|word| word.count_ones()).sum::<u32>());
        self.has_empty_table |= (0..words(size)).all(|word| gone[word] == before.0[word]);
        if self.is_changed[set / 64] >> (set % 64) & 1 == 0 {
            self.is_changed[set / 64] |= 1 << (set % 64);
            self.changed.push(set as u32);
        }
    }

    pub fn forget_changes(&mut self) {
        for set in self.changed.drain(..) {
            self.is_changed[set as usize / 64] = 0;
        }
    }
}
