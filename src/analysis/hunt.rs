//! A seeded hunt for formulas that Part A affirms wrongly.

use super::{Answer, steady_state, truth};
use crate::generate::{Clauses, random_3sat};
use crate::random::Random;
use crate::{Formula, Instance, no_deadline};

const FEWEST_VARIABLES: u32 = 5;
const MOST_VARIABLES: u32 = 10;
/// A formula has between this many clauses per variable and one more, which is where models become rare.
const CLAUSES_PER_VARIABLE: u32 = 4;

/// A counterexample.
#[derive(Clone, Debug)]
pub struct Catch {
    /// Unsatisfiable and affirmed. Without any one clause it is satisfiable.
    pub formula: Formula,
    /// How many random formulas were drawn, this one included.
    pub tries: u32,
    /// How many clauses it had before shrinking.
    pub clauses_before: usize,
}

/// Draws up to `tries` random 3SAT formulas on 5 to 10 variables, and shrinks the first that fools Part A.
pub fn hunt(seed: u32, tries: u32) -> Option<Catch> {
    let mut random = Random::new(seed.into());
    (1..=tries).find_map(|tries| {
        let variables = FEWEST_VARIABLES + random.below(MOST_VARIABLES - FEWEST_VARIABLES + 1);
        let clause_count = CLAUSES_PER_VARIABLE * variables + random.below(variables);
        let clauses = random_3sat(variables, clause_count, random.next() as u32);
        fools_part_a(&clauses).then(|| Catch {
            tries,
            clauses_before: clauses.len(),
            formula: Formula::from_clauses(&shrink(clauses)),
        })
    })
}

fn fools_part_a(clauses: &Clauses) -> bool {
    Instance::new(Formula::from_clauses(clauses)).is_ok_and(|instance| {
        steady_state(&instance).is_some() && truth(instance.formula(), &no_deadline) == Answer::Unsat
    })
}

fn shrink(mut clauses: Clauses) -> Clauses {
    // One pass is enough: a clause that is needed now is needed in every subset.
    for index in (0..clauses.len()).rev() {
        let clause = clauses.remove(index);
        if !fools_part_a(&clauses) {
            clauses.insert(index, clause);
        }
    }
    let formula = Formula::from_clauses(&clauses);
    let renumbered = |literal: &i32| (formula.variable(literal.unsigned_abs()) as i32 + 1) * literal.signum();
    clauses.iter().map(|clause| clause.iter().map(renumbered).collect()).collect()
}
