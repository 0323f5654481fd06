//! The values that each variable has left (the paper's Fig. 3): the terms in which any two runs compare.
//!
//! A value is gone as soon as one vertex has no admissible row with it. In a steady state all the
//! vertices of a variable agree on that.

use bytemuck::{Pod, Zeroable};

use super::{Action, Halt, Run, Stop};
use crate::Deadline;
use crate::input::Literal;
use crate::instance::{Columns, Rows, Values};

/// The values that a variable has left: bit 0 is true, and bit 1 is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Domain(u8);

impl Domain {
    /// The variable is open.
    pub const BOTH: Self = Self(Values::TRUE.0 | Values::FALSE.0);

    /// The variable is fixed to this value.
    pub fn only(value: bool) -> Self {
        Self(if value { Values::TRUE.0 } else { Values::FALSE.0 })
    }

    /// Whether this value is left.
    pub fn allows(self, value: bool) -> bool {
        self.0 & Self::only(value).0 != 0
    }

    /// The value, if exactly one is left.
    pub fn value(self) -> Option<bool> {
        (self.allows(true) != self.allows(false)).then_some(self.allows(true))
    }

    fn in_column(column: Columns, rows: Rows) -> Self {
        Self(column.allowed_by(rows).0)
    }
}

impl Run {
    /// The values that each of the formula's variables has left at the current step, by index.
    ///
    /// The helpers that split long clauses are not the formula's, and are left out.
    pub fn domains(&self) -> Vec<Domain> {
        (0..self.instance().formula().variable_count()).map(|variable| self.domain(variable, None)).collect()
    }

    /// The literals on the formula's variables that the current step was the first to fix.
    pub fn fixed(&self) -> Vec<Literal> {
        let Some(event) = self.event() else { return Vec::new() };
        let instance = self.instance();
        let vertex = event.action.vertex();
        let newly_fixed = |&variable: &u32| {
            let index = variable as usize;
            let is_own = index < instance.formula().variable_count();
            if !is_own || self.domain(index, Some((vertex, event.removed))) != Domain::BOTH {
                return None;
            }
            let value = self.domain(index, None).value()?;
            Some(Literal::new(variable, !value))
        };
        instance.vertex(vertex).variables().iter().filter_map(newly_fixed).collect()
    }

    /// Goes forward towards a step, and stops at one that fixes a variable, chooses or backtracks.
    pub fn advance_to_value(&mut self, to: u64, out_of_time: Deadline) -> Halt {
        loop {
            let halt = self.advance(to, Stop::AtChange, out_of_time);
            let applied = self.event().is_some_and(|event| matches!(event.action, Action::Apply(_)));
            if halt != Halt::Stopped || !applied || !self.fixed().is_empty() {
                return halt;
            }
            if out_of_time() {
                return Halt::OutOfTime;
            }
        }
    }

    /// A variable's domain, as it would be if a vertex had the `restored` rows back.
    fn domain(&self, variable: usize, restored: Option<(u32, Rows)>) -> Domain {
        let mut domain = Domain::BOTH;
        for member in self.instance().cells().members.get(variable) {
            let back = restored.filter(|&(vertex, _)| vertex == member.vertex()).map_or(Rows::NONE, |(_, rows)| rows);
            domain.0 &= Domain::in_column(member.columns(), self.rows()[member.vertex() as usize] | back).0;
        }
        domain
    }
}
