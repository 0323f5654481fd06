//! The rows over a set of up to eight variables, as a bit set.
//!
//! A set's variables are its columns, ascending. Bit `c` of a row's index is the value in column `c`.

/// A word holds the rows over this many variables.
pub const WORD_COLUMNS: usize = 6;
/// The words of the widest table.
pub const WORDS: usize = words(super::WIDEST);

/// For each column, the rows of a word that have it false.
const FALSE_IN: [u64; WORD_COLUMNS] = [
    0x5555_5555_5555_5555,
    0x3333_3333_3333_3333,
    0x0F0F_0F0F_0F0F_0F0F,
    0x00FF_00FF_00FF_00FF,
    0x0000_FFFF_0000_FFFF,
    0x0000_0000_FFFF_FFFF,
];

/// A table does not know its number of columns, its `size`. The bits beyond its rows are zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Table(pub [u64; WORDS]);

/// How many words a table of this size uses.
#[inline(always)]
pub const fn words(size: usize) -> usize {
    1 << size.saturating_sub(WORD_COLUMNS)
}

impl Table {
    pub fn of(rows: impl Iterator<Item = usize>) -> Self {
        let mut table = Self::default();
        rows.for_each(|row| table.0[row / 64] |= 1 << (row % 64));
        table
    }

    pub fn contains(&self, row: usize) -> bool {
        self.0[row / 64] >> (row % 64) & 1 == 1
    }

    /// The rows without this column: those that some row of `self` agrees with.
    #[inline(always)]
    pub fn without(self, column: usize, size: usize) -> Self {
        // Columns 6 and 7 choose the word, and the others the bit in it.
        let [a, b, c, d] = self.0;
        match column {
            6 => Self([a | b, c | d, 0, 0]),
            7 => Self([a | c, b | d, 0, 0]),
            _ => {
                let mut smaller = Self::default();
                for word in 0..words(size) {
                    smaller.0[word / 2] |= squeeze(self.0[word], column, size) << (word % 2 * 32);
                }
                smaller
            }
        }
    }

    /// The rows with a free variable put in at this column. `size` is that of the result.
    #[inline(always)]
    pub fn with(self, column: usize, size: usize) -> Self {
        let [a, b, ..] = self.0;
        match column {
            6 => Self([a, a, b, b]),
            7 => Self([a, b, a, b]),
            _ => {
                let mut larger = Self::default();
                for word in 0..words(size) {
                    let half = self.0[word / 2] >> (word % 2 * 32) & FALSE_IN[WORD_COLUMNS - 1];
                    larger.0[word] = spread(half, column, size);
                }
                larger
            }
        }
    }
}

/// Joins the rows that differ only in the column, and closes the gaps in runs that double in length.
#[inline(always)]
fn squeeze(word: u64, column: usize, size: usize) -> u64 {
    let mut word = (word | word >> (1 << column)) & FALSE_IN[column];
    for run in column..size.min(WORD_COLUMNS) - 1 {
        word = (word | word >> (1 << run)) & FALSE_IN[run + 1];
    }
    word
}

/// The reverse of [`squeeze`]: opens the gaps, and fills each with a copy.
#[inline(always)]
fn spread(mut word: u64, column: usize, size: usize) -> u64 {
    for run in (column..size.min(WORD_COLUMNS) - 1).rev() {
        word = (word | word << (1 << run)) & FALSE_IN[run];
    }
    word | word << (1 << column)
}
