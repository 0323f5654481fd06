//! The checker. It replays a proof on plain lists of values, and uses none of the finders' code.
//!
//! Every model that fits the case in hand has a row in every table. No step changes that, so a case
//! with an empty table has no model.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::rc::Rc;

use super::Step;
use crate::instance::{Instance, Row};
use crate::run::{Application, Choice};

/// Why some steps are no proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flaw {
    /// A step names a vertex that does not exist, or no longer does.
    NoSuchVertex,
    /// A supposition is not first, or a split is not last.
    OutOfPlace,
    /// An application removes no row.
    RemovesNothing,
    /// A merge keeps a variable that neither vertex has.
    NoSuchVariable,
    /// A case ends with no vertex empty.
    OpenCase,
}

impl fmt::Display for Flaw {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::NoSuchVertex => "A step names a vertex that is not there.",
            Self::OutOfPlace => "A supposition is not first, or a split is not last.",
            Self::RemovesNothing => "An application removes no row.",
            Self::NoSuchVariable => "A merge keeps a variable that neither vertex has.",
            Self::OpenCase => "A case ends with no vertex empty.",
        })
    }
}

impl std::error::Error for Flaw {}

/// Variables with their values.
type Assignment = Vec<(u32, bool)>;
type Relation = BTreeSet<Assignment>;

fn agree(first: &Assignment, second: &Assignment) -> bool {
    first.iter().all(|&(variable, value)| !second.contains(&(variable, !value)))
}

#[derive(Clone)]
struct Case<'a> {
    instance: &'a Instance,
    /// What the splits above have set. It is applied whenever a vertex is read.
    given: Assignment,
    /// The vertices that steps have made or changed. One that has been merged away is `None`.
    changed: BTreeMap<u32, Option<Rc<Relation>>>,
    next_index: u32,
}

impl Case<'_> {
    fn assignment(&self, vertex: u32, row: Row) -> Assignment {
        let variables = self.instance.vertex(vertex).variables().iter();
        variables.enumerate().map(|(column, &variable)| (variable, row.value(column))).collect()
    }

    fn rows(&self, vertex: u32) -> Result<Relation, Flaw> {
        let mut rows = match self.changed.get(&vertex) {
            Some(Some(rows)) => Relation::clone(rows),
            None if self.instance.indices().contains(&vertex) => Row::all(self.instance.width(vertex))
                .filter(|&row| self.instance.constraints(vertex).all(|clause| clause.row != row))
                .map(|row| self.assignment(vertex, row))
                .collect(),
            _ => return Err(Flaw::NoSuchVertex),
        };
        rows.retain(|row| agree(row, &self.given));
        Ok(rows)
    }

    /// Keeps the vertex's rows that agree with one of `others`, and says whether any went.
    fn narrow(&mut self, vertex: u32, others: &Relation) -> Result<bool, Flaw> {
        let mut rows = self.rows(vertex)?;
        let before = rows.len();
        rows.retain(|row| others.iter().any(|other| agree(row, other)));
        let narrowed = rows.len() < before;
        self.changed.insert(vertex, Some(rows.into()));
        Ok(narrowed)
    }

    fn take(&mut self, vertex: u32) -> Result<Relation, Flaw> {
        let rows = self.rows(vertex)?;
        self.changed.insert(vertex, None);
        Ok(rows)
    }

    fn merge(&mut self, first: u32, second: u32, kept: &[u32]) -> Result<(), Flaw> {
        let (first, second) = (self.take(first)?, self.take(second)?);
        let mut rows = Relation::new();
        for left in &first {
            for right in second.iter().filter(|right| agree(left, right)) {
                let entry = |variable: &u32| left.iter().chain(right).find(|entry| entry.0 == *variable).copied();
                rows.insert(kept.iter().map(entry).collect::<Option<_>>().ok_or(Flaw::NoSuchVariable)?);
            }
        }
        self.changed.insert(self.next_index, Some(rows.into()));
        self.next_index += 1;
        Ok(())
    }

    fn replay(mut self, steps: &[Step]) -> Result<(), Flaw> {
        let mut latest = None;
        for (index, step) in steps.iter().enumerate() {
            match step {
                &Step::Apply(Application { source, target }) => {
                    if !self.narrow(target, &self.rows(source)?)? {
                        return Err(Flaw::RemovesNothing);
                    }
                    latest = Some(target);
                }
                Step::Merge { first, second, variables } => self.merge(*first, *second, variables)?,
                Step::Split { variable, cases } if index + 1 == steps.len() => {
                    return cases.iter().zip([true, false]).try_for_each(|(steps, value)| {
                        let mut case = self.clone();
                        case.given.push((*variable, value));
                        case.replay(steps)
                    });
                }
                Step::Split { .. } | Step::Suppose(_) => return Err(Flaw::OutOfPlace),
            }
        }
        let mut likeliest_first = latest.into_iter().chain((0..self.next_index).rev());
        let closed = self.instance.empty_clause().is_some()
            || likeliest_first.any(|vertex| self.rows(vertex).is_ok_and(|rows| rows.is_empty()));
        if closed { Ok(()) } else { Err(Flaw::OpenCase) }
    }
}

/// Whether the steps prove that there is no model or, if they suppose a row, none with that row.
pub fn check(instance: &Instance, steps: &[Step]) -> Result<(), Flaw> {
    let mut case = Case { instance, given: Vec::new(), changed: BTreeMap::new(), next_index: instance.indices().end };
    let [Step::Suppose(Choice { vertex, row }), rest @ ..] = steps else { return case.replay(steps) };
    if !instance.indices().contains(vertex) || instance.width(*vertex) != row.width {
        return Err(Flaw::NoSuchVertex);
    }
    case.narrow(*vertex, &[case.assignment(*vertex, *row)].into())?;
    case.replay(rest)
}
