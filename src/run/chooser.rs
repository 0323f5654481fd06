//! Which row to choose next, once the state is steady.
//!
//! A vertex with one row is passed over: choosing that row would change nothing.

use super::Choice;
use crate::instance::{Instance, Rows};

/// Everything before `vertex`, and its rows before `row`, has been dealt with.
#[derive(Clone, Copy, Default)]
pub struct Chooser {
    vertex: u32,
    row: u8,
    removed_in_pass: bool,
}

impl Chooser {
    /// The first admissible row not dealt with, among the vertices that have several.
    pub fn first(&mut self, instance: &Instance, rows: &[Rows]) -> Option<Choice> {
        while let Some(admissible) = rows.get(self.vertex as usize) {
            let width = instance.width(self.vertex);
            if admissible.count(width) > 1
                && let Some(row) = admissible.iter(width).find(|row| row.index >= self.row)
            {
                return Some(Choice { vertex: self.vertex, row });
            }
            self.vertex += 1;
            self.row = 0;
        }
        None
    }

    /// The next root for `rooted`, which starts over until a whole pass has removed nothing.
    pub fn next_root(&mut self, instance: &Instance, rows: &[Rows]) -> Option<Choice> {
        let root = self.first(instance, rows);
        if root.is_some() || !self.removed_in_pass {
            return root;
        }
        *self = Self::default();
        self.first(instance, rows)
    }

    pub fn pass_over(&mut self, root: Choice) {
        self.row = root.row.index + 1;
    }

    pub fn note_removal(&mut self) {
        self.removed_in_pass = true;
    }
}
