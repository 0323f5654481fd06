//! The direct encoding: a statement is a vertex.

use crate::support::clauses_of;
use crate::support::reading::{models, read, sample};
use crate::support::strategies::seeded;
use nabla_sat::input::{Encoding, read_with};
use nabla_sat::{Formula, Instance};
use proptest::prelude::*;
use proptest::sample::select;

fn direct(text: &str) -> Formula {
    read_with(text.as_bytes(), Encoding::Direct).unwrap()
}

/// Its vertices and its helpers.
fn size(text: &str) -> (usize, usize) {
    let instance = Instance::new(direct(text)).unwrap();
    (instance.vertex_count(), instance.variable_count() - instance.formula().input_variable_count())
}

/// Each statement that has clauses, with its variables' names.
fn statements(formula: &Formula) -> Vec<String> {
    let mut found: Vec<_> = (0..formula.clauses().len()).filter_map(|clause| formula.statement(clause)).collect();
    found.dedup();
    let named = |template: &str| {
        let with_name = |text: String, (index, name): (usize, &str)| text.replace(&format!("{{{}}}", index + 1), name);
        formula.names().enumerate().fold(template.into(), with_name)
    };
    found.iter().map(|statement| named(statement.template)).collect()
}

#[test]
fn a_statement_on_up_to_three_variables_is_one_vertex() {
    assert_eq!(size("a xor b xor c\nc xor d xor e"), (2, 0));
    assert_eq!(size("((a & b) -> c) & ((a | b) -> d)"), (2, 0));
    assert_eq!(size("~((a <-> b) | (b & ~c) | (a xor c))"), (1, 0));
    assert_eq!(direct("a xor b xor c").notices(), []);
}

#[test]
fn a_wider_statement_takes_the_way_with_fewer_vertices() {
    assert_eq!(size("((a & b) | (a & c)) -> d"), (2, 0));
    assert_eq!(size("a xor b xor c xor d"), (2, 1));
    assert_eq!(size("(a | b | c) -> d"), (2, 1));
    assert_eq!(clauses_of(&direct("(a & b & c) -> d")), [[-1, -2, -3, 4]]);
    let formula = direct("a\n(a & b) | (c & d)");
    assert!(matches!(formula.notices(), [notice] if notice.line == 2 && notice.message.contains("helper")));
}

/// Links name steps by number, so these never change.
#[test]
fn the_clauses_come_in_a_fixed_order() {
    assert_eq!(clauses_of(&direct("b <-> a\nc")), [vec![2, -1], vec![-2, 1], vec![3]]);
    let definition = [[1, -2, -5], [-1, 2, -5], [1, 2, -5], [-1, -2, 5]];
    let rest = [[5, 3, -4], [5, -3, 4], [5, 3, 4]];
    assert_eq!(clauses_of(&direct("(a & b) | (c & d)")), [&definition[..], &rest].concat());
}

#[test]
fn a_formula_in_cnf_stays_as_it_is() {
    for name in ["ascii.txt", "latex.txt", "nested-lists.txt", "crlf.cnf"] {
        assert_eq!(clauses_of(&read_with(&sample(name), Encoding::Direct).unwrap()), clauses_of(&read(sample(name))));
    }
    assert_eq!(clauses_of(&direct("b | a | b\na | ~a\nfalse")), [vec![2, 1, 2], vec![1, -1], vec![]]);
}

#[test]
fn a_variable_that_is_left_free_keeps_its_name() {
    let formula = direct("a -> a\nb");
    assert_eq!(formula.names().collect::<Vec<_>>(), ["a", "b"]);
    assert_eq!(models(&formula).len(), 2);
}

#[test]
fn statements_keep_their_authors_words() {
    let typed = ["(rain and cold) implies not out", "~(a | b)", "a xor b xor c", "b|!c"];
    assert_eq!(statements(&direct(&typed.join(" # why\n"))), typed);
    assert_eq!(statements(&direct("φ := ((a -> b) & ('b' | 'c'))")), ["a -> b", "b | c"]);
    assert_eq!(statements(&direct(r"$a \to \neg b$")), ["a → ¬b"]);
    assert_eq!(statements(&direct("A'B + C")), ["(¬A ∧ B) ∨ C"]);
    assert_eq!(statements(&direct("~Nand(a, b) | c")), ["(a ∧ b) ∨ c"]);
    assert_eq!(direct("a\nb xor c").statement(2).unwrap().clauses, 1..3);
    assert_eq!(read("a xor b").statement(0), None);
}

#[test]
fn the_clauses_are_linear_in_the_text() {
    let chain = |sign: &str, term: fn(usize) -> String| (0..5000).map(term).collect::<Vec<_>>().join(sign);
    for text in [
        chain(" xor ", |index| format!("x{index}")),
        chain(" | ", |index| format!("(x{index} & y{index})")),
        format!("({}) -> ({})", chain(" | ", |index| format!("x{index}")), chain(" & ", |index| format!("y{index}"))),
    ] {
        let literals: usize = direct(&text).clauses().map(<[_]>::len).sum();
        assert!(literals < 2 * text.len(), "{literals} literals for {} bytes", text.len());
    }
}

fn statement() -> impl Strategy<Value = String> {
    let atoms = prop_oneof![12 => select(&["a", "b", "c", "d", "e"][..]), 1 => select(&["true", "false"][..])];
    atoms.prop_map(String::from).prop_recursive(4, 8, 2, |inner| {
        let joined = (inner.clone(), select(&["&", "|", "->", "<-", "<->", "xor"][..]), inner.clone());
        prop_oneof![
            1 => inner.prop_map(|text| format!("~{text}")),
            5 => joined.prop_map(|(left, sign, right)| format!("({left} {sign} {right})")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn both_encodings_have_the_same_models(lines in prop::collection::vec(statement(), 1..3)) {
        let text = lines.join("\n");
        let tseitin = read(&text);
        let direct = direct(&text);
        prop_assume!(tseitin.variable_count() <= 14 && direct.variable_count() <= 14);
        prop_assert_eq!(direct.names().collect::<Vec<_>>(), tseitin.names().collect::<Vec<_>>());
        prop_assert_eq!(models(&direct), models(&tseitin), "{}", text);
    }

    #[test]
    fn the_statements_as_shown_give_the_same_clauses(line in statement()) {
        // The first line makes all the variables occur, so that they keep their numbers.
        let formula = direct(&format!("a | b | c | d | e\n{line}"));
        prop_assert_eq!(clauses_of(&direct(&statements(&formula).join("\n"))), clauses_of(&formula));
    }
}
