//! ∇ between the tables of all sets that may be held, in rounds.
//!
//! Two tables agree if each agrees with the table of the variables that they share. So there is a
//! table for every smaller set too, and ∇ runs only between sets that differ by one variable.
//!
//! Invariant: after round r a row is gone exactly if, holding it, one can catch the liar within r
//! questions. Round 0 removes the rows that falsify a clause. Each later round removes those from
//! which one question leads only to rows that are gone, and then every row that contains one of them.

use super::level::Level;
use super::sets::Sets;
use super::table::Table;
use super::{Stop, WIDEST};
use crate::{Deadline, Instance, Row};

/// Progress is reported, and the deadline checked, once for this many changed tables.
const TABLES_PER_REPORT: usize = 1 << 14;

pub struct Rounds<'a, S> {
    sets: &'a S,
    /// By size.
    levels: Vec<Level>,
    deadline: Deadline<'a>,
    progress: &'a dyn Fn(f64),
    tables_since_report: usize,
    /// Whether a round is cut short at the first empty table. Most of a refutation's work would come after it.
    stops_at_empty: bool,
}

/// Calls a method with the size as a constant, which unrolls the loops over columns and words.
macro_rules! with_size {
    ($rounds:ident.$method:ident($size:expr)) => {
        match $size {
            1 => $rounds.$method::<1>(),
            2 => $rounds.$method::<2>(),
            3 => $rounds.$method::<3>(),
            4 => $rounds.$method::<4>(),
            5 => $rounds.$method::<5>(),
            6 => $rounds.$method::<6>(),
            7 => $rounds.$method::<7>(),
            _ => $rounds.$method::<WIDEST>(),
        }
    };
}

/// A vertex's row as a [`Table`] numbers it.
fn index_of(row: Row) -> usize {
    (0..row.width.into()).map(|column| usize::from(row.value(column)) << column).sum()
}

impl<'a, S: Sets> Rounds<'a, S> {
    /// Makes round 0. `progress` is told what share of the largest tables' rows has gone.
    pub fn start(
        instance: &Instance,
        sets: &'a S,
        deadline: Deadline<'a>,
        progress: &'a dyn Fn(f64),
    ) -> Result<Self, Stop> {
        let mut levels: Vec<Level> = (0..=sets.largest()).map(|size| Level::full(sets.count(size), size)).collect();
        if instance.empty_clause().is_some() {
            levels[0].narrow(0, 0, Table::default());
        }
        for (vertex, rows) in instance.indices().map(|index| instance.vertex(index)).zip(instance.initial()) {
            let set = sets.index(vertex.variables()).expect("a vertex's variables may be held together");
            let size = vertex.variables().len();
            levels[size].narrow(set, size, Table::of(rows.iter(vertex.width()).map(index_of)));
        }
        let mut rounds = Self { sets, levels, deadline, progress, tables_since_report: 0, stops_at_empty: false };
        rounds.report()?;
        rounds.narrow_larger_sets()?;
        Ok(rounds)
    }

    /// Makes the next round.
    pub fn advance(&mut self) -> Result<(), Stop> {
        self.levels[0].forget_changes();
        // Upwards, so that no table passes on what it has lost in this same round.
        for size in 1..self.levels.len() {
            with_size!(self.impose_from(size))?;
        }
        self.narrow_larger_sets()
    }

    pub fn is_steady(&self) -> bool {
        self.levels.iter().all(|level| level.changed.is_empty())
    }

    /// Goes on until nothing changes, and counts the rows left in the largest tables: 0 once any table is empty.
    pub fn finish(mut self) -> Result<u64, Stop> {
        self.stops_at_empty = true;
        while !self.levels.iter().any(|level| level.has_empty_table) {
            if self.is_steady() {
                return Ok(self.rows());
            }
            self.advance()?;
        }
        Ok(0)
    }

    fn rows(&self) -> u64 {
        self.levels[self.sets.largest()].rows
    }

    /// The sets of this size whose tables the latest round has changed, with those tables.
    pub fn changes(&self, size: usize) -> impl Iterator<Item = (usize, Table)> {
        let level = &self.levels[size];
        level.changed.iter().map(move |&set| (set as usize, level.table(set as usize, size)))
    }

    fn narrow_larger_sets(&mut self) -> Result<(), Stop> {
        (1..self.levels.len()).try_for_each(|size| with_size!(self.impose_on(size)))
    }

    /// Imposes each changed table of this size on the tables with one variable less.
    fn impose_from<const SIZE: usize>(&mut self) -> Result<(), Stop> {
        for at in 0..self.levels[SIZE].changed.len() {
            self.count_table()?;
            let set = self.levels[SIZE].changed[at] as usize;
            let table = self.levels[SIZE].table(set, SIZE);
            let below = &mut self.levels[SIZE - 1];
            self.sets.each_smaller(set, SIZE, |smaller, column| {
                below.narrow(smaller, SIZE - 1, table.without(column, SIZE));
            });
        }
        self.levels[SIZE].forget_changes();
        Ok(())
    }

    /// Imposes on the tables of this size each changed table with one variable less.
    fn impose_on<const SIZE: usize>(&mut self) -> Result<(), Stop> {
        for at in 0..self.levels[SIZE - 1].changed.len() {
            if self.stops_at_empty && self.levels[SIZE - 1].has_empty_table {
                break;
            }
            self.count_table()?;
            let set = self.levels[SIZE - 1].changed[at] as usize;
            let table = self.levels[SIZE - 1].table(set, SIZE - 1);
            let allowed: [Table; SIZE] = std::array::from_fn(|column| table.with(column, SIZE));
            let level = &mut self.levels[SIZE];
            self.sets.each_larger(set, SIZE - 1, |larger, column| level.narrow(larger, SIZE, allowed[column]));
        }
        Ok(())
    }

    #[inline(always)]
    fn count_table(&mut self) -> Result<(), Stop> {
        self.tables_since_report += 1;
        if self.tables_since_report < TABLES_PER_REPORT { Ok(()) } else { self.report() }
    }

    fn report(&mut self) -> Result<(), Stop> {
        self.tables_since_report = 0;
        let largest = self.sets.largest();
        let all_rows = (self.sets.count(largest) << largest).max(1);
        (self.progress)(1.0 - self.rows() as f64 / all_rows as f64);
        if (self.deadline)() { Err(Stop::OutOfTime) } else { Ok(()) }
    }
}
