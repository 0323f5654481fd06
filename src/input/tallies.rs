//! What the helpers of a count stand for.

use bytemuck::{Pod, Zeroable};

use super::{Formula, Literal};
use crate::pack::{Packer, Unpacker};

/// A helper that is true exactly if at least so many of a list's first literals are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Tally {
    /// The variable's index.
    pub helper: u32,
    /// Where its list starts among all the lists.
    pub start: u32,
    /// How many of the list's literals it counts.
    pub so_far: u32,
    pub at_least: u32,
    /// 1 if the last of those must be among the true ones.
    pub needs_last: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Tallies {
    pub literals: Vec<Literal>,
    /// Ascending by helper.
    pub tallies: Vec<Tally>,
}

impl Tallies {
    pub fn pack(&self, packer: &mut Packer) {
        packer.put(&self.literals);
        packer.put(&self.tallies);
    }

    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        Self { literals: unpacker.take(), tallies: unpacker.take() }
    }
}

impl Formula {
    /// If the variable with this index is a count's helper: its meaning, and the literals that it counts.
    pub(crate) fn tally(&self, variable: u32) -> Option<(Tally, &[Literal])> {
        let Tallies { literals, tallies } = &self.tallies;
        let tally = tallies[tallies.binary_search_by_key(&variable, |tally| tally.helper).ok()?];
        Some((tally, &literals[tally.start as usize..][..tally.so_far as usize]))
    }
}
