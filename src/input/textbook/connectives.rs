//! The connectives, applied to clauses as the formula is read.
//!
//! A formula in CNF passes through unchanged. Anything else gets helpers by Tseitin's encoding:
//! each is defined to equal its subformula, so models of the input and of the clauses correspond.

use super::token::Connective;
use super::variables::Variables;
use crate::input::limits;
use crate::lists::Lists;

pub type Clauses = Lists<i32>;

/// A subformula. The first two kinds are the common ones, and are cheaper to extend.
pub enum Term {
    Literal(i32),
    Clause(Vec<i32>),
    Conjunction(Clauses),
}

impl Term {
    pub fn constant(value: bool) -> Self {
        if value { Self::Conjunction(Clauses::default()) } else { Self::Clause(Vec::new()) }
    }

    fn append_to(self, clauses: &mut Clauses) {
        match self {
            Self::Literal(literal) => clauses.push(&[literal]),
            Self::Clause(clause) => clauses.push(&clause),
            Self::Conjunction(own) => own.iter().for_each(|clause| clauses.push(clause)),
        }
    }

    fn into_clauses(self) -> Clauses {
        if let Self::Conjunction(clauses) = self {
            return clauses;
        }
        let mut clauses = Clauses::default();
        self.append_to(&mut clauses);
        clauses
    }
}

pub struct Encoder<'a> {
    pub variables: &'a mut Variables,
    definitions: Clauses,
    /// Whether the formula has turned out not to be in CNF.
    pub converted: bool,
}

impl<'a> Encoder<'a> {
    pub fn new(variables: &'a mut Variables) -> Self {
        Self { variables, definitions: Clauses::default(), converted: false }
    }

    pub fn not(&mut self, term: Term) -> Term {
        Term::Literal(-self.literal(term))
    }

    pub fn join(&mut self, left: Term, connective: Connective, right: Term) -> Term {
        self.converted |= connective < Connective::Or;
        match connective {
            Connective::And => {
                let mut clauses = left.into_clauses();
                right.append_to(&mut clauses);
                Term::Conjunction(clauses)
            }
            Connective::Or => {
                let mut clause = self.clause(left);
                clause.append(&mut self.clause(right));
                Term::Clause(clause)
            }
            Connective::Implies => {
                let premise = self.not(left);
                self.join(premise, Connective::Or, right)
            }
            Connective::If => self.join(right, Connective::Implies, left),
            Connective::Iff | Connective::Xor => {
                let a = self.literal(left);
                let b = self.literal(right) * if connective == Connective::Iff { 1 } else { -1 };
                self.join(Term::Clause(vec![-a, b]), Connective::And, Term::Clause(vec![a, -b]))
            }
        }
    }

    pub fn is_over_limit(&self, term: &Term) -> bool {
        // Splitting makes a clause of n literals into n − 2. The reduction has the exact count.
        let own = match term {
            Term::Literal(_) => 0,
            Term::Clause(clause) => clause.len().saturating_sub(2),
            Term::Conjunction(clauses) => clauses.len().max(clauses.items.len().saturating_sub(2 * clauses.len())),
        };
        own + self.definitions.len() > limits::CLAUSES
    }

    /// The formula's clauses, followed by the definitions of its helpers.
    pub fn finish(self, formula: Term) -> Clauses {
        let mut clauses = formula.into_clauses();
        Term::Conjunction(self.definitions).append_to(&mut clauses);
        clauses
    }

    fn clause(&mut self, term: Term) -> Vec<i32> {
        match term {
            Term::Clause(clause) => clause,
            _ => vec![self.literal(term)],
        }
    }

    /// A literal that equals the term.
    fn literal(&mut self, term: Term) -> i32 {
        match term {
            Term::Literal(literal) => literal,
            Term::Clause(clause) => self.define_or(&clause),
            Term::Conjunction(clauses) => {
                let failures: Vec<i32> = clauses.iter().map(|clause| -self.define_or(clause)).collect();
                -self.define_or(&failures)
            }
        }
    }

    fn define_or(&mut self, literals: &[i32]) -> i32 {
        if let [only] = literals {
            return *only;
        }
        self.converted = true;
        let helper = self.variables.helper();
        self.definitions.items.push(-helper);
        self.definitions.push(literals);
        literals.iter().for_each(|literal| self.definitions.push(&[helper, -literal]));
        helper
    }
}
