//! What a table says, in words.

use super::{Namer, listed, names, truth};
use crate::proof::{Fact, Table, meaning};

/// How a clause is written, given its literals and whether other facts stand beside it.
type ClauseWriter = fn(&[(u32, bool)], bool, Namer) -> String;

fn clause_in_words(literals: &[(u32, bool)], _: bool, name: Namer) -> String {
    let with = |value| -> Vec<String> {
        literals.iter().filter(|literal| literal.1 == value).map(|&(variable, _)| name(variable)).collect()
    };
    let any = with(true).join(" or ");
    let all = with(false);
    match (all.len(), any.is_empty()) {
        (0, _) => format!("{any} is true"),
        (2, true) => format!("{} are not both true", listed(&all)),
        (_, true) => format!("{} are not all true", listed(&all)),
        (1, false) => format!("{} implies {any}", all[0]),
        (_, false) => format!("{} together imply {any}", listed(&all)),
    }
}

fn clause_in_signs(literals: &[(u32, bool)], has_company: bool, name: Namer) -> String {
    let literal = |&(variable, value): &(u32, bool)| format!("{}{}", if value { "" } else { "¬" }, name(variable));
    let clause = literals.iter().map(literal).collect::<Vec<_>>().join("\u{a0}∨\u{a0}");
    if has_company { format!("({clause})") } else { clause }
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

fn written(facts: &[Fact], clause: ClauseWriter, name: Namer) -> String {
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
            Fact::Clause(literals) => clause(literals, facts.len() > 1, name),
            Fact::If(variable, value, then) => {
                format!("if {} is {} then {}", name(*variable), truth(*value), written(then, clause, name))
            }
        });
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

pub fn facts_in_words(facts: &[Fact], name: Namer) -> String {
    if let [Fact::Value(first, value), Fact::Value(second, same)] = *facts
        && value == same
    {
        return format!("{} and {} are {}", name(first), name(second), truth(value));
    }
    written(facts, clause_in_words, name)
}

fn facts_of(table: &Table) -> Option<Vec<Fact>> {
    meaning(table).filter(|facts| !facts.is_empty())
}

/// What the table says, as a sentence without its full stop. `None` if it has no row, every row, or no simple form.
pub fn says(table: &Table, name: Namer) -> Option<String> {
    facts_of(table).map(|facts| facts_in_words(&facts, name))
}

/// What the table says, such as "x₁ = x₂" or "x₁ ∨ ¬x₂". `None` if it has no row, every row, or no simple form.
pub fn in_words(table: &Table, name: Namer) -> Option<String> {
    facts_of(table).map(|facts| written(&facts, clause_in_signs, name))
}
