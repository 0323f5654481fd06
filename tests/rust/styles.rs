//! Random clauses, written in each style that people use, keep their models.

use crate::support::reading::{models, read};
use crate::support::strategies::seeded;
use nabla_sat::Formula;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// A style as patterns, in which `@` is the part inside and `#` its number.
#[derive(Clone, Copy, Debug)]
struct Style {
    names: [&'static str; 4],
    not: &'static str,
    or: &'static str,
    clause: &'static str,
    and: &'static str,
    whole: &'static str,
}

const LETTERS: [&str; 4] = ["a", "b", "c", "d"];
const CAPITALS: [&str; 4] = ["W", "X", "Y", "Z"];
const GREEK: [&str; 4] = [r"\beta_1", r"\beta_2", r"\beta_3", r"\beta_4"];
const INDEXED: [&str; 4] = ["q_{1,1}", "q_{1,2}", "q_{2,1}", "q_{2,2}"];
const SQUARES: [&str; 4] = ["P1,1", "P1,2", "P2,1", "P2,2"];
const WORDS: [&str; 4] = ["cold", "rain", "wet", "wind"];
const NUMBERS: [&str; 4] = ["1", "2", "3", "4"];
const SYMBOL_FONT: [&str; 4] = ["\u{f061}1", "\u{f061}2", "\u{f061}3", "\u{f061}4"];

const fn style(names: [&'static str; 4], [not, or, clause, and, whole]: [&'static str; 5]) -> Style {
    Style { names, not, or, clause, and, whole }
}

const STYLES: [Style; 26] = [
    style(LETTERS, ["¬@", " ∨ ", "k# = @", ", ", "K = { @ }."]),
    style(LETTERS, ["¬@", " ∨ ", "(@)", " ∧ ", "Exercise 2\nLet φ = (@)."]),
    style(WORDS, ["not @", " or ", "#. @", "\n", "The rules are:\n@"]),
    style(SQUARES, ["¬@", " ∨ ", "R#: @", "\n", "@"]),
    style(LETTERS, ["~@", " v ", "(#) @", "\n", "@"]),
    style(WORDS, ["!@", " || ", "• @", "\n", "@"]),
    style(SYMBOL_FONT, ["\u{f0d8}@", " \u{f0da} ", "(@)", " \u{f0d9} ", "@"]),
    style(GREEK, [r"\neg@", r" \vee ", "k_# = @", ",$$\n$$", r"$$K = \{\ @\ \}.$$"]),
    style(
        INDEXED,
        [r"{\overline{@}}", r" \lor ", r"\left( @ \right)", " \\\\\n& \\land ", r"\begin{align} & @ \end{align}"],
    ),
    style(
        GREEK,
        [r"\lnot~@", r"~\lor~", r"\omega_# &= @", r" \\ ", r"\[\begin{aligned}k_0 &= \top \\ @\end{aligned}\]"],
    ),
    style(LETTERS, [r"\bar{@}", ", ", r"\{@\}", ", ", r"$\mathcal{F} = \{@\}$"]),
    style(CAPITALS, ["@'", " + ", "(@)", "", "G(W,X,Y,Z) = @"]),
    style(CAPITALS, ["@`", "+", "(@)", ".", "@"]),
    style(CAPITALS, ["@\u{305}", " + ", "(@)", " · ", "@"]),
    style(LETTERS, ["~@", " ", "@", "\n", "~a a\n@"]),
    style(LETTERS, ["-@", " ", "@ 0", "\n", "-a a 0\n@"]),
    style(NUMBERS, ["-@", " ", "@", "\n", "4 #\n@"]),
    style(NUMBERS, ["-@", " ", "@ 0", "\n", "4 #\n@"]),
    style(WORDS, ["-@", "', '", "['@']", ", ", "cnf = [@]"]),
    style(LETTERS, ["¬@", ", ", "C#: {@}", "\n", "C0: {a, ¬a}\n@"]),
    style(LETTERS, ["¬@", " ∨ ", "@", ", ", "{a ∨ ¬a, @}"]),
    style(WORDS, ["Not(@)", ", ", "Or(@)", ",\n    ", "And(@)"]),
    style(LETTERS, ["Not(@)", ", ", "Or(@)", ", ", "[@]"]),
    style(LETTERS, ["Implies(@, False)", " | ", "(@)", " & ", "@"]),
    style(LETTERS, ["(⊥ <- @)", " | ", "(@)", " & ", "@"]),
    style(NUMBERS, ["-@", " ", "(@)", " ", "((1 -1) @)"]),
];

impl Style {
    fn write(&self, clauses: &[Vec<i32>]) -> String {
        let filled =
            |pattern: &str, number: usize, inside: &str| pattern.replace('#', &number.to_string()).replace('@', inside);
        let literal = |&literal: &i32| {
            filled(if literal < 0 { self.not } else { "@" }, 0, self.names[literal.unsigned_abs() as usize - 1])
        };
        let clause = |(index, clause): (usize, &Vec<i32>)| {
            filled(self.clause, index + 1, &clause.iter().map(literal).collect::<Vec<_>>().join(self.or))
        };
        filled(self.whole, clauses.len(), &clauses.iter().enumerate().map(clause).collect::<Vec<_>>().join(self.and))
    }
}

/// The last two hold all four variables, so that their numbers are known.
fn clauses() -> impl Strategy<Value = Vec<Vec<i32>>> {
    let literal = select(&[1, 2, 3, 4, -1, -2, -3, -4]);
    vec(vec(literal, 1..4), 1..4).prop_map(|clauses| [clauses, vec![vec![1, -2, 3], vec![-1, -4]]].concat())
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_style_keeps_the_models(clauses in clauses(), style in select(&STYLES)) {
        let text = style.write(&clauses);
        let formula = read(&text);
        prop_assume!(formula.variable_count() <= 12);
        prop_assert_eq!(models(&formula), models(&Formula::from_clauses(&clauses)), "{}", text);
    }

    /// The same clauses, negated, are a sum of products.
    #[test]
    fn products_keep_the_models(clauses in clauses(), not in select(&["'", "’", "\u{305}"]), times in select(&["", " ", "."])) {
        let factor = |&literal: &i32| format!("{}{}", CAPITALS[literal.unsigned_abs() as usize - 1], if literal > 0 { not } else { "" });
        let product = |clause: &Vec<i32>| clause.iter().map(factor).collect::<Vec<_>>().join(times);
        let has_repeats = |clause: &Vec<i32>| (1..clause.len()).any(|end| clause[..end].iter().any(|other| other.abs() == clause[end].abs()));
        let clauses: Vec<_> = clauses.into_iter().filter(|clause| !has_repeats(clause)).collect();
        let text = format!("({})'", clauses.iter().map(product).collect::<Vec<_>>().join(" + "));
        prop_assert_eq!(models(&read(&text)), models(&Formula::from_clauses(&clauses)), "{}", text);
    }
}
