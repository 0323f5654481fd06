//! Models as a student sees them: values for the variables of the tables.

use super::Exercise;
use crate::analysis::{Answer, truth_within};
use crate::{Instance, Row, Rows, no_deadline};

/// The variables that stand in some table, ascending.
pub(super) fn table_variables(instance: &Instance) -> Vec<u32> {
    let mut variables: Vec<u32> =
        instance.indices().flat_map(|vertex| instance.vertex(vertex).variables()).copied().collect();
    variables.sort_unstable();
    variables.dedup();
    variables
}

impl Exercise {
    /// The first [`table_variables`]: those with a name that the author wrote. A student is asked for no helper.
    pub(super) fn asked_variables(&self) -> Vec<u32> {
        let original = self.original_instance();
        let is_written = |&variable: &u32| (variable as usize) < original.formula().input_variable_count();
        let mut variables = table_variables(&self.instance);
        variables.truncate(table_variables(original).partition_point(is_written));
        variables
    }

    /// The admissible rows that agree with these values of the first [`table_variables`].
    pub(super) fn rows_with(&self, values: &[bool]) -> Vec<Rows> {
        let variables = table_variables(&self.instance);
        let value_of = |variable: &u32| values.get(variables.partition_point(|other| other < variable));
        let agreeing = |vertex: u32| {
            let columns = self.instance.vertex(vertex).variables().iter().map(value_of).enumerate();
            let agrees =
                |row: &Row| columns.clone().all(|(at, value)| value.is_none_or(|&value| value == row.value(at)));
            Rows::of(self.admissible(vertex).filter(agrees))
        };
        self.instance.indices().map(agreeing).collect()
    }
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
