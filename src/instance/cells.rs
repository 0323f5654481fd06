//! The cells of Fig. 2, shared by all vertices: one for each variable and each shared pair.
//!
//! Two vertices are neighbours exactly when a cell holds both, so the cells describe the instance
//! graph in space linear in the formula, while its edges can be quadratic.

use bytemuck::{Pod, Zeroable};

use super::{Columns, Vertex};
use crate::lists::Lists;
use crate::pack::{Packer, Unpacker};

const NO_CELL: u32 = u32::MAX;

/// A vertex in a cell, with the columns in which it has the cell's variables.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Member(u32);

impl Member {
    #[inline(always)]
    fn new(vertex: u32, columns: usize) -> Self {
        Self(vertex << 3 | columns as u32)
    }

    #[inline(always)]
    pub fn vertex(self) -> u32 {
        self.0 >> 3
    }

    #[inline(always)]
    pub fn columns(self) -> Columns {
        Columns(self.0 as u8 & 7)
    }
}

/// A variable's cell has the variable's index. The cells of pairs follow.
#[derive(Debug)]
pub(crate) struct Cells {
    /// Each cell's members, ascending by vertex.
    pub members: Lists<Member>,
    pairs: Vec<[u32; 3]>,
}

impl Cells {
    pub fn new(vertices: &[Vertex], variable_count: usize) -> Self {
        let occurrences = vertices.iter().zip(0..).flat_map(|(vertex, index)| {
            vertex.variables().iter().enumerate().map(move |(column, &variable)| (variable, Member::new(index, column)))
        });
        let members = Lists::grouped(variable_count, occurrences);
        let mut cells = Self { members, pairs: vec![[NO_CELL; 3]; vertices.len()] };
        let mut finder = PairFinder { seen: vec![0; variable_count], pairs: Vec::new(), shared: Vec::new() };
        for variable in 0..variable_count {
            finder.collect(vertices, cells.members.get(variable));
            finder.add_shared_pairs(&mut cells);
        }
        cells
    }

    /// The cell of these columns of a vertex. A pair that no other vertex shares has none.
    #[inline(always)]
    pub fn cell(&self, index: u32, vertex: &Vertex, columns: Columns) -> Option<usize> {
        let cell = match usize::from(columns.0) {
            single @ 0..3 => vertex.0[single],
            pair => self.pairs[index as usize][pair - 3],
        };
        (cell != NO_CELL).then_some(cell as usize)
    }

    pub fn pack(&self, packer: &mut Packer) {
        self.members.pack(packer);
        packer.put(&self.pairs);
    }

    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        Self { members: Lists::unpack(unpacker), pairs: unpacker.take() }
    }
}

/// Finds the shared pairs that start with one variable, by counting their second variables.
struct PairFinder {
    seen: Vec<u32>,
    pairs: Vec<(u32, Member)>,
    /// A second variable in the upper half and a member in the lower, so that they sort as plain numbers.
    shared: Vec<u64>,
}

impl PairFinder {
    fn collect(&mut self, vertices: &[Vertex], members: &[Member]) {
        self.pairs.clear();
        for member in members.iter().filter(|member| member.columns().0 < 2) {
            let first = usize::from(member.columns().0);
            let variables = vertices[member.vertex() as usize].variables();
            for (second, &variable) in variables.iter().enumerate().skip(first + 1) {
                // The pairs of columns (0, 1), (0, 2) and (1, 2) have the indices 3, 4 and 5.
                self.pairs.push((variable, Member::new(member.vertex(), 2 + first + second)));
            }
        }
    }

    fn add_shared_pairs(&mut self, cells: &mut Cells) {
        self.pairs.iter().for_each(|&(second, _)| self.seen[second as usize] += 1);
        self.shared.clear();
        let shared = self.pairs.iter().filter(|(second, _)| self.seen[*second as usize] > 1);
        self.shared.extend(shared.map(|&(second, member)| u64::from(second) << 32 | u64::from(member.0)));
        self.pairs.iter().for_each(|&(second, _)| self.seen[second as usize] = 0);

        self.shared.sort_unstable();
        for cell in self.shared.chunk_by(|a, b| a >> 32 == b >> 32) {
            for member in cell.iter().map(|&keyed| Member(keyed as u32)) {
                cells.pairs[member.vertex() as usize][usize::from(member.columns().0) - 3] = cells.members.len() as u32;
                cells.members.items.push(member);
            }
            cells.members.close();
        }
    }
}
