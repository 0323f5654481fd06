//! Tseitin's encoding: a helper for each subformula that has to stand where only a literal can.

use super::count::{Bit, Counted, Counter};
use super::{Clauses, Encoded, OverLimit, keep_vanished_variables, split_count};
use crate::input::limits;
use crate::input::postfix::{Connective, Relation, Step, pop};

pub fn encode(steps: &[Step], variables: u32) -> Result<Encoded, OverLimit> {
    let mut encoder = Encoder { last_variable: variables, ..Encoder::default() };
    let mut first_conversion = None;
    let mut stack = Vec::new();
    for (index, &step) in steps.iter().enumerate() {
        let term = match step {
            Step::Variable(variable) => Term::Literal(variable as i32),
            Step::Constant(value) => Term::constant(value),
            Step::Not => encoder.not(pop(&mut stack)),
            Step::Count { relation, bound, operands } => {
                encoder.count(stack.split_off(stack.len() - operands as usize), relation, bound.into())
            }
            Step::Binary(connective) => {
                let (right, left) = (pop(&mut stack), pop(&mut stack));
                encoder.join(left, connective, right)
            }
        };
        if encoder.converted {
            first_conversion.get_or_insert(index);
        }
        if encoder.is_over_limit(&term) {
            return Err(OverLimit(index));
        }
        stack.push(term);
    }
    let Encoder { definitions, counted, .. } = encoder;
    let mut clauses = pop(&mut stack).into_clauses();
    let last_statement = clauses.len().saturating_sub(1)..clauses.len();
    Term::Conjunction(definitions).append_to(&mut clauses);
    if !counted.literals.is_empty() {
        keep_vanished_variables(variables, &mut clauses);
    }
    Ok(Encoded { clauses, first_conversion, last_statement, counted, ..Encoded::default() })
}

/// A subformula. The first two kinds are the common ones, and are cheaper to extend.
enum Term {
    Literal(i32),
    Clause(Vec<i32>),
    Conjunction(Clauses),
}

impl Term {
    fn constant(value: bool) -> Self {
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

#[derive(Default)]
struct Encoder {
    last_variable: u32,
    /// They follow the formula's own clauses.
    definitions: Clauses,
    counted: Counted,
    /// Whether the formula has turned out not to be in CNF.
    converted: bool,
}

impl Encoder {
    fn not(&mut self, term: Term) -> Term {
        Term::Literal(-self.literal(term))
    }

    fn join(&mut self, left: Term, connective: Connective, right: Term) -> Term {
        self.converted |= !matches!(connective, Connective::And | Connective::Or);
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
                let right = self.literal(right);
                let b = if connective == Connective::Iff { right } else { -right };
                self.join(Term::Clause(vec![-a, b]), Connective::And, Term::Clause(vec![a, -b]))
            }
        }
    }

    fn is_over_limit(&self, term: &Term) -> bool {
        let own = match term {
            Term::Literal(_) => 0,
            Term::Clause(clause) => clause.len().saturating_sub(2),
            Term::Conjunction(clauses) => split_count(clauses),
        };
        own + self.definitions.len() > limits::CLAUSES
    }

    fn count(&mut self, operands: Vec<Term>, relation: Relation, bound: usize) -> Term {
        self.converted = true;
        let list: Vec<i32> = operands.into_iter().map(|operand| self.literal(operand)).collect();
        let Self { last_variable, definitions: clauses, counted, .. } = self;
        let conditions = Counter { list: &list, clauses, last_variable, counted }.conditions(relation, bound);
        let [enough, not_too_many] = conditions.map(|condition| match condition {
            Bit::Literal(literal) => Term::Literal(literal),
            Bit::Constant(value) => Term::constant(value),
        });
        self.join(enough, Connective::And, not_too_many)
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
        self.last_variable += 1;
        let helper = self.last_variable as i32;
        self.definitions.items.push(-helper);
        self.definitions.push(literals);
        literals.iter().for_each(|literal| self.definitions.push(&[helper, -literal]));
        helper
    }
}
