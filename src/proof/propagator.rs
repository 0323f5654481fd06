//! Part A's worklist with a trail, for the many trials of a search by cases.

use super::Step;
use crate::instance::{Columns, Instance, Rows, Shared, Values};
use crate::run::Application;

/// Clearing the needs of this many vertices costs as much as looking at one.
const CLEARED_PER_LOOK: u64 = 16;

struct Removal {
    vertex: u32,
    rows: Rows,
    /// The vertex that imposed it and the columns that it went by, unless it was assumed.
    cause: Option<(u32, Shared)>,
}

/// A moment that the propagator can return to.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    removals: usize,
    narrowed: usize,
}

/// Steps, with the rows of each vertex that must be gone for them to close their case.
pub(super) struct Derivation {
    pub steps: Vec<Step>,
    pub needs: Vec<Rows>,
}

pub(super) struct Propagator<'a> {
    instance: &'a Instance,
    rows: Vec<Rows>,
    in_scope: Vec<bool>,
    /// For each cell, the values that its members have been rid of.
    forbidden: Vec<Values>,
    narrowed: Vec<(usize, Values)>,
    removals: Vec<Removal>,
    /// How many times a vertex has been looked at.
    pub work: u64,
}

impl<'a> Propagator<'a> {
    /// Works on the vertices of `scope` alone.
    pub fn new(instance: &'a Instance, rows: Vec<Rows>, scope: &[u32]) -> Self {
        let mut in_scope = vec![false; rows.len()];
        scope.iter().for_each(|&vertex| in_scope[vertex as usize] = true);
        let forbidden = vec![Values::default(); instance.cells().members.len()];
        Self { instance, rows, in_scope, forbidden, narrowed: Vec::new(), removals: Vec::new(), work: 0 }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { removals: self.removals.len(), narrowed: self.narrowed.len() }
    }

    pub fn undo(&mut self, checkpoint: Checkpoint) {
        for Removal { vertex, rows, .. } in self.removals.drain(checkpoint.removals..) {
            self.rows[vertex as usize] |= rows;
        }
        for (cell, values) in self.narrowed.drain(checkpoint.narrowed..).rev() {
            self.forbidden[cell] = values;
        }
    }

    /// How many rows have gone since the checkpoint, with a narrow vertex counted as if of 8.
    pub fn removed_since(&self, checkpoint: Checkpoint) -> u64 {
        self.removals[checkpoint.removals..].iter().map(|removal| u64::from(removal.rows.0.count_ones())).sum()
    }

    /// Whether the variable is in scope and can still take both values.
    pub fn is_open(&self, variable: u32) -> bool {
        let members = self.instance.cells().members.get(variable as usize);
        self.forbidden[variable as usize] == Values::default()
            && members.iter().any(|member| self.in_scope[member.vertex() as usize])
    }

    /// Rids a cell's members of these values. Fails with a vertex that runs empty.
    fn forbid(&mut self, cell: usize, values: Values, source: Option<(u32, Columns)>) -> Result<(), u32> {
        self.narrowed.push((cell, self.forbidden[cell]));
        self.forbidden[cell].0 |= values.0;
        let members = self.instance.cells().members.get(cell);
        self.work += members.len() as u64;
        for member in members {
            let vertex = member.vertex();
            let target = member.columns();
            let rows = self.rows[vertex as usize] & target.rows_with(values);
            if !rows.is_empty() && self.in_scope[vertex as usize] {
                let cause = source.map(|(imposer, source)| (imposer, Shared { source, target }));
                self.removals.push(Removal { vertex, rows, cause });
                self.rows[vertex as usize] -= rows;
                if self.rows[vertex as usize].is_empty() {
                    return Err(vertex);
                }
            }
        }
        Ok(())
    }

    fn impose(&mut self, vertex: u32) -> Result<(), u32> {
        self.work += u64::from(Columns::COUNT);
        for columns in (0..Columns::COUNT).map(Columns) {
            let values = columns.forbidden_by(self.rows[vertex as usize]);
            if values != Values::default()
                && let Some(cell) = self.instance.cell(vertex, columns)
                && values.0 & !self.forbidden[cell].0 != 0
            {
                self.forbid(cell, values, Some((vertex, columns)))?;
            }
        }
        Ok(())
    }

    /// Goes breadth first, which keeps the chains short.
    fn spread(&mut self, mut next: usize) -> Result<(), u32> {
        while let Some(removal) = self.removals.get(next) {
            self.impose(removal.vertex)?;
            next += 1;
        }
        Ok(())
    }

    /// Runs Part A. Fails with a vertex that is empty.
    pub fn settle(&mut self, scope: &[u32]) -> Result<(), u32> {
        if let Some(&empty) = scope.iter().find(|&&vertex| self.rows[vertex as usize].is_empty()) {
            return Err(empty);
        }
        scope.iter().try_for_each(|&vertex| self.impose(vertex))?;
        self.spread(0)
    }

    /// Gives a variable a value, and propagates. Fails with a vertex that runs empty.
    pub fn assume(&mut self, variable: u32, value: bool) -> Result<(), u32> {
        let next = self.removals.len();
        let other_value = if value { Values::FALSE } else { Values::TRUE };
        self.forbid(variable as usize, other_value, None)?;
        self.spread(next)
    }

    /// The derivation that has no step, and needs this vertex to be empty.
    pub fn emptiness(&mut self, vertex: u32) -> Derivation {
        self.work += self.rows.len() as u64 / CLEARED_PER_LOOK;
        let mut needs = vec![Rows::NONE; self.rows.len()];
        needs[vertex as usize] = Rows::ALL;
        Derivation { steps: Vec::new(), needs }
    }

    /// Puts in front the applications since the checkpoint that it needs. Says whether it needs what was assumed since.
    pub fn extend_back(&self, derivation: &mut Derivation, checkpoint: Checkpoint) -> bool {
        let Derivation { steps, needs } = derivation;
        let mut earlier = Vec::new();
        let mut assumed = false;
        for &Removal { vertex: target, rows, cause } in self.removals[checkpoint.removals..].iter().rev() {
            let rows = rows & needs[target as usize];
            if rows.is_empty() {
                continue;
            }
            needs[target as usize] -= rows;
            if let Some((source, shared)) = cause {
                let unsupported = shared.source.rows_with(shared.target.allowed_by(rows));
                needs[source as usize] |= unsupported;
                earlier.push(Step::Apply(Application { source, target }));
            }
            assumed |= cause.is_none();
        }
        steps.splice(..0, earlier.into_iter().rev());
        assumed
    }
}
