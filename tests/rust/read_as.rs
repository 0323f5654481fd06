//! The formula as it was understood.

use crate::support::reading::read;

fn shown(text: &str, room: usize) -> String {
    read(text).read_as(room).to_string()
}

#[test]
fn clauses_are_shown_as_they_were_given() {
    assert_eq!(shown("p cnf 20 3\n1 -20 0\n0\n3 3 0", 99), "(x₁ ∨ ¬x₂₀) ∧ ⊥ ∧ (x₃ ∨ x₃)");
    assert_eq!(shown("p cnf 0 0", 99), "⊤");
    assert_eq!(shown("b or not a", 99), "b ∨ ¬a");
}

#[test]
fn any_other_formula_is_shown_before_its_conversion_and_with_all_its_brackets() {
    assert_eq!(shown("a | b & ~(c | a) -> c -> a", 99), "(a ∨ (b ∧ ¬(c ∨ a))) → (c → a)");
    assert_eq!(shown("(9 <- 2) & (4 xor 9)", 99), "(x₂ → x₉) ∧ (x₄ ⊕ x₉)");
    assert_eq!(read("(z & b) | a").read_as(99).variables, ["a", "b", "z"]);
}

#[test]
fn a_long_formula_is_cut_short_and_says_by_how_much() {
    let units: String = (1..=50).map(|variable| format!("{variable} 0\n")).collect();
    let read_as = read(units).read_as(16);
    assert_eq!(read_as.to_string(), "x₁ ∧ x₂ ∧ x₃ ∧ … (47 more)");
    assert_eq!((read_as.variables.len(), read_as.more_variables), (3, 47));
    assert_eq!(shown("rain | snow | hail | sleet", 16), "rain ∨ snow ∨ …");
}

#[test]
fn a_very_long_conversion_is_shown_by_its_clauses() {
    assert_eq!(shown(&"a & b | c\n".repeat(1000), 30), "(¬y′₁ ∨ c) ∧ (¬y′₂ ∨ c) ∧ … (3998 more)");
}
