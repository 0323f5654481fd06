//! The sentence for one application of ∇: what the source knows, and what the target learns from it.

use std::fmt;

use super::facts::facts_in_words;
use super::{Namer, listed, names, says, truth, vertex_name};
use crate::proof::{Fact, Table, meaning};
use crate::run::Application;

/// A sentence in two parts, so that a picture can hold back the second.
pub struct Told {
    /// What the source says. It gives no result away. It is empty if nothing goes.
    pub reason: String,
    pub result: String,
}

impl fmt::Display for Told {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.reason, self.result)
    }
}

fn rows(count: usize) -> String {
    const NUMBERS: [&str; 9] = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight"];
    let number = NUMBERS.get(count).map_or_else(|| count.to_string(), |&word| word.into());
    format!("{number} {}", if count == 1 { "row" } else { "rows" })
}

/// A name keeps its own letter case.
fn capitalised(text: String, variables: &[u32], name: Namer) -> String {
    let starts_with_name = variables.iter().any(|&variable| text.starts_with(&(name(variable) + " ")));
    let starts_with_word = ["an ", "at ", "exactly ", "if "].iter().any(|word| text.starts_with(word));
    if starts_with_word && !starts_with_name { text[..1].to_ascii_uppercase() + &text[1..] } else { text }
}

/// What the target's rows say now that they did not say before, apart from what the `premise` has said.
fn lesson(premise: &Table, before: &Table, after: &Table, name: Namer) -> String {
    let is_given = |variable| premise.has(variable) && premise.settled(variable).is_some();
    let is_new = |&variable: &u32| before.settled(variable).is_none() && !is_given(variable);
    let settled = |variable: u32| after.settled(variable).map(|value| format!("{} {}", name(variable), truth(value)));
    let values: Vec<String> = after.variables().iter().copied().filter(is_new).filter_map(settled).collect();
    if !values.is_empty() {
        return format!(" That makes {}.", listed(&values));
    }
    let open: Vec<u32> = after.variables().iter().copied().filter(|&one| after.settled(one).is_none()).collect();
    let rest = after.on(&open);
    // The rest may only repeat the premise.
    let is_premise = rest.count() < rest.capacity() && rest == premise.impose_on(&Table::full(&open));
    match meaning(&rest).as_deref() {
        _ if open.is_empty() || is_premise => String::new(),
        Some([]) => format!(" That says nothing about {}.", names(&open, name).join(" or ")),
        Some([Fact::Clause(literals)]) if literals.iter().all(|&(_, value)| value) => {
            let variables: Vec<u32> = literals.iter().map(|&(variable, _)| variable).collect();
            format!(" That leaves {}.", names(&variables, name).join(" or "))
        }
        Some(facts) => format!(" It follows that {}.", facts_in_words(facts, name)),
        None => format!(" That leaves {}.", rows(after.count())),
    }
}

/// `source ∇ target`, given their tables from before it.
pub fn tell_application(application: Application, imposing: &Table, before: &Table, name: Namer) -> Told {
    let from = vertex_name(application.source);
    let to = vertex_name(application.target);
    let after = imposing.impose_on(before);
    let lost = before.count() - after.count();
    if lost == 0 {
        let result = format!("Every row of {to} has a partner in {from}, so nothing goes.");
        return Told { reason: String::new(), result };
    }
    let premise = imposing.simplest_against(before);
    let said = says(&premise, name).unwrap_or_else(|| {
        let variables = names(premise.variables(), name).join(", ");
        format!("{from} allows {} of the {} combinations of {variables}", premise.count(), premise.capacity())
    });
    let reason = capitalised(said, premise.variables(), name);
    let result = if after.is_empty() {
        match says(&before.on(premise.variables()), name) {
            Some(denial) => format!(", but {to} says that {denial}. So none of its rows has a partner: it is empty."),
            None => format!(", so no row of {to} has a partner: it is empty."),
        }
    } else {
        let have = if lost == 1 { "has" } else { "have" };
        format!(", so {} {have} no partner.{}", rows(lost), lesson(&premise, before, &after, name))
    };
    Told { reason, result }
}

/// What the source says about the shared variables, in the few words that fit on an arrow.
#[cfg(feature = "wasm-stepper")]
pub fn message(imposing: &Table, before: &Table, name: Namer) -> Option<String> {
    let removes = imposing.impose_on(before) != *before;
    let premise = if removes { imposing.simplest_against(before) } else { imposing.on(&imposing.shared_with(before)) };
    let literal = |variable: u32, value: bool| format!("{}{}", if value { "" } else { "not " }, name(variable));
    let brief = |fact: &Fact| match fact {
        &Fact::Value(variable, value) => literal(variable, value),
        Fact::Clause(literals) => {
            literals.iter().map(|&(variable, value)| literal(variable, value)).collect::<Vec<_>>().join(" or ")
        }
        _ => facts_in_words(std::slice::from_ref(fact), name),
    };
    let facts: Vec<String> = meaning(&premise)?.iter().map(brief).collect();
    (!facts.is_empty()).then(|| facts.join(", "))
}
