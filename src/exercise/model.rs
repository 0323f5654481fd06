//! Models as a student sees them: a value for each variable of the tables, helpers included.

use crate::analysis::{Answer, truth_within};
use crate::{Instance, Rows, no_deadline};

/// The variables that stand in some table, ascending.
pub(super) fn table_variables(instance: &Instance) -> Vec<u32> {
    let mut variables: Vec<u32> =
        instance.indices().flat_map(|vertex| instance.vertex(vertex).variables()).copied().collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

/// The values of the [`table_variables`] in a model that has one of these rows at each vertex.
pub(super) fn model_within(instance: &Instance, rows: &[Rows]) -> Option<Vec<bool>> {
    match truth_within(instance, rows, &no_deadline) {
        Answer::Sat(model) => Some(model.iter().map(|&literal| literal > 0).collect()),
        _ => None,
    }
}

/// Such as "a = T, b = F".
pub(super) fn values_text(instance: &Instance, values: impl Iterator<Item = (u32, bool)>) -> String {
    let name = |variable| instance.formula().shown_variable(variable);
    let pairs = values.map(|(variable, value)| format!("{}\u{a0}=\u{a0}{}", name(variable), letter(value)));
    pairs.collect::<Vec<_>>().join(", ")
}

pub(super) fn model_text(instance: &Instance, model: &[bool]) -> String {
    values_text(instance, table_variables(instance).into_iter().zip(model.iter().copied()))
}

pub(super) fn letter(value: bool) -> &'static str {
    if value { "T" } else { "F" }
}
