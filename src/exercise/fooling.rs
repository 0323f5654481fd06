//! The one exercise in which the student writes the formula.

use super::model::values_text;
use super::outcome::count_of;
use super::{Key, Mark, Outcome};
use crate::analysis::{Answer, is_acyclic, steady_state, truth};
use crate::input::{Encoding, Grammar};
use crate::{Instance, no_deadline};

/// A formula with more variables than this is wrong whatever it says, and is not worth the solver's time.
const MOST_SOLVED_VARIABLES: usize = 20;

pub(super) fn mark_formula(text: &str, encoding: Encoding, grammar: Grammar, wanted: usize) -> Mark {
    const MISCOUNTED: &str = "The wrong number of variables";
    let instance = match Instance::read_for_exercise(text, encoding, grammar) {
        Ok(instance) => instance,
        Err(error) => {
            let reason = format!("Line {}, column {}: {}", error.line, error.column, error.message);
            return Mark::wrong("A text that cannot be read", reason);
        }
    };
    let variables = instance.formula().input_variable_count();
    let miscount = format!("has {} and should have {wanted}", count_of(variables, "variable"));
    if variables > MOST_SOLVED_VARIABLES {
        return Mark::wrong(MISCOUNTED, format!("It {miscount}."));
    }
    if steady_state(&instance).is_none() {
        let reason = "It has no model, but Part A sees that: a vertex becomes empty. \
            Let every row keep a partner in each neighbour.";
        return Mark::wrong("A formula that Part A refutes", reason);
    }
    if let Answer::Sat(model) = truth(instance.formula(), &no_deadline) {
        let hint = if is_acyclic(&instance) { "An acyclic formula cannot fool it. " } else { "" };
        let model = values_text(&instance, (0..).zip(model.iter().map(|&literal| literal > 0)));
        let advice = if model.is_empty() { String::new() } else { format!("Rule out this model: {model}.") };
        return Mark::wrong("A formula with a model", format!("Part A says yes, but rightly. {hint}{advice}"));
    }
    if variables != wanted {
        return Mark::wrong(MISCOUNTED, format!("That does fool Part A, but it {miscount}."));
    }
    Mark::new(Outcome::Right, "Part A says yes, and there is no model.")
}

/// A ring of equalities that one inequality closes.
pub(super) fn fooling_key(variables: usize) -> Key {
    let names: Vec<char> = ('a'..).take(variables).collect();
    let (first, last) = (names[0], names[variables - 1]);
    let equal = names
        .windows(2)
        .flat_map(|pair| [format!("{} ∨ ¬{}", pair[0], pair[1]), format!("¬{} ∨ {}", pair[0], pair[1])]);
    let clauses: Vec<String> = equal.chain([format!("{last} ∨ {first}"), format!("¬{last} ∨ ¬{first}")]).collect();
    let unbroken: Vec<String> = clauses.iter().map(|clause| clause.replace(' ', "\u{a0}")).collect();
    Key {
        answer: clauses.join("\n"),
        says: format!("Any formula on {variables} variables that Part A affirms and that has no model."),
        reason: format!(
            "For example, a ring of equalities with one twist, {last} ≠ {first}: ({}).",
            unbroken.join(") ∧ (")
        ),
    }
}
