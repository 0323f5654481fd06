//! Rows as bits, in the order of the paper's Appendix A: bit 0 is TTT, bit 1 is TTF, bit 7 is FFF.
//!
//! A vertex on fewer than three variables is padded with variables that nothing constrains. Each of
//! its rows then covers two or four bits, and the operator needs no special case for it.

use bytemuck::{Pod, Zeroable};

/// One assignment to `width` variables. Index 0 is all true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// The row's place in the table, from 0.
    pub index: u8,
    /// How many variables the row assigns: 1, 2 or 3.
    pub width: u8,
}

impl Row {
    /// Every row of this width, in order.
    pub fn all(width: u8) -> impl Iterator<Item = Self> + Clone {
        (0..1 << width).map(move |index| Self { index, width })
    }

    /// The value that the row gives to the variable in this column.
    pub fn value(self, column: usize) -> bool {
        self.index >> (usize::from(self.width) - 1 - column) & 1 == 0
    }

    /// The row in letters, such as `TTF`.
    pub fn label(self) -> String {
        (0..self.width.into()).map(|column| if self.value(column) { 'T' } else { 'F' }).collect()
    }

    /// The set of this row alone.
    #[inline(always)]
    pub fn alone(self) -> Rows {
        let bits = 8 >> self.width;
        Rows(((1 << bits) - 1) << (self.index * bits))
    }
}

/// A set of rows of one vertex: the paper's bit vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct Rows(pub u8);

impl Rows {
    /// No row.
    pub const NONE: Self = Self(0);
    /// Every row.
    pub const ALL: Self = Self(0xFF);

    /// Whether no row is in the set.
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    /// Whether the row is in the set.
    pub fn contains(self, row: Row) -> bool {
        !(self & row.alone()).is_empty()
    }

    /// The rows of the set, for a vertex of this width.
    pub fn iter(self, width: u8) -> impl Iterator<Item = Row> + Clone {
        Row::all(width).filter(move |&row| self.contains(row))
    }

    /// How many rows the set holds, for a vertex of this width.
    pub fn count(self, width: u8) -> u32 {
        self.0.count_ones() >> (3 - width)
    }

    /// The rows in letters, for a vertex of this width.
    pub fn labels(self, width: u8) -> Vec<String> {
        self.iter(width).map(Row::label).collect()
    }
}

macro_rules! set_operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $bits:expr) => {
        impl std::ops::$trait for Rows {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($bits)
            }
        }
    };
}
set_operator!(BitAnd, bitand, |a, b| a & b);
set_operator!(BitOr, bitor, |a, b| a | b);
set_operator!(BitXor, bitxor, |a, b| a ^ b);
set_operator!(Sub, sub, |a, b| a & !b);
