//! The six ways in which a vertex can meet another: one of its columns, or two (the paper's Fig. 2).

use super::{Row, Rows};

/// The rows in which each column is true (Appendix A).
const TRUE_IN: [u8; 3] = [0b0000_1111, 0b0011_0011, 0b0101_0101];
const POSITIONS: [&[usize]; 6] = [&[0], &[1], &[2], &[0, 1], &[0, 2], &[1, 2]];

/// The rows in which the columns take the joint value with this index.
const fn rows_with(columns: usize, value: usize) -> u8 {
    const fn column_is(position: usize, is_false: bool) -> u8 {
        if is_false { !TRUE_IN[position] } else { TRUE_IN[position] }
    }
    match *POSITIONS[columns] {
        [only] if value < 2 => column_is(only, value == 1),
        [first, second] => column_is(first, value & 2 != 0) & column_is(second, value & 1 != 0),
        _ => 0,
    }
}

/// Both directions of Appendix B as look-ups, since they are the innermost loop.
struct Tables {
    forbidden: [[u8; 256]; 6],
    rows: [[u8; 16]; 6],
}

static TABLES: Tables = {
    let mut tables = Tables { forbidden: [[0; 256]; 6], rows: [[0; 16]; 6] };
    let mut entry = 0;
    while entry < 6 * 256 * 4 {
        // Three nested loops in one, over the columns, the sets of rows and the joint values.
        let columns = entry / (256 * 4);
        let set = entry / 4 % 256;
        let value = entry % 4;
        let rows = rows_with(columns, value);
        if rows != 0 && rows & set as u8 == 0 {
            tables.forbidden[columns][set] |= 1 << value;
        }
        if set < 16 && set >> value & 1 == 1 {
            tables.rows[columns][set] |= rows;
        }
        entry += 1;
    }
    tables
};

/// One or two columns of a vertex's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Columns(pub(crate) u8);

/// A set of joint values of some [`Columns`], in the order T, F or TT, TF, FT, FF.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Values(pub(crate) u8);

impl Values {
    /// Of a single column.
    pub(crate) const TRUE: Self = Self(0b01);
    pub(crate) const FALSE: Self = Self(0b10);
}

impl Columns {
    /// How many there are. The three single columns come first, and then the three pairs.
    pub(crate) const COUNT: u8 = 6;

    /// The columns whose positions are the bits of `mask`, if they are one or two.
    #[inline(always)]
    pub fn from_mask(mask: u8) -> Option<Self> {
        const BY_MASK: [u8; 6] = [0, 1, 3, 2, 4, 5];
        BY_MASK.get(usize::from(mask).wrapping_sub(1)).map(|&index| Self(index))
    }

    /// Those of the six that a vertex of this width has.
    pub fn all(width: u8) -> impl Iterator<Item = Self> {
        (0..Self::COUNT)
            .map(Self)
            .filter(move |columns| columns.positions().iter().all(|&position| position < width.into()))
    }

    /// The positions of the columns, from 0.
    pub fn positions(self) -> &'static [usize] {
        POSITIONS[usize::from(self.0)]
    }

    /// The joint values that none of these rows gives to the columns.
    #[inline(always)]
    pub fn forbidden_by(self, rows: Rows) -> Values {
        Values(TABLES.forbidden[usize::from(self.0)][usize::from(rows.0)])
    }

    /// Whether these rows lack a value of some single column.
    #[inline(always)]
    pub(crate) fn any_fixed_by(rows: Rows) -> bool {
        let [first, second, third, ..] = &TABLES.forbidden;
        let set = usize::from(rows.0);
        first[set] | second[set] | third[set] != 0
    }

    /// The joint values that some of these rows give to the columns.
    pub fn allowed_by(self, rows: Rows) -> Values {
        Values(self.forbidden_by(Rows::NONE).0 & !self.forbidden_by(rows).0)
    }

    /// The rows that give the columns one of these values.
    #[inline(always)]
    pub fn rows_with(self, values: Values) -> Rows {
        Rows(TABLES.rows[usize::from(self.0)][usize::from(values.0 & 15)])
    }

    /// The values in letters, such as `TT` and `TF`.
    pub fn labels(self, values: Values) -> Vec<String> {
        let width = self.positions().len() as u8;
        Row::all(width).filter(|value| values.0 >> value.index & 1 == 1).map(Row::label).collect()
    }
}
