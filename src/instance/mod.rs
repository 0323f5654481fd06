//! The instance: a formula's clausal partition and its graph. Nothing here changes during a run.
//!
//! Vertices are known by index, from 0. The paper's d₁ is vertex 0.

mod cells;
mod columns;
mod graph;
mod partition;
mod rows;
mod tables;

use std::sync::Arc;

pub(crate) use cells::{Cells, Member};
pub use columns::{Columns, Values};
pub use graph::InstanceGraph;
pub use partition::Vertex;
pub use rows::{Row, Rows};
pub(crate) use tables::Occurrences;

use crate::input::{self, Encoding, Formula, Grammar, InputError};
use crate::lists::Lists;
use crate::pack::{Packer, Receiver};
use partition::Partition;
use tables::Tables;

/// A formula, ready to run. Cloning is cheap: clones share their data.
#[derive(Clone)]
pub struct Instance(Arc<Data>);

struct Data {
    formula: Formula,
    partition: Partition,
    cells: Cells,
    tables: Option<Tables>,
}

/// Where the variables that two neighbours share stand in each of their tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shared {
    /// The columns in the first vertex.
    pub source: Columns,
    /// The columns in the second.
    pub target: Columns,
}

/// A clause of a vertex: one of the paper's explicit constraints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constraint {
    /// The index of the formula's clause that this is, or is a piece of.
    pub clause: usize,
    /// The one row that falsifies it.
    pub row: Row,
}

impl Instance {
    /// Reduces the formula to 3SAT and partitions it. Fails if that gives too many clauses.
    pub fn new(formula: Formula) -> Result<Self, InputError> {
        let partition = partition::partition(&formula)?;
        let cells = Cells::new(&partition.vertices, partition.variable_count);
        Ok(Self(Arc::new(Data { formula, partition, cells, tables: None })))
    }

    /// Reads a formula with [`input::read`] and builds its instance.
    pub fn read(bytes: &[u8]) -> Result<Self, InputError> {
        Self::new(input::read(bytes)?)
    }

    /// Reads a formula with [`input::read_with`] and builds its instance.
    pub fn read_with(bytes: &[u8], encoding: Encoding) -> Result<Self, InputError> {
        Self::new(input::read_with(bytes, encoding)?)
    }

    /// Without captions, since a sheet's comments may hold its answers.
    pub(crate) fn read_for_exercise(text: &str, encoding: Encoding, grammar: Grammar) -> Result<Self, InputError> {
        let read = input::read_decoded(&input::decode(text.as_bytes())?, encoding, grammar);
        let mut formula = read.map_err(|(error, _)| error)?;
        formula.drop_captions();
        Self::new(formula)
    }

    /// The formula, as it was before the reduction.
    pub fn formula(&self) -> &Formula {
        &self.0.formula
    }

    /// The number of variables, all helpers included.
    pub fn variable_count(&self) -> usize {
        self.0.partition.variable_count
    }

    /// The index of the variable with this number, if there is one.
    pub(crate) fn variable_numbered(&self, number: u32) -> Option<u32> {
        let index = self.formula().variable(number);
        ((index as usize) < self.variable_count() && self.formula().number(index) == number).then_some(index)
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.0.partition.vertices.len()
    }

    /// The index of every vertex.
    pub fn indices(&self) -> std::ops::Range<u32> {
        0..self.vertex_count() as u32
    }

    /// The vertex with this index.
    #[inline(always)]
    pub fn vertex(&self, index: u32) -> &Vertex {
        &self.0.partition.vertices[index as usize]
    }

    /// The number of variables of a vertex.
    pub fn width(&self, vertex: u32) -> u8 {
        self.vertex(vertex).width()
    }

    /// Each vertex's admissible rows before any application.
    pub fn initial(&self) -> &[Rows] {
        &self.0.partition.initial
    }

    /// The clauses of a vertex, in the formula's order.
    pub fn constraints(&self, vertex: u32) -> impl Iterator<Item = Constraint> {
        let width = self.width(vertex);
        let unpacked =
            move |&word: &u32| Constraint { clause: word as usize >> 3, row: Row { index: word as u8 & 7, width } };
        self.0.partition.clauses.get(vertex as usize).iter().map(unpacked)
    }

    /// The index of the formula's first empty clause, which belongs to no vertex.
    pub fn empty_clause(&self) -> Option<usize> {
        self.0.partition.empty_clause
    }

    /// The columns that two vertices share, or `None` if they are not neighbours.
    #[inline(always)]
    pub fn shared(&self, source: u32, target: u32) -> Option<Shared> {
        if source == target {
            return None;
        }
        let (mut in_source, mut in_target) = (0, 0);
        let target = self.vertex(target).0;
        for (column, variable) in self.vertex(source).variables().iter().enumerate() {
            let matches = u8::from(target[0] == *variable)
                | u8::from(target[1] == *variable) << 1
                | u8::from(target[2] == *variable) << 2;
            in_source |= u8::from(matches != 0) << column;
            in_target |= matches;
        }
        Some(Shared { source: Columns::from_mask(in_source)?, target: Columns::from_mask(in_target)? })
    }

    /// The indices of the variables that two vertices share, ascending.
    pub fn shared_variables(&self, first: u32, second: u32) -> impl Iterator<Item = u32> {
        let variables = self.vertex(first).variables().iter().copied();
        variables.filter(move |variable| self.vertex(second).variables().contains(variable))
    }

    #[inline(always)]
    pub(crate) fn cells(&self) -> &Cells {
        &self.0.cells
    }

    #[inline(always)]
    pub(crate) fn cell(&self, vertex: u32, columns: Columns) -> Option<usize> {
        self.cells().cell(vertex, self.vertex(vertex), columns)
    }

    pub(crate) fn members(&self, vertex: u32, columns: Columns) -> &[Member] {
        self.cell(vertex, columns).map_or(&[], |cell| self.cells().members.get(cell))
    }

    /// The instance as bytes that only [`Instance::unpack`] of this same build can read.
    #[doc(hidden)]
    pub fn pack(&self) -> Vec<u8> {
        let Data { formula, partition, cells, .. } = &*self.0;
        let mut packer = Packer::default();
        formula.pack(&mut packer);
        packer.put(&partition.vertices);
        packer.put(&partition.initial);
        partition.clauses.pack(&mut packer);
        packer.put(partition.empty_clause.as_slice());
        packer.put(&[partition.variable_count]);
        cells.pack(&mut packer);
        packer.finish()
    }

    #[doc(hidden)]
    pub fn unpack(bytes: &[u8]) -> Option<Self> {
        let mut receiver = Receiver::new(bytes.len());
        receiver.receive(bytes);
        Self::received(receiver)
    }

    pub(crate) fn received(receiver: Receiver) -> Option<Self> {
        let unpacker = &mut receiver.finish()?;
        let formula = Formula::unpack(unpacker);
        let partition = Partition {
            vertices: unpacker.take(),
            initial: unpacker.take(),
            clauses: Lists::unpack(unpacker),
            empty_clause: unpacker.take().pop(),
            variable_count: unpacker.take()[0],
        };
        let cells = Cells::unpack(unpacker);
        let tables = unpacker.has_another_pack().then(|| Tables::unpack(unpacker));
        Some(Self(Arc::new(Data { formula, partition, cells, tables })))
    }
}
