//! The worklist schedule: only applications that remove a row.
//!
//! Invariant: once a cell's members have been gone through, none has a row with a value that the
//! cell forbids. A cell narrows at most four times, so Part A takes time linear in the formula.

use std::collections::VecDeque;
use std::ops::Range;

use super::Application;
use crate::instance::{Columns, Instance, Rows, Values};

#[derive(Clone)]
pub struct Worklist {
    forbidden: Vec<u8>,
    queue: VecDeque<u32>,
    queued: Vec<bool>,
    /// The vertex whose cells are being narrowed, and how many of its six are still to come.
    source: u32,
    cells_left: u8,
    /// The members of the cell that it narrowed last, as far as they have not been dealt with.
    members: Range<usize>,
    values: Values,
    pub members_checked: u64,
}

impl Worklist {
    pub fn new(instance: &Instance) -> Self {
        Self {
            forbidden: vec![0; instance.cells().members.len()],
            queue: instance.indices().collect(),
            queued: vec![true; instance.vertex_count()],
            source: 0,
            cells_left: 0,
            members: 0..0,
            values: Values::default(),
            members_checked: 0,
        }
    }

    /// The next application that removes a row. It stays the next until it no longer would.
    pub fn peek(&mut self, instance: &Instance, rows: &[Rows]) -> Option<Application> {
        loop {
            for member in &instance.cells().members.items[self.members.clone()] {
                let target = member.vertex();
                if !(rows[target as usize] & member.columns().rows_with(self.values)).is_empty() {
                    return Some(Application { source: self.source, target });
                }
                self.members.start += 1;
            }
            self.narrow_next_cell(instance, rows)?;
        }
    }

    #[inline(always)]
    fn narrow_next_cell(&mut self, instance: &Instance, rows: &[Rows]) -> Option<()> {
        loop {
            while self.cells_left == 0 {
                self.source = self.queue.pop_front()?;
                self.queued[self.source as usize] = false;
                // It takes two missing rows to forbid a value.
                self.cells_left = if rows[self.source as usize].0.count_zeros() < 2 { 0 } else { Columns::COUNT };
            }
            self.cells_left -= 1;
            let columns = Columns(self.cells_left);
            let values = columns.forbidden_by(rows[self.source as usize]);
            if let Some(cell) = instance.cell(self.source, columns)
                && values.0 & !self.forbidden[cell] != 0
            {
                self.forbidden[cell] |= values.0;
                self.members = instance.cells().members.range(cell);
                self.values = values;
                self.members_checked += self.members.len() as u64 - 1;
                return Some(());
            }
        }
    }

    pub fn note_removal(&mut self, vertex: u32) {
        if !std::mem::replace(&mut self.queued[vertex as usize], true) {
            self.queue.push_back(vertex);
        }
    }

    pub fn stop(&mut self) {
        while let Some(vertex) = self.queue.pop_front() {
            self.queued[vertex as usize] = false;
        }
        self.cells_left = 0;
        self.members = 0..0;
    }

    /// Widens a vertex's cells again. In a steady state all members of a cell forbid the same values.
    pub fn restore(&mut self, instance: &Instance, vertex: u32, steady: Rows) {
        for columns in (0..Columns::COUNT).map(Columns) {
            if let Some(cell) = instance.cell(vertex, columns) {
                self.forbidden[cell] = columns.forbidden_by(steady).0;
            }
        }
    }
}
