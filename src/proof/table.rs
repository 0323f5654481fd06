//! The rows of a vertex that may be wider than three variables.

use super::limits::WIDTH;
use crate::instance::{Instance, Rows};

const WORDS: usize = (1 << WIDTH) / 64;

/// A set of rows on some variables. Rows are numbered as a vertex's are: 0 is all true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Table {
    variables: [u32; WIDTH],
    width: u8,
    rows: [u64; WORDS],
}

impl Table {
    /// The table with these rows.
    ///
    /// # Panics
    /// With more variables than [`WIDTH`], or a row that they do not have.
    pub fn new(variables: &[u32], rows: impl IntoIterator<Item = usize>) -> Self {
        let mut table = Self { variables: [0; WIDTH], width: variables.len() as u8, rows: [0; WORDS] };
        table.variables[..variables.len()].copy_from_slice(variables);
        for row in rows {
            assert!(row < table.capacity(), "the table has no such row");
            table.rows[row / 64] |= 1 << (row % 64);
        }
        table
    }

    /// These rows of a vertex.
    pub fn of(instance: &Instance, vertex: u32, rows: Rows) -> Self {
        Self::new(instance.vertex(vertex).variables(), rows.iter(instance.width(vertex)).map(|row| row.index.into()))
    }

    /// The table with every row.
    pub(crate) fn full(variables: &[u32]) -> Self {
        Self::new(variables, 0..1 << variables.len())
    }

    /// The table that gives one variable one value.
    pub(crate) fn fixing(variable: u32, value: bool) -> Self {
        Self::new(&[variable], [if value { 0 } else { 1 }])
    }

    /// The indices of its variables.
    pub fn variables(&self) -> &[u32] {
        &self.variables[..self.width.into()]
    }

    /// How many rows it has.
    pub fn count(&self) -> usize {
        self.rows.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// How many rows it could have.
    pub fn capacity(&self) -> usize {
        1 << self.width
    }

    /// Whether it has no row.
    pub fn is_empty(&self) -> bool {
        self.rows == [0; WORDS]
    }

    /// Whether it has this row.
    pub fn contains(&self, row: usize) -> bool {
        row < self.capacity() && self.rows[row / 64] >> (row % 64) & 1 == 1
    }

    /// Its rows, ascending.
    pub fn rows(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.capacity()).filter(|&row| self.contains(row))
    }

    /// The value that a row gives to the variable in this column.
    pub fn value(&self, row: usize, column: usize) -> bool {
        row >> (usize::from(self.width) - 1 - column) & 1 == 0
    }

    /// A row in letters, such as `TTF`.
    pub fn label(&self, row: usize) -> String {
        (0..self.width.into()).map(|column| if self.value(row, column) { 'T' } else { 'F' }).collect()
    }

    pub(crate) fn has(&self, variable: u32) -> bool {
        self.variables().contains(&variable)
    }

    pub(crate) fn shared_with(&self, other: &Self) -> Vec<u32> {
        self.variables().iter().copied().filter(|&variable| other.has(variable)).collect()
    }

    /// The variables of either table, ascending.
    pub(super) fn variables_with(&self, other: &Self) -> Vec<u32> {
        let mut both = [self.variables(), other.variables()].concat();
        both.sort_unstable();
        both.dedup();
        both
    }

    /// Turns a row of this table into a row on `onto`, in which the variables that it lacks are true.
    fn projection(&self, onto: &[u32]) -> impl Fn(usize) -> usize + use<> {
        let mut bits = [0; WIDTH];
        for (bit, variable) in bits.iter_mut().zip(self.variables().iter().rev()) {
            *bit = onto.iter().rev().position(|other| other == variable).map_or(0, |place| 1 << place);
        }
        let width = usize::from(self.width);
        move |row| (0..width).fold(0, |projected, place| projected | (bits[place] * (row >> place & 1)))
    }

    /// What the rows say about some of the table's variables.
    pub(crate) fn on(&self, variables: &[u32]) -> Self {
        Self::new(variables, self.rows().map(self.projection(variables)))
    }

    /// The one value that the rows give to a variable of the table, if they give just one.
    pub(crate) fn settled(&self, variable: u32) -> Option<bool> {
        let values = self.on(&[variable]);
        (values.count() == 1).then(|| values.contains(0))
    }

    /// `self ∇ target`.
    pub(crate) fn impose_on(&self, target: &Self) -> Self {
        let mut shared = [0; WIDTH];
        let mut width = 0;
        for &variable in self.variables().iter().filter(|&&variable| target.has(variable)) {
            shared[width] = variable;
            width += 1;
        }
        let allowed = self.on(&shared[..width]);
        let on_shared = target.projection(&shared[..width]);
        Self::new(target.variables(), target.rows().filter(|&row| allowed.contains(on_shared(row))))
    }

    /// What this table says that removes the same rows of the target as all of it: about one variable, if that will do.
    pub(crate) fn simplest_against(&self, target: &Self) -> Self {
        let shared = self.shared_with(target);
        let after = self.impose_on(target);
        let mut singles = shared.iter().map(|&variable| self.on(&[variable]));
        singles.find(|single| single.impose_on(target) == after).unwrap_or_else(|| self.on(&shared))
    }

    /// The agreeing pairs of rows, on the `kept` variables.
    pub(super) fn merge(&self, other: &Self, kept: &[u32]) -> Self {
        let shared = self.shared_with(other);
        // Each row as its values on the shared variables, and as its half of a merged row.
        let halves = |table: &Self| {
            let on_shared = table.projection(&shared);
            let on_kept = table.projection(kept);
            table.rows().map(|row| (on_shared(row), on_kept(row))).collect::<Vec<_>>()
        };
        let (left, right) = (halves(self), halves(other));
        let merged_rows = |&(values, half): &(usize, usize)| {
            let partners = right.iter().filter(move |&&(their_values, _)| their_values == values);
            partners.map(move |&(_, other_half)| half | other_half)
        };
        Self::new(kept, left.iter().flat_map(merged_rows))
    }
}
