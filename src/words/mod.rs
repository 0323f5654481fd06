//! Tables and steps in plain words. The page, the command and the exercises all speak through this module.

mod application;
mod facts;
#[cfg(feature = "wasm-stepper")]
mod helper;

pub use application::tell_application;
pub use facts::{in_words, says};
#[cfg(feature = "wasm-stepper")]
pub use {application::message, helper::stands_for};

use crate::Instance;
use crate::input::subscript;

/// Gives the name of the variable with this index.
pub type Namer<'a> = &'a dyn Fn(u32) -> String;

/// The input's name for a variable, or else x₁ by its number. A helper is y₁, or y′₁ among named variables.
pub fn variable_name(instance: &Instance, variable: u32) -> String {
    instance.formula().shown_variable(variable)
}

pub fn vertex_name(vertex: u32) -> String {
    format!("d{}", subscript(vertex + 1))
}

pub fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}

pub fn names(variables: &[u32], name: Namer) -> Vec<String> {
    variables.iter().map(|&variable| name(variable)).collect()
}

fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
