//! The statement that each clause came from, for showing a vertex in its author's words.

use std::ops::Range;

use super::Formula;
use crate::lists::Lists;
use crate::pack::{Packer, Unpacker};

/// One of the parts that a formula's top-level "and"s join.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement<'a> {
    /// As it was typed, with each variable as its number in braces: `{1} xor {2}`.
    pub template: &'a str,
    /// The indices of the clauses that it became.
    pub clauses: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Statements {
    /// Empty for one that is too long to show.
    templates: Lists<u8>,
    /// Where each one's clauses end.
    ends: Vec<u32>,
}

impl Statements {
    pub fn push(&mut self, template: &str, end: u32) {
        self.templates.push(template.as_bytes());
        self.ends.push(end);
    }

    pub fn pack(&self, packer: &mut Packer) {
        self.templates.pack(packer);
        packer.put(&self.ends);
    }

    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        Self { templates: Lists::unpack(unpacker), ends: unpacker.take() }
    }
}

impl Formula {
    /// The statement that the clause with this index came from. Only the direct encoding keeps statements.
    pub fn statement(&self, clause: usize) -> Option<Statement<'_>> {
        let Statements { templates, ends } = &self.statements;
        let index = ends.partition_point(|&end| end as usize <= clause);
        let end = *ends.get(index)? as usize;
        let start = index.checked_sub(1).map_or(0, |before| ends[before] as usize);
        let template = str::from_utf8(templates.get(index)).ok().filter(|template| !template.is_empty())?;
        Some(Statement { template, clauses: start..end })
    }
}
