//! The direct encoding: each statement becomes as few vertices as its variables allow.

use super::count::{Bit, Counter};
use super::multiply::{multiplied_out, vertex_count};
use super::small::{is_small, tabulate};
use super::{Clauses, Encoded, OverLimit, keep_vanished_variables, split_count};
use crate::input::limits;
use crate::input::postfix::{Connective, Relation, Step, pop, statements};

pub fn encode(steps: &[Step], variables: u32) -> Result<Encoded, OverLimit> {
    let mut encoded = Encoded::default();
    let mut last_variable = variables;
    for place in statements(steps) {
        let statement = &steps[place.clone()];
        let first_clause = encoded.clauses.len();
        if is_clause(statement) {
            push_clause(statement, &mut encoded.clauses);
        } else {
            let before = last_variable;
            push_converted(statement, &mut last_variable, &mut encoded);
            encoded.first_conversion.get_or_insert(place.start);
            if last_variable > before {
                encoded.first_helped.get_or_insert(place.start);
            }
        }
        if split_count(&encoded.clauses) > limits::CLAUSES {
            return Err(OverLimit(place.end - 1));
        }
        encoded.last_statement = first_clause..encoded.clauses.len();
        encoded.statements.push((place, encoded.clauses.len() as u32));
    }
    keep_vanished_variables(variables, &mut encoded.clauses);
    Ok(encoded)
}

fn is_clause(statement: &[Step]) -> bool {
    statement.iter().enumerate().all(|(index, step)| match step {
        Step::Variable(_) | Step::Constant(false) | Step::Binary(Connective::Or) => true,
        Step::Not => matches!(statement[index - 1], Step::Variable(_) | Step::Not),
        _ => false,
    })
}

fn push_clause(statement: &[Step], clauses: &mut Clauses) {
    for step in statement {
        match (step, clauses.items.last_mut()) {
            (Step::Variable(variable), _) => clauses.items.push(*variable as i32),
            (Step::Not, Some(literal)) => *literal = -*literal,
            _ => {}
        }
    }
    clauses.close();
}

fn push_converted(statement: &[Step], last_variable: &mut u32, encoded: &mut Encoded) {
    let has_wide_count = statement.iter().any(|step| matches!(step, Step::Count { .. })) && !is_small(statement);
    let lowered = has_wide_count.then(|| without_counts(statement, last_variable, encoded));
    let (clauses, helpers) = convert(lowered.as_deref().unwrap_or(statement), *last_variable);
    clauses.iter().for_each(|clause| encoded.clauses.push(clause));
    *last_variable += helpers;
}

/// Adds the clauses of the statement's counts, and returns what is left of it, with helpers in their place.
fn without_counts(statement: &[Step], last_variable: &mut u32, encoded: &mut Encoded) -> Vec<Step> {
    let mut lowered = Vec::new();
    for (index, &step) in statement.iter().enumerate() {
        let Step::Count { relation, bound, operands } = step else {
            lowered.push(step);
            continue;
        };
        let mut list: Vec<i32> = (0..operands).map(|_| pop_literal(&mut lowered)).collect();
        list.reverse();
        let counter =
            Counter { list: &list, clauses: &mut encoded.clauses, last_variable, counted: &mut encoded.counted };
        let is_whole = lowered.is_empty() && index + 1 == statement.len();
        if is_whole && bound == 1 && relation != Relation::AtLeast {
            counter.chain(relation);
            return vec![Step::Constant(true)];
        }
        for condition in counter.conditions(relation, bound.into()) {
            match condition {
                Bit::Constant(value) => lowered.push(Step::Constant(value)),
                Bit::Literal(literal) => {
                    lowered.push(Step::Variable(literal.unsigned_abs()));
                    lowered.extend((literal < 0).then_some(Step::Not));
                }
            }
        }
        lowered.push(Step::Binary(Connective::And));
    }
    lowered
}

fn pop_literal(steps: &mut Vec<Step>) -> i32 {
    match pop(steps) {
        Step::Variable(variable) => variable as i32,
        _ => -pop_literal(steps),
    }
}

/// The clauses of a statement that is not one itself, and how many helpers they have.
fn convert(statement: &[Step], last_variable: u32) -> (Clauses, u32) {
    let (tabulated, helpers) = tabulate(statement, last_variable);
    let helped_vertices = helpers as usize + 1;
    let multiplied = if is_small(statement) { None } else { multiplied_out(statement) };
    match multiplied {
        Some(clauses) if vertex_count(&clauses) <= helped_vertices => (clauses, 0),
        _ => (tabulated, helpers),
    }
}
