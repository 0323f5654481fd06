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

    /// The row that gives these values to its columns.
    pub(crate) fn of(values: impl Iterator<Item = bool>) -> Self {
        let with_column =
            |row: Self, value: bool| Self { index: row.index << 1 | u8::from(!value), width: row.width + 1 };
        values.fold(Self { index: 0, width: 0 }, with_column)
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

    pub(crate) fn of(rows: impl Iterator<Item = Row>) -> Self {
        rows.fold(Self::NONE, |all, row| all | row.alone())
    }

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
    ($trait:ident::$method:ident, $assign_trait:ident::$assign_method:ident, |$a:ident, $b:ident| $bits:expr) => {
        impl std::ops::$trait for Rows {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($bits)
            }
        }

        impl std::ops::$assign_trait for Rows {
            #[inline(always)]
            fn $assign_method(&mut self, other: Self) {
                *self = std::ops::$trait::$method(*self, other);
            }
        }
    };
}
set_operator!(BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
set_operator!(BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
set_operator!(BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| a ^ b);
set_operator!(Sub::sub, SubAssign::sub_assign, |a, b| a & !b);
