//! Multiplies a statement out into clauses on its own variables, unless that takes more than linear work.

use super::Clauses;
use crate::input::limits;
use crate::input::postfix::{Connective, Step, pop};

/// How many literals may be copied for each step of the statement.
const WORK_PER_STEP: usize = 64;

const NO_COUNTS: &str = "a wide statement has helpers in place of its counts";

type Cnf = Vec<Vec<i32>>;

/// Something about a subformula, and the same about its negation.
#[derive(Clone, Copy, Default)]
struct Sides<T> {
    plain: T,
    negated: T,
}

impl<T> Sides<T> {
    fn flipped(self) -> Self {
        Self { plain: self.negated, negated: self.plain }
    }
}

/// For each step, which sides of its subformula the statement's clauses are made from.
fn needed_sides(statement: &[Step]) -> Vec<Sides<bool>> {
    let mut waiting = vec![Sides { plain: true, negated: false }];
    let mut needed = Vec::new();
    for step in statement.iter().rev() {
        let own = pop(&mut waiting);
        match step {
            Step::Variable(_) | Step::Constant(_) => {}
            Step::Count { .. } => unreachable!("{NO_COUNTS}"),
            Step::Not => waiting.push(own.flipped()),
            Step::Binary(Connective::And | Connective::Or) => waiting.extend([own, own]),
            Step::Binary(Connective::Implies) => waiting.extend([own.flipped(), own]),
            Step::Binary(Connective::If) => waiting.extend([own, own.flipped()]),
            Step::Binary(Connective::Iff | Connective::Xor) => {
                waiting.extend([Sides { plain: true, negated: true }; 2])
            }
        }
        needed.push(own);
    }
    needed.reverse();
    needed
}

fn size(cnf: &Cnf) -> usize {
    cnf.iter().map(|clause| clause.len() + 1).sum()
}

/// The work that is left. Each operation gives `None` once it is used up.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, work: usize) -> Option<()> {
        self.0 = self.0.checked_sub(work)?;
        Some(())
    }

    fn copy(&mut self, cnf: &Cnf) -> Option<Cnf> {
        self.spend(size(cnf)).map(|()| cnf.clone())
    }

    fn and(&mut self, mut left: Cnf, mut right: Cnf) -> Option<Cnf> {
        self.spend(right.len())?;
        left.append(&mut right);
        Some(left)
    }

    fn or(&mut self, left: Cnf, right: Cnf) -> Option<Cnf> {
        let mut product = Vec::new();
        let Some((last, others)) = right.split_last() else { return Some(product) };
        for mut clause in left {
            for other in others {
                self.spend(clause.len() + other.len() + 1)?;
                product.push([&clause[..], other].concat());
            }
            // Extending in place keeps a long clause linear.
            self.spend(last.len() + 1)?;
            clause.extend(last);
            product.push(clause);
        }
        Some(product)
    }

    fn either(&mut self, left: Sides<Cnf>, right: Sides<Cnf>) -> Option<Sides<Cnf>> {
        Some(Sides { plain: self.or(left.plain, right.plain)?, negated: self.and(left.negated, right.negated)? })
    }

    /// The clauses that say that `left` equals the subformula with these two sides.
    fn equal(&mut self, left: &Sides<Cnf>, plain: &Cnf, negated: &Cnf) -> Option<Cnf> {
        let mut or_of_copies = |first, second| {
            let first = self.copy(first)?;
            let second = self.copy(second)?;
            self.or(first, second)
        };
        let forward = or_of_copies(&left.negated, plain)?;
        let backward = or_of_copies(&left.plain, negated)?;
        self.and(forward, backward)
    }

    fn equivalence(&mut self, left: &Sides<Cnf>, right: &Sides<Cnf>, needed: Sides<bool>) -> Option<Sides<Cnf>> {
        Some(Sides {
            plain: if needed.plain { self.equal(left, &right.plain, &right.negated)? } else { Vec::new() },
            negated: if needed.negated { self.equal(left, &right.negated, &right.plain)? } else { Vec::new() },
        })
    }
}

/// The statement's clauses, each once, in order of their variables and without tautologies.
pub fn multiplied_out(statement: &[Step]) -> Option<Clauses> {
    let mut budget = Budget(WORK_PER_STEP.saturating_mul(statement.len()).min(limits::LITERALS));
    let mut stack: Vec<Sides<Cnf>> = Vec::new();
    for (&step, needed) in statement.iter().zip(needed_sides(statement)) {
        // A side that is not needed has no clauses, and so costs nothing.
        let one_clause =
            |is_needed: bool, literals: &[i32]| if is_needed { vec![literals.to_vec()] } else { Vec::new() };
        let sides = match step {
            Step::Variable(variable) => Sides {
                plain: one_clause(needed.plain, &[variable as i32]),
                negated: one_clause(needed.negated, &[-(variable as i32)]),
            },
            Step::Constant(value) => Sides {
                plain: one_clause(needed.plain && !value, &[]),
                negated: one_clause(needed.negated && value, &[]),
            },
            Step::Not => pop(&mut stack).flipped(),
            Step::Count { .. } => unreachable!("{NO_COUNTS}"),
            Step::Binary(connective) => {
                let (right, left) = (pop(&mut stack), pop(&mut stack));
                match connective {
                    Connective::Or => budget.either(left, right)?,
                    Connective::And => budget.either(left.flipped(), right.flipped())?.flipped(),
                    Connective::Implies => budget.either(left.flipped(), right)?,
                    Connective::If => budget.either(left, right.flipped())?,
                    Connective::Iff => budget.equivalence(&left, &right, needed)?,
                    Connective::Xor => budget.equivalence(&left, &right.flipped(), needed)?,
                }
            }
        };
        stack.push(sides);
    }
    Some(tidied(pop(&mut stack).plain))
}

/// A literal as a number that sorts by variable: 2x for x, and 2x + 1 for ¬x.
fn sort_key(literal: &i32) -> u32 {
    literal.unsigned_abs() << 1 | u32::from(*literal < 0)
}

fn literal_of(key: u32) -> i32 {
    let variable = (key >> 1) as i32;
    if key & 1 == 1 { -variable } else { variable }
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.dedup();
    items
}

fn tidied(cnf: Cnf) -> Clauses {
    let is_tautology = |keys: &Vec<u32>| keys.windows(2).any(|pair| literal_of(pair[0]) == -literal_of(pair[1]));
    let sorted = cnf.iter().map(|clause| distinct(clause.iter().map(sort_key)));
    let mut clauses = Clauses::default();
    for keys in distinct(sorted.filter(|keys| !is_tautology(keys))) {
        clauses.items.extend(keys.iter().map(|&key| literal_of(key)));
        clauses.close();
    }
    clauses
}

/// How many vertices the clauses of [`multiplied_out`] make. One of n > 3 literals is split into n − 2.
pub fn vertex_count(clauses: &Clauses) -> usize {
    let pieces: usize = clauses.iter().filter(|clause| clause.len() > 3).map(|clause| clause.len() - 2).sum();
    let short = clauses.iter().filter(|clause| clause.len() <= 3);
    let variables = short.map(|clause| clause.iter().map(|literal| literal.unsigned_abs()).collect::<Vec<u32>>());
    pieces + distinct(variables).len()
}
