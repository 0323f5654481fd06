//! The reduction to clauses of at most three distinct variables.
//!
//! (a b c d e) becomes (a b y₁), (¬y₁ c y₂), (¬y₂ d e). A model of the pieces satisfies the clause,
//! and a model of the clause extends to the helpers, so satisfiability is kept.

use super::{Formula, InputError, Literal, limits};

/// A clause of up to three literals on distinct variables.
pub struct ShortClause<'a> {
    pub literals: &'a [Literal],
    /// The index of the formula's clause that this is, or is a piece of.
    pub origin: usize,
}

/// Hands each short clause to `take`, and returns the number of variables with the new helpers.
pub fn reduce(formula: &Formula, mut take: impl FnMut(ShortClause)) -> Result<usize, InputError> {
    let mut next_helper = formula.variable_count() as u32;
    let mut simplifier = Simplifier { last_use: vec![0; formula.variable_count()], kept: Vec::new() };
    let mut count = 0;
    for (origin, clause) in formula.clauses().enumerate() {
        let Some(clause) = simplifier.simplify(origin, clause) else { continue };
        count += clause.len().max(3) - 2;
        if count > limits::CLAUSES {
            return Err(InputError::whole(limits::TOO_MANY_CLAUSES));
        }
        match *clause {
            [mut carried, ref middle @ .., next_to_last, last] => {
                for &literal in middle {
                    let literals = &[carried, literal, Literal::new(next_helper, false)];
                    take(ShortClause { literals, origin });
                    carried = Literal::new(next_helper, true);
                    next_helper += 1;
                }
                take(ShortClause { literals: &[carried, next_to_last, last], origin });
            }
            _ => take(ShortClause { literals: clause, origin }),
        }
    }
    Ok(next_helper as usize)
}

struct Simplifier {
    /// For each variable, the last clause that used it (counted from 1) and, in bit 0, its sign.
    last_use: Vec<u32>,
    kept: Vec<Literal>,
}

impl Simplifier {
    /// The clause without repeats, or `None` if it holds both x and ¬x.
    #[inline(always)]
    fn simplify<'a>(&'a mut self, index: usize, clause: &'a [Literal]) -> Option<&'a [Literal]> {
        if let [a, b, c] = clause
            && a.variable() != b.variable()
            && a.variable() != c.variable()
            && b.variable() != c.variable()
        {
            return Some(clause);
        }
        self.kept.clear();
        for &literal in clause {
            let this_use = (index as u32 + 1) << 1 | u32::from(literal.is_negated());
            let last_use = &mut self.last_use[literal.variable() as usize];
            if *last_use == this_use ^ 1 {
                return None;
            }
            if *last_use != this_use {
                *last_use = this_use;
                self.kept.push(literal);
            }
        }
        Some(&self.kept)
    }
}
