//! The tables of one case, which steps change and which can be put back.

use std::collections::VecDeque;

use super::{Step, Table};
use crate::instance::Instance;
use crate::run::{Application, Choice};

/// A moment that the board can return to.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    changes: usize,
    vertices: usize,
    emptied: Option<u32>,
}

pub(super) struct Board<'a> {
    pub instance: &'a Instance,
    /// `None` for a vertex that has been merged away or set aside.
    tables: Vec<Option<Table>>,
    /// For each variable, the vertices that have or had it.
    holders: Vec<Vec<u32>>,
    /// Each change, with the table from before it.
    changes: Vec<(u32, Table)>,
    /// The first vertex to run empty.
    pub emptied: Option<u32>,
    /// How many tables have been worked out.
    pub work: u64,
}

impl<'a> Board<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let holders = vec![Vec::new(); instance.variable_count()];
        let mut board = Self { instance, tables: Vec::new(), holders, changes: Vec::new(), emptied: None, work: 0 };
        for (vertex, &rows) in instance.indices().zip(instance.initial()) {
            board.add(Table::of(instance, vertex, rows));
        }
        board
    }

    pub fn is_closed(&self) -> bool {
        self.emptied.is_some() || self.instance.empty_clause().is_some()
    }

    pub fn get(&self, vertex: u32) -> Option<&Table> {
        self.tables.get(vertex as usize)?.as_ref()
    }

    pub fn table(&self, vertex: u32) -> Table {
        *self.get(vertex).expect("steps name vertices that are on the board")
    }

    /// The index that the next merge gives.
    pub fn next_index(&self) -> u32 {
        self.tables.len() as u32
    }

    pub fn vertices(&self) -> impl Iterator<Item = u32> {
        (0..self.next_index()).filter(|&vertex| self.get(vertex).is_some())
    }

    pub fn holders(&self, variable: u32) -> impl Iterator<Item = u32> {
        self.holders[variable as usize].iter().copied().filter(|&vertex| self.get(vertex).is_some())
    }

    /// Whether some vertex allows the variable both values.
    pub fn is_open(&self, variable: u32) -> bool {
        self.holders(variable).any(|vertex| self.table(vertex).settled(variable).is_none())
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { changes: self.changes.len(), vertices: self.tables.len(), emptied: self.emptied }
    }

    pub fn changed_since(&self, checkpoint: Checkpoint) -> impl Iterator<Item = u32> {
        self.changes[checkpoint.changes..]
            .iter()
            .map(|&(vertex, _)| vertex)
            .chain(checkpoint.vertices as u32..self.next_index())
    }

    pub fn undo(&mut self, checkpoint: Checkpoint) {
        for (vertex, table) in self.changes.drain(checkpoint.changes..).rev() {
            self.tables[vertex as usize] = Some(table);
        }
        for table in self.tables.drain(checkpoint.vertices..).flatten() {
            table.variables().iter().for_each(|&variable| _ = self.holders[variable as usize].pop());
        }
        self.emptied = checkpoint.emptied;
    }

    fn add(&mut self, table: Table) {
        let vertex = self.next_index();
        table.variables().iter().for_each(|&variable| self.holders[variable as usize].push(vertex));
        self.tables.push(Some(table));
        if table.is_empty() {
            self.emptied.get_or_insert(vertex);
        }
    }

    pub fn set_aside(&mut self, vertex: u32) -> Table {
        let table = self.table(vertex);
        self.changes.push((vertex, table));
        self.tables[vertex as usize] = None;
        table
    }

    fn impose(&mut self, source: &Table, target: u32) -> bool {
        self.work += 1;
        let before = self.table(target);
        let after = source.impose_on(&before);
        if after != before {
            self.changes.push((target, before));
            self.tables[target as usize] = Some(after);
            if after.is_empty() {
                self.emptied.get_or_insert(target);
            }
        }
        after != before
    }

    /// Opens a case of a split.
    pub fn assume(&mut self, variable: u32, value: bool) {
        for vertex in self.holders(variable).collect::<Vec<_>>() {
            self.impose(&Table::fixing(variable, value), vertex);
        }
    }

    /// Makes a step that is no split. Returns `false` for an application that removes nothing.
    pub fn play(&mut self, step: &Step) -> bool {
        match *step {
            Step::Apply(Application { source, target }) => return self.impose(&self.table(source), target),
            Step::Suppose(Choice { vertex, row }) => {
                self.impose(&Table::of(self.instance, vertex, row.alone()), vertex);
            }
            Step::Merge { first, second, ref variables } => {
                self.work += 1;
                let merged = self.set_aside(first).merge(&self.set_aside(second), variables);
                self.add(merged);
            }
            Step::Split { .. } => unreachable!("the cases of a split are played one at a time"),
        }
        true
    }

    pub fn neighbours(&self, vertex: u32) -> Vec<u32> {
        let table = self.table(vertex);
        let mut found: Vec<u32> = table.variables().iter().flat_map(|&variable| self.holders(variable)).collect();
        found.sort_unstable();
        found.dedup();
        found.retain(|&other| other != vertex);
        found
    }

    /// Applies ∇ outwards from the `sources`, until nothing changes or a vertex is empty.
    pub fn propagate(&mut self, sources: Vec<u32>, steps: &mut Vec<Step>) {
        let mut queue = VecDeque::from(sources);
        while let Some(source) = queue.pop_front() {
            for target in self.neighbours(source) {
                if self.is_closed() {
                    return;
                }
                let step = Step::Apply(Application { source, target });
                if self.play(&step) {
                    steps.push(step);
                    if !queue.contains(&target) {
                        queue.push_back(target);
                    }
                }
            }
        }
    }
}
