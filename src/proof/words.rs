//! Tables and steps in plain sentences.

use super::{Fact, Table, meaning};
use crate::Instance;
use crate::input::subscript;
use crate::run::{Application, Choice};

/// Gives the name of the variable with this index.
pub type Namer<'a> = &'a dyn Fn(u32) -> String;

/// Up to this many rows are spelled out in a sentence.
const SPELLED_ROWS: usize = 4;

pub(crate) fn vertex_name(vertex: u32) -> String {
    format!("d{}", subscript(vertex + 1))
}

/// The input's name for a variable, or else x₁ by its number. A helper is y₁, or y′₁ among named variables.
pub fn variable_name(instance: &Instance, variable: u32) -> String {
    instance.formula().shown_variable(variable)
}

pub(crate) fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", most.join(", ")),
        _ => items.concat(),
    }
}

fn names(variables: &[u32], name: Namer) -> Vec<String> {
    variables.iter().map(|&variable| name(variable)).collect()
}

fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

fn count_in_words(variables: &[u32], least: usize, most: usize, name: Namer) -> String {
    const NUMBERS: [&str; 9] = ["none", "one", "two", "three", "four", "five", "six", "seven", "eight"];
    let all = names(variables, name).join(", ");
    let width = variables.len();
    let (amount, last) = match (least, most) {
        (1, _) if most + 1 == width => return format!("{all} are not all equal"),
        _ if least == most => (format!("exactly {}", NUMBERS[most]), most),
        (0, _) => (format!("at most {}", NUMBERS[most]), most),
        _ if most == width => (format!("at least {}", NUMBERS[least]), least),
        _ => (format!("{} to {}", NUMBERS[least], NUMBERS[most]), most),
    };
    format!("{amount} of {all} {} true", if last == 1 { "is" } else { "are" })
}

fn facts_in_words(facts: &[Fact], name: Namer) -> String {
    let mut parts = Vec::new();
    for fact in facts {
        parts.push(match fact {
            Fact::Value(..) => continue,
            &Fact::Same(first, second, same) => {
                format!("{}\u{a0}{}\u{a0}{}", name(first), if same { '=' } else { '≠' }, name(second))
            }
            Fact::Odd(variables, odd) => {
                let parity = if *odd { "odd" } else { "even" };
                format!("an {parity} number of {} are true", names(variables, name).join(", "))
            }
            Fact::Count(variables, range) => count_in_words(variables, *range.start(), *range.end(), name),
            Fact::Clause(literals) => {
                let literal =
                    |&(variable, value): &(u32, bool)| format!("{}{}", if value { "" } else { "¬" }, name(variable));
                literals.iter().map(literal).collect::<Vec<_>>().join("\u{a0}∨\u{a0}")
            }
            Fact::If(variable, value, then) => {
                format!("if {} is {} then {}", name(*variable), truth(*value), facts_in_words(then, name))
            }
        });
    }
    // Beside other facts, a clause needs brackets to be read as one.
    if let [_, .., Fact::Clause(_)] = facts
        && let Some(clause) = parts.last_mut()
    {
        *clause = format!("({clause})");
    }
    for value in [false, true] {
        let with_value = |fact: &Fact| match *fact {
            Fact::Value(variable, its) if its == value => Some(name(variable)),
            _ => None,
        };
        match &facts.iter().filter_map(with_value).collect::<Vec<_>>()[..] {
            [] => {}
            [one] => parts.insert(0, format!("{one} is {}", truth(value))),
            many => parts.insert(0, format!("{} are {}", many.join(", "), truth(value))),
        }
    }
    listed(&parts)
}

/// What the table says, such as "x₁ = x₂". `None` if it has no row, every row, or no simple form.
pub fn in_words(table: &Table, name: Namer) -> Option<String> {
    meaning(table).filter(|facts| !facts.is_empty()).map(|facts| facts_in_words(&facts, name))
}

pub(super) fn supposition(Choice { vertex, row }: Choice, instance: &Instance, name: Namer) -> String {
    let values = in_words(&Table::of(instance, vertex, row.alone()), name).unwrap_or_default();
    format!("Suppose that a model has {} at {}, so that {values}.", row.label(), vertex_name(vertex))
}

/// `source ∇ target`, given their tables from before it.
pub(super) fn application(
    Application { source, target }: Application,
    imposing: &Table,
    before: &Table,
    name: Namer,
) -> String {
    let (from, to) = (vertex_name(source), vertex_name(target));
    let shared = imposing.shared_with(before);
    let allowed = imposing.on(&shared);
    let after = imposing.impose_on(before);
    let says = in_words(&allowed, name).map(|said| format!("{from} says that {said}")).unwrap_or_else(|| {
        let variables = names(&shared, name).join(", ");
        format!("{from} allows {} of the {} combinations of {variables}", allowed.count(), allowed.capacity())
    });
    if after.is_empty() {
        return match in_words(&before.on(&shared), name) {
            Some(denial) => format!("{says}, but {to} says that {denial}, so {to} is left empty."),
            None => format!("{says}, and no row of {to} agrees, so {to} is left empty."),
        };
    }
    let lost: Vec<String> = before.rows().filter(|&row| !after.contains(row)).map(|row| after.label(row)).collect();
    let lost = if lost.len() <= SPELLED_ROWS { listed(&lost) } else { format!("{} rows", lost.len()) };
    format!("{says}, so {to} loses {lost}.")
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
    let says = match in_words(table, name) {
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
