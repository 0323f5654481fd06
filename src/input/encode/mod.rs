//! From a formula with any connectives to clauses.
//!
//! In both encodings a formula in CNF passes through unchanged, and each helper is defined to equal a subformula. So
//! every model of the formula extends to exactly one model of the clauses.
//!
//! Links name steps by number, so the clauses that an encoding gives, and their order, must never change.

mod count;
mod direct;
mod multiply;
mod small;
mod tseitin;

use std::ops::Range;

use count::Counted;

use super::postfix::Step;
use crate::lists::Lists;

/// How a formula that is not in CNF becomes clauses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// A helper variable for each subformula that is not a clause.
    #[default]
    Tseitin,
    /// A statement on up to three variables is one vertex. Only wider ones may get helpers.
    Direct,
}

/// Signed variables, counted from 1. Helpers follow the formula's own.
pub type Clauses = Lists<i32>;

#[derive(Default)]
pub struct Encoded {
    pub clauses: Clauses,
    /// The step at which the formula turned out not to be in CNF.
    pub first_conversion: Option<usize>,
    /// The first step of the first statement that the direct encoding gave helpers.
    pub first_helped: Option<usize>,
    /// In the direct encoding: each statement's steps, and where its clauses end.
    pub statements: Vec<(Range<usize>, u32)>,
    /// If the last statement is a negation, as a question's is: its clauses.
    pub last_statement: Range<usize>,
    pub counted: Counted,
}

/// There are too many clauses by the step with this index.
pub struct OverLimit(pub usize);

/// The steps must use each variable from 1 to `variables`.
pub fn encode(steps: &[Step], variables: u32, encoding: Encoding) -> Result<Encoded, OverLimit> {
    match encoding {
        Encoding::Tseitin => tseitin::encode(steps, variables),
        Encoding::Direct => direct::encode(steps, variables),
    }
}

/// At least how many clauses there are once long ones are split. The reduction has the exact count.
fn split_count(clauses: &Clauses) -> usize {
    clauses.len().max(clauses.items.len().saturating_sub(2 * clauses.len()))
}

/// `a → a` has no false row, but a model still gives a value to a. The clause a ∨ ¬a keeps it in the formula.
fn keep_vanished_variables(variables: u32, clauses: &mut Clauses) {
    let mut occurs = vec![false; variables as usize + 1];
    for literal in &clauses.items {
        if let Some(occurs) = occurs.get_mut(literal.unsigned_abs() as usize) {
            *occurs = true;
        }
    }
    for variable in (1..=variables as i32).filter(|&variable| !occurs[variable as usize]) {
        clauses.push(&[variable, -variable]);
    }
}
