//! DIMACS as it really occurs: what is read, what gets a notice and what is refused.

use crate::support::instance_of;
use crate::support::reading::{noticed, paper, quietly, refused, sample};
use crate::support::strategies::{formula, seeded};
use proptest::prelude::*;

#[test]
fn layout_does_not_matter() {
    let names = "comments-between commented-header long-comment no-final-newline no-header no-last-zero one-line \
        padded-header percent-trailer split-clauses upper-case word-processor";
    for name in names.split(' ') {
        assert_eq!(quietly(sample(&format!("{name}.cnf"))), paper());
    }
}

#[test]
fn comments_signs_and_chat_messages_are_understood() {
    for text in [
        "p cnf 3 2 c sizes\n+1 -2 0 c first\n# other\n// styles\n% too\n003 0",
        "p\tcnf\t3\t2\n1\t-2\t0\x0c\n3 0\n\x1a",
        "```dimacs\np cnf 3 2\n1 -2 0\n3 0\n```\n",
        "> p cnf 3 2\n> 1 -2 0\n>> 3 0\n",
        "p cnf 3 2 1 \u{2013}2\u{a0}0\u{2028}\u{200b}３ 0",
    ] {
        assert_eq!(quietly(text), [vec![1, -2], vec![3]]);
    }
}

#[test]
fn clauses_are_kept_as_written() {
    assert!(quietly(sample("no-clauses.cnf")).is_empty());
    assert_eq!(quietly(sample("opposite-units.cnf")), [[1], [-1]]);
    assert_eq!(quietly(sample("repeated-literal.cnf")), [[1, 1, 2], [-2, -2, -2]]);
    assert_eq!(quietly(sample("tautology.cnf")), [[1, -1, 2], [-2, 3, 4]]);
    assert_eq!(quietly(sample("long-clause.cnf"))[0], Vec::from_iter(1..=3000));
    assert_eq!(quietly(sample("sparse-variables.cnf"))[0], [7, -2_000_000_000, 90_000]);
}

#[test]
fn counts_that_differ_from_the_header_get_a_notice() {
    assert_eq!(noticed(sample("fewer-than-header.cnf"), 1, "is 12, but the text has 9"), paper());
    assert_eq!(noticed(sample("more-than-header.cnf"), 1, "is 4, but the text has 9"), paper());
    assert_eq!(noticed(sample("above-header.cnf"), 5, "above the header's count of 3"), paper());
}

#[test]
fn text_around_the_formula_gets_a_notice() {
    assert_eq!(noticed(sample("title-line.cnf"), 1, "“Sheet 3, task 2” above the header"), paper());
    assert_eq!(noticed("```\np cnf 1 1\n1 0\n```\nThanks!", 5, "was skipped"), [[1]]);
}

#[test]
fn the_header_tells_a_surplus_zero_from_an_empty_clause() {
    assert_eq!(noticed(sample("surplus-zero.cnf"), 11, "surplus"), paper());
    assert_eq!(noticed(sample("empty-clause.cnf"), 3, "empty clause"), [vec![1, 2, 3], vec![], vec![-1, 2, 3]]);
    assert_eq!(noticed("p cnf 1 2\n1 0\n0\n", 3, "nothing satisfies"), [vec![1], vec![]]);
    refused("1 0\n0\n", (2, 1), "empty clause, or only mark the end of the list");
}

#[test]
fn missing_zeros_are_restored_where_that_gives_the_declared_count() {
    assert_eq!(noticed(sample("no-zeros.cnf"), 2, "lacks its closing 0"), paper());
    assert_eq!(noticed("1 2\n-1\n", 1, "each line was read as one clause"), [vec![1, 2], vec![-1]]);
    // As in SATLIB's dubois100.cnf, the reading decides whether there is a model.
    assert_eq!(noticed("p cnf 1 2\n1\n-1 0\n", 2, "lacks its closing 0"), [[1], [-1]]);
    assert_eq!(quietly("p cnf 1 1\n1\n-1 0\n"), [[1, -1]]);
    assert_eq!(noticed("1\n-1 0\n", 1, "all the lines were read as one clause"), [[1, -1]]);
    assert_eq!(noticed("1\n-1 0\n-2 0\n", 1, "goes on in the next line"), [vec![1, -1], vec![-2]]);
    refused("p cnf 2 5\n1 2\n-1\n", (2, 1), "End each clause with 0");
}

#[test]
fn other_dialects_are_refused_by_name() {
    refused(sample("xor-line.cnf"), (3, 1), "XOR");
    refused("x 1 2 0\n", (1, 1), "XOR");
    refused(sample("weighted.cnf"), (1, 3), "WCNF");
    refused("h 1 2 0\n3 -1 0\n", (1, 1), "WCNF");
    refused(sample("quantified.cnf"), (2, 1), "QDIMACS");
    refused("p edge 3 2\ne 1 2\n", (1, 3), "“edge” is not supported");
}

#[test]
fn variables_counted_from_zero_are_refused() {
    refused(sample("counted-from-zero.cnf"), (3, 1), "counted from 0");
    refused("p cnf 3 2\n0 1 2 0\n-1 2 0\n", (2, 1), "counted from 0");
    refused("p cnf 3 2\n1 0 2 0\n-1 2 0\n", (2, 5), "counted from 0");
}

#[test]
fn mistakes_are_refused_where_they_stand() {
    refused(sample("stray-letter.cnf"), (3, 4), "“2o” is not a literal");
    refused("1 2 0\n1, 2, 0", (2, 1), "“1,” is not a literal");
    refused("c é\r\n\u{2212}1 1.5 0", (2, 4), "“1.5” is not a literal");
    refused("p cnf 3\n1 0", (1, 8), "two counts");
    refused("p cnf 3 1 7\n1 0", (1, 11), "more than its two counts");
    refused("p cnf 1 1\n1 0\np cnf 1 1\n-1 0", (3, 1), "second header");
    refused("1 0\np cnf 1 1\n-1 0", (1, 1), "above the “p cnf” header");
    refused("p cnf 1 2\n1 0\n%\n-1 0", (4, 1), "follows “%”");
}

#[test]
fn empty_input_is_refused() {
    for text in [&sample("blank.cnf")[..], b"", b"\xef\xbb\xbf \r\n", b"c only\nc comments\n", b"# nothing"] {
        refused(text, (1, 1), "empty");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_is_written_is_read_back(clauses in formula()) {
        let formula = crate::support::reading::read(instance_of(&clauses).formula().to_dimacs());
        prop_assert_eq!(formula.notices().len(), usize::from(clauses.contains(&Vec::new())));
        prop_assert_eq!(crate::support::clauses_of(&formula), clauses);
    }
}
