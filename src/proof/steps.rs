//! What a proof is made of.

use super::{Flaw, check};
use crate::instance::Instance;
use crate::run::{Application, Choice};

/// One step of a proof. A list of steps ends in a split, or with an empty vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Keeps this row alone. It comes first, and only in the proof that the row is in no model.
    Suppose(Choice),
    /// `source ∇ target`, which must remove a row.
    Apply(Application),
    /// Replaces two vertices by one, with the next index that its case has not used.
    Merge {
        /// One vertex.
        first: u32,
        /// The other.
        second: u32,
        /// The indices of the variables that are kept, ascending.
        variables: Vec<u32>,
    },
    /// Tries a variable both ways.
    Split {
        /// The variable's index.
        variable: u32,
        /// The steps where it is true, and those where it is false.
        cases: [Vec<Step>; 2],
    },
}

/// The values of a split's cases, in their order.
pub(super) const VALUES: [bool; 2] = [true, false];

/// Calls `visit` on every step, in the order in which they are told.
pub(super) fn each_step(steps: &[Step], visit: &mut dyn FnMut(&Step)) {
    for step in steps {
        visit(step);
        if let Step::Split { cases, .. } = step {
            cases.iter().for_each(|case| each_step(case, visit));
        }
    }
}

/// How large a proof is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Size {
    /// The cases that end in an empty vertex: one more than the splits.
    pub cases: usize,
    /// The merges.
    pub merges: usize,
    /// The applications of ∇.
    pub applications: usize,
    /// The most variables that a merge keeps.
    pub width: usize,
}

impl Size {
    /// What a reader pays for a case, in applications.
    pub(super) const CASE_EFFORT: usize = 3;

    pub(super) fn of(steps: &[Step]) -> Self {
        let mut size = Self { cases: 1, ..Self::default() };
        each_step(steps, &mut |step| match step {
            Step::Suppose(_) => {}
            Step::Apply(_) => size.applications += 1,
            Step::Merge { variables, .. } => {
                size.merges += 1;
                size.width = size.width.max(variables.len());
            }
            Step::Split { .. } => size.cases += 1,
        });
        size
    }

    /// How hard the proof is to follow, in applications. A merge costs half the rows of the widest table.
    pub(super) fn effort(self) -> usize {
        let widest_rows = 1 << self.width.max(2);
        self.applications + Self::CASE_EFFORT * self.cases + self.merges * widest_rows / 2
    }
}

/// Steps that have passed [`check`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof(Vec<Step>);

impl Proof {
    /// Checks the steps.
    pub fn new(instance: &Instance, steps: Vec<Step>) -> Result<Self, Flaw> {
        check(instance, &steps).map(|()| Self(steps))
    }

    /// The steps, which start from the vertices' initial rows.
    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    /// How large it is.
    pub fn size(&self) -> Size {
        Size::of(&self.0)
    }
}
