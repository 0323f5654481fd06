//! The names that [`Formula::to_dimacs`] writes in comments above the header: `c 1 = rain`.

use rustc_hash::FxHashSet;

use crate::input::tidy::lines;
use crate::input::{Formula, subscript};

/// Names the variables, if they are numbered without a gap and the comments name them in order. The rest are x₃, x₄, ….
pub fn restore(formula: &mut Formula, above: &str) {
    let count = formula.variable_count();
    let mut names: Vec<String> = Vec::new();
    for (number, name) in lines(above, 0).filter_map(|(_, line)| entry(line)).take(count) {
        if number != names.len() + 1 || !is_name(name) {
            return;
        }
        names.push(name.into());
    }
    if names.is_empty() || formula.number(count as u32 - 1) != count as u32 {
        return;
    }
    names.extend((names.len() + 1..=count).map(|number| format!("x{}", subscript(number as u32))));
    if names.iter().map(String::as_str).collect::<FxHashSet<_>>().len() == count {
        formula.set_names(names.iter().map(String::as_str));
    }
}

fn entry(line: &str) -> Option<(usize, &str)> {
    let (number, name) = line.strip_prefix(['c', 'C'])?.split_once('=')?;
    Some((number.trim().parse().ok()?, name.trim()))
}

/// `c 1 = true` and `c 1 = the first pigeon` are plain comments.
fn is_name(name: &str) -> bool {
    let is_constant = name.eq_ignore_ascii_case("true") || name.eq_ignore_ascii_case("false");
    name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && !name.contains(|c: char| c.is_whitespace() || c.is_control())
        && !is_constant
}
