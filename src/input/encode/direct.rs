//! The direct encoding: each statement becomes as few vertices as its variables allow.

use super::multiply::{multiplied_out, vertex_count};
use super::small::{is_small, tabulate};
use super::{Clauses, Encoded, OverLimit, split_count};
use crate::input::limits;
use crate::input::postfix::{Connective, Step, statements};

pub fn encode(steps: &[Step], variables: u32) -> Result<Encoded, OverLimit> {
    let mut encoded = Encoded::default();
    let mut last_variable = variables;
    for place in statements(steps) {
        let statement = &steps[place.clone()];
        if is_clause(statement) {
            push_clause(statement, &mut encoded.clauses);
        } else {
            let (clauses, helpers) = convert(statement, last_variable);
            clauses.iter().for_each(|clause| encoded.clauses.push(clause));
            last_variable += helpers;
            encoded.first_conversion.get_or_insert(place.start);
            if helpers > 0 {
                encoded.first_helped.get_or_insert(place.start);
            }
        }
        if split_count(&encoded.clauses) > limits::CLAUSES {
            return Err(OverLimit(place.end - 1));
        }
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
