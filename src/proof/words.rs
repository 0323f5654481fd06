//! A proof's moves in plain sentences.

use super::Table;
use crate::Instance;
use crate::run::Choice;
use crate::words::{Namer, listed, names, says, vertex_name};

pub(super) fn supposition(Choice { vertex, row }: Choice, instance: &Instance, name: Namer) -> String {
    let values = says(&Table::of(instance, vertex, row.alone()), name).unwrap_or_default();
    format!("Suppose that a model has {} at {}, so that {values}.", row.label(), vertex_name(vertex))
}

/// The first two vertices become the third, which has this table.
pub(super) fn merge(vertices: [u32; 3], table: &Table, forgotten: &[u32], name: Namer) -> String {
    let [first, second, whole] = vertices.map(vertex_name);
    if table.is_empty() {
        return format!(
            "No row of {first} agrees with a row of {second}, so they merge into an empty vertex, {whole}."
        );
    }
    let forgets = match forgotten {
        [] => String::new(),
        _ => format!("forgets {} and ", listed(&names(forgotten, name))),
    };
    let says = match says(table, name) {
        Some(said) => format!("says that {said}"),
        None if table.count() == table.capacity() => "rules nothing out".into(),
        None => format!("keeps {} of its {} rows", table.count(), table.capacity()),
    };
    format!("{first} and {second} merge into {whole}, which {forgets}{says}.")
}

pub(super) fn case(variable: u32, value: bool, name: Namer) -> String {
    let variable = name(variable);
    match value {
        true => format!("Split on {variable}, and first let it be true: every row in which it is false goes."),
        false => format!("{variable} cannot be true here, so go back and let it be false."),
    }
}

pub(super) fn left_empty(vertex: u32) -> String {
    format!(" That leaves {} empty.", vertex_name(vertex))
}

pub(super) fn conclusion(instance: &Instance, cases: usize, row: Option<Choice>) -> String {
    let reason = match cases {
        _ if instance.empty_clause().is_some() => "An empty clause cannot be satisfied".into(),
        1 => "A model would have a row at every vertex, and one is empty".into(),
        2 => "Both cases end in an empty vertex".into(),
        _ => format!("All {cases} cases end in an empty vertex"),
    };
    match row {
        Some(Choice { vertex, row }) => {
            format!("{reason}, so no model has {} at {}.", row.label(), vertex_name(vertex))
        }
        None => format!("{reason}, so the formula has no model."),
    }
}
