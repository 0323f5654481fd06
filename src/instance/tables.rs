//! What a run has to look up before its first step.
//!
//! On a large formula that takes too long for the page's main thread, so a worker makes the tables and sends them
//! with the instance. A run on an instance without them makes what it needs.

use std::sync::Arc;

use super::Instance;
use crate::input::{Formula, Literal};
use crate::lists::Lists;
use crate::pack::{Packer, Unpacker};

pub(super) struct Tables {
    pub degrees: Vec<u32>,
    occurrences: Arc<Occurrences>,
}

/// Which clauses each literal is in. A literal that is repeated in a clause counts once.
pub(crate) struct Occurrences {
    clauses_by_literal: Lists<u32>,
    /// How many distinct literals each clause has.
    pub clause_sizes: Vec<u32>,
}

#[inline(always)]
fn index_of(literal: Literal) -> usize {
    bytemuck::cast::<_, u32>(literal) as usize
}

impl Occurrences {
    fn new(formula: &Formula) -> Self {
        let literal_count = 2 * formula.variable_count();
        let mut last_clause = vec![u32::MAX; literal_count];
        let mut pairs = Vec::new();
        let mut clause_sizes = Vec::new();
        for (literals, clause) in formula.clauses().zip(0..) {
            let before = pairs.len();
            for index in literals.iter().map(|&literal| index_of(literal)) {
                if std::mem::replace(&mut last_clause[index], clause) != clause {
                    pairs.push((index as u32, clause));
                }
            }
            clause_sizes.push((pairs.len() - before) as u32);
        }
        Self { clauses_by_literal: Lists::grouped(literal_count, pairs.iter().copied()), clause_sizes }
    }

    /// The clauses that have the literal, ascending.
    #[inline(always)]
    pub fn of(&self, literal: Literal) -> &[u32] {
        self.clauses_by_literal.get(index_of(literal))
    }
}

impl Tables {
    pub fn unpack(unpacker: &mut Unpacker) -> Self {
        let degrees = unpacker.take();
        let occurrences = Occurrences { clauses_by_literal: Lists::unpack(unpacker), clause_sizes: unpacker.take() };
        Self { degrees, occurrences: Arc::new(occurrences) }
    }
}

impl Instance {
    /// The tables as bytes, which may follow those of [`Instance::pack`].
    #[doc(hidden)]
    pub fn pack_tables(&self) -> Vec<u8> {
        let degrees: Vec<u32> = self.indices().map(|vertex| self.degree(vertex)).collect();
        let occurrences = self.occurrences();
        let mut packer = Packer::default();
        packer.put(&degrees);
        occurrences.clauses_by_literal.pack(&mut packer);
        packer.put(&occurrences.clause_sizes);
        packer.finish()
    }

    pub(crate) fn occurrences(&self) -> Arc<Occurrences> {
        match &self.0.tables {
            Some(tables) => tables.occurrences.clone(),
            None => Arc::new(Occurrences::new(self.formula())),
        }
    }
}
