//! The limits on input: what is at a limit is read, and what is over it is refused.

use crate::support::reading::{gzip, quietly, read, refused, sample};
use nabla_sat::Instance;
use nabla_sat::input::limits::{BRACKET_DEPTH, CLAUSES, LITERALS, TEXT_BYTES};
use nabla_sat::input::{Encoding, read_with};

#[test]
fn text_is_limited_to_64_mib() {
    let mut text = b"1 0\nc".to_vec();
    text.resize(TEXT_BYTES, b'c');
    assert_eq!(quietly(&text), [[1]]);
    text.push(b'c');
    refused(&text, (1, 1), "64 MiB");
}

#[test]
fn a_gzip_bomb_is_refused_before_its_end_is_unpacked() {
    // 4 GiB of blanks. Reaching the damage after them would give another message.
    let bomb = [gzip(&vec![b' '; 1 << 22]).repeat(1024), b"damage".to_vec()].concat();
    refused(bomb, (1, 1), "64 MiB");
}

#[test]
fn clauses_are_limited_in_dimacs() {
    assert_eq!(Instance::read("1 0\n".repeat(CLAUSES).as_bytes()).unwrap().formula().clauses().len(), CLAUSES);
    refused("1 0\n".repeat(CLAUSES + 1), (1, 1), "2,000,000 clauses");
    refused("1 0\n".repeat(2 * CLAUSES), (CLAUSES + 2, 3), "2,000,000 clauses");
    refused("1 ".repeat(LITERALS + 1), (1, 2 * LITERALS + 1), "6,000,000 literals");
}

#[test]
fn clauses_are_counted_after_splitting() {
    let long_clause: String = (1..=1002).map(|variable| format!("{variable} ")).collect();
    refused(format!("{long_clause}0\n").repeat(CLAUSES / 1000 + 1), (1, 1), "after long clauses are split");
}

#[test]
fn clauses_are_limited_in_textbook_notation() {
    refused(format!("[{}]", "[]".repeat(CLAUSES + 1)), (1, 2 * CLAUSES + 2), "2,000,000 clauses");
    refused("a|".repeat(CLAUSES + 9) + "a", (1, 2 * CLAUSES + 4), "2,000,000 clauses");
    refused("⊥&".repeat(CLAUSES + 9) + "⊥", (1, 2 * CLAUSES), "2,000,000 clauses");
}

#[test]
fn a_long_chain_is_refused_without_reading_its_end() {
    // Reaching the comment that is never closed would give another message.
    let chain: String = (1..1_500_000).map(|variable| format!("x{variable} xor ")).collect();
    for encoding in [Encoding::Tseitin, Encoding::Direct] {
        let error = read_with(format!("{chain} /*").as_bytes(), encoding).unwrap_err();
        assert!(error.message.contains("2,000,000 clauses"), "{error}");
    }
}

#[test]
fn brackets_are_limited_to_200_deep() {
    let nested = |depth| format!("{}a{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(quietly(nested(BRACKET_DEPTH)), [[1]]);
    refused(nested(BRACKET_DEPTH + 1), (1, 201), "limit of 200");
    refused("[".repeat(100_000), (1, 201), "limit of 200");
    refused("a -> ".repeat(100_000), (1, 1008), "limit of 200");
}

#[test]
fn long_chains_need_no_depth() {
    assert_eq!(quietly(format!("{}a", "~".repeat(100_001))), [[-1]]);
    assert_eq!(read(format!("{}a", "a xor ".repeat(20_000))).input_variable_count(), 1);
}

#[test]
fn numbers_are_limited_to_31_bits() {
    assert_eq!(quietly("-2147483647 0"), [[-i32::MAX]]);
    refused("1 -2147483648 0", (1, 3), "2,147,483,647");
    refused(sample("overflow.cnf"), (3, 1), "2,147,483,647");
    refused("[[2147483648]]", (1, 3), "2,147,483,647");
}

#[test]
fn size_follows_the_text_and_not_what_it_claims() {
    let instance = Instance::read(b"p cnf 2147483647 2147483647\n1 2147483647 0\n").unwrap();
    assert_eq!(instance.variable_count(), 2);
    assert!(instance.pack().len() < 256);
}
