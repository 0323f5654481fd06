//! Textbook notation, and Tseitin's conversion of what is not in CNF.

use crate::support::naive;
use crate::support::reading::{models, noticed, paper, quietly, read, refused, sample};
use crate::support::strategies::seeded;
use proptest::prelude::*;
use proptest::sample::select;

fn names(text: &str) -> Vec<String> {
    read(text).names().map(String::from).collect()
}

#[test]
fn the_samples_all_spell_the_papers_example() {
    for name in ["ascii", "c-style", "clause-a-line", "latex", "nested-lists", "symbols", "words"] {
        assert_eq!(quietly(sample(&format!("{name}.txt"))), paper());
    }
}

#[test]
fn one_formula_has_many_spellings() {
    for text in [
        "(a + ~b)(c)",
        "(a v -b) * c.",
        r"(a \/ ¬b) /\ c",
        "[a OR NOT b] AND c",
        "a | ~b, c",
        "a | ~b;\nc;",
        "(a |\n ~b) # first\n& ~~c // second",
        r"$\left(a \vee \overline{b}\right) \wedge c$",
        r"\[ (x_1 \lor \bar{x}_2) \land x_3 \]",
        r"(\alpha_{1} \lor \overline{\alpha}_{2}) \land \alpha_{3}",
        "```\n> a | !b\n> c\n```",
        "（a｜～b）＆c",
        "{{a, ¬b}, {c}}",
        r"\{a, \neg b\}, \{c\}",
        "[(1, -2), (3,),]",
        "(1 | -2) & 3",
    ] {
        assert_eq!(quietly(text), [vec![1, -2], vec![3]], "{text}");
    }
}

#[test]
fn lists_can_be_empty() {
    assert!(quietly("[]").is_empty());
    assert_eq!(quietly("[[], [5]]"), [vec![], vec![5]]);
}

#[test]
fn names_are_numbered_in_natural_order() {
    assert_eq!(names("x10 | x2 | B | a | x₃"), ["a", "B", "x2", "x₃", "x10"]);
    assert_eq!(names(r"p_{1,11} | p_{11,1} | \beta"), ["p_1,11", "p_11,1", "β"]);
    assert_eq!(quietly("c | d\np | e"), [[1, 2], [4, 3]]);
    assert!(names("7 | 3").is_empty());
}

#[test]
fn one_mend_spells_all_names_alike() {
    let formula = nabla_sat::input::read(b"picnic -> bread\nBread xor cake\nPicnic").unwrap();
    let notice = formula.notices().iter().position(|notice| notice.message.contains("letter case")).unwrap();
    assert_eq!(formula.mend(notice).unwrap().text, "picnic -> bread\nbread xor cake\npicnic");
}

#[test]
fn a_reading_that_could_surprise_gets_a_notice() {
    assert_eq!(noticed("a\n(b | c) ^ d", 2, "“^” was read as “and”"), [vec![1], vec![2, 3], vec![4]]);
    assert_eq!(noticed("F = (a | b)", 1, "the formula's name"), [[1, 2]]);
    assert_eq!(noticed("a\nb -> c", 2, "Tseitin"), [vec![1], vec![-2, 3]]);
    assert_eq!(noticed("a | b\n~A | c", 2, "“A” and “a” differ only in letter case"), [[2, 3], [-1, 4]]);
}

#[test]
fn helpers_come_last_and_have_no_names() {
    let formula = read("(z & b) | a");
    assert_eq!((formula.input_variable_count(), formula.variable_count()), (3, 4));
    assert_eq!((formula.name(2), formula.name(3)), (Some("z"), None));
    assert_eq!(read("(9 & 2) | 4").number(3), 10);
}

#[test]
fn connectives_bind_in_the_usual_order() {
    for (bare, bracketed) in [
        ("~a & b | c", "((~a) & b) | c"),
        ("a | b & c", "a | (b & c)"),
        ("a | b -> c", "(a | b) -> c"),
        ("a -> b -> c", "a -> (b -> c)"),
        ("a <-> b -> c", "a <-> (b -> c)"),
        ("a xor b -> c", "(a xor b) -> c"),
        ("a -> b\nc", "(a -> b) & c"),
    ] {
        assert_eq!(models(&read(bare)), models(&read(bracketed)), "{bare}");
    }
}

#[test]
fn anything_ambiguous_is_refused() {
    refused("a, b\nc, d", (1, 2), "“or” or “and”");
    refused("a ^ b & c", (1, 3), "ambiguous");
    refused("a xor b & c", (1, 9), "ambiguous");
    refused("a | b &\nc | d", (1, 7), "ambiguous");
    refused("- a | b\n- c", (1, 1), "bullet");
    refused("[1, -2, 3]", (1, 1), "one clause or several");
    refused("x1 | ~x_1", (1, 7), "one variable or two");
    refused("a | 1", (1, 5), "Numbers and names are mixed");
}

#[test]
fn mistakes_are_refused_where_they_stand() {
    refused(sample("open-bracket.txt"), (2, 1), "never closed");
    refused(sample("prose.txt"), (1, 8), "Expected a connective");
    refused("(α ∨ β]", (1, 7), "“)”");
    refused("a &\n\n", (1, 4), "the text ends");
    refused("a | <b>", (1, 5), "“<” is not part of a formula");
    refused(r"a \frac b", (1, 3), r"“\frac” is not supported");
    refused("[[0, 1]]", (1, 3), "counted from 0");
    refused("a | 2b", (1, 5), "neither a number nor a name");
    refused("(1 & 2) | 2147483647", (1, 1), "no room for helper variables");
}

/// A formula's text, and its truth table over a, b, c and d as 16 bits.
fn expression() -> impl Strategy<Value = (String, u16)> {
    type Connective = (&'static [&'static str], fn(u16, u16) -> u16);
    const CONNECTIVES: &[Connective] = &[
        (&["&", "∧", "and", r"\land"], |p, q| p & q),
        (&["|", "∨", "or", r"\lor"], |p, q| p | q),
        (&["->", "→", "implies", r"\to"], |p, q| !p | q),
        (&["<->", "↔", "iff", r"\iff"], |p, q| !(p ^ q)),
        (&["!=", "⊕", "xor", r"\oplus"], |p, q| p ^ q),
    ];
    let atoms = &[("a", 0xAAAA), ("b", 0xCCCC), ("c", 0xF0F0), ("d", 0xFF00), ("true", 0xFFFF), ("⊥", 0)];
    select(atoms).prop_map(|(text, table)| (text.to_string(), table)).prop_recursive(4, 10, 2, |inner| {
        let joined = (inner.clone(), select(CONNECTIVES), 0..4usize, inner.clone());
        prop_oneof![
            1 => inner.prop_map(|(text, table)| (format!("¬{text}"), !table)),
            4 => joined.prop_map(|(left, (spellings, meaning), spelling, right)| {
                (format!("({} {} {})", left.0, spellings[spelling], right.0), meaning(left.1, right.1))
            }),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn the_conversion_keeps_each_model_exactly_once((text, table) in expression()) {
        // The tautology makes all four variables occur, so that their numbers are known.
        let text = format!("{text}\na | ~a | b | c | d");
        prop_assume!(read(&text).variable_count() <= 16);
        let expected: Vec<_> = naive::assignments(4).filter(|model| table >> (model >> 1) & 1 == 1).collect();
        prop_assert_eq!(models(&read(&text)), expected.clone());
        let shown = read(&text).read_as(9999).to_string();
        prop_assert_eq!(models(&read(&shown)), expected, "{} is shown as {}", text, shown);
    }
}
