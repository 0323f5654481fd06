//! The clausal partition: clauses grouped by their set of variables, in order of first appearance.

use bytemuck::{Pod, Zeroable};
use rustc_hash::FxHashMap;

use super::{Row, Rows};
use crate::input::{Formula, InputError, Literal, ShortClause, reduce};
use crate::lists::Lists;

const NO_VARIABLE: u32 = u32::MAX;

/// The variables of one element of the partition.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct Vertex(pub(super) [u32; 3]);

impl Vertex {
    /// How many variables the vertex has: 1, 2 or 3.
    #[inline(always)]
    pub fn width(&self) -> u8 {
        3 - u8::from(self.0[1] == NO_VARIABLE) - u8::from(self.0[2] == NO_VARIABLE)
    }

    /// The indices of its variables, ascending.
    #[inline(always)]
    pub fn variables(&self) -> &[u32] {
        &self.0[..self.width().into()]
    }

    /// The clause on these variables that excludes the row.
    pub fn clause_against(&self, row: Row) -> impl Iterator<Item = Literal> {
        let columns = self.variables().iter().enumerate();
        columns.map(move |(column, &variable)| Literal::new(variable, row.value(column)))
    }

    /// The clauses on these variables that leave just these rows.
    pub(crate) fn clauses_leaving(&self, rows: Rows) -> impl Iterator<Item = impl Iterator<Item = Literal>> {
        (Rows::ALL - rows).iter(self.width()).map(|row| self.clause_against(row))
    }
}

pub(super) struct Partition {
    pub vertices: Vec<Vertex>,
    pub initial: Vec<Rows>,
    /// For each vertex, its clauses: the index in the formula, above three bits for the row excluded.
    pub clauses: Lists<u32>,
    pub empty_clause: Option<usize>,
    pub variable_count: usize,
}

pub(super) fn partition(formula: &Formula) -> Result<Partition, InputError> {
    let mut placed = Vec::with_capacity(formula.clauses().len());
    let mut empty_clause = None;
    let variable_count = reduce(formula, |ShortClause { literals, origin }| match literals {
        [] => _ = empty_clause.get_or_insert(origin),
        _ => {
            let (vertex, row) = falsifying_row(literals);
            placed.push((vertex, (origin as u32) << 3 | u32::from(row.index)));
        }
    })?;

    let mut indices = FxHashMap::with_capacity_and_hasher(placed.len(), Default::default());
    let mut vertices = Vec::new();
    let mut initial = Vec::new();
    let mut grouped = Vec::with_capacity(placed.len());
    for (vertex, clause) in placed {
        let index = *indices.entry(vertex).or_insert(vertices.len() as u32);
        if index as usize == vertices.len() {
            vertices.push(vertex);
            initial.push(Rows::ALL);
        }
        initial[index as usize] -= Row { index: clause as u8 & 7, width: vertex.width() }.alone();
        grouped.push((index, clause));
    }
    drop(indices);
    let clauses = Lists::grouped(vertices.len(), grouped.iter().copied());
    Ok(Partition { vertices, initial, clauses, empty_clause, variable_count })
}

#[inline(always)]
fn falsifying_row(literals: &[Literal]) -> (Vertex, Row) {
    let width = literals.len() as u8;
    let mut variables = [NO_VARIABLE; 3];
    let mut index = 0;
    for literal in literals {
        let column = literals.iter().filter(|other| other.variable() < literal.variable()).count();
        variables[column] = literal.variable();
        index |= u8::from(!literal.is_negated()) << (width - 1 - column as u8);
    }
    (Vertex(variables), Row { index, width })
}
