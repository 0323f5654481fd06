//! What people paste besides formulas: Sudokus, and Nabla's own export.

use crate::support::clauses_of;
use crate::support::reading::{quietly, read};
use nabla_sat::input::{Encoding, read_with, sudoku_cells};

const SMALL: [u8; 16] = [1, 0, 0, 4, 0, 0, 1, 0, 0, 0, 0, 0, 4, 0, 0, 2];
const LARGE: &str = "035016729400058000000300000008200060092635410050001900000003000000160007513780690";

#[test]
fn a_small_sudoku_is_found_however_it_is_drawn() {
    for text in [
        "1004001000004002",
        "1..4..1.....4..2\n",
        "1004\r\n0010\r\n0000\r\n4002\r\n",
        "1 0 0 4\n0 0 1 0\n0 0 0 0\n4 0 0 2",
        "1--4\n--1-\n----\n4--2",
        "1 . | . 4\n. . | 1 .\n----+----\n. . | . .\n4 . | . 2",
        "+--+--+\n|1_|_4|\n|__|1_|\n+--+--+\n|__|__|\n|4_|_2|\n+--+--+",
        "1,,,4\n,,1,\n,,,\n4,,,2",
        "Grid 01\n1\t\t\t4\n\t\t1\t\n\t\t\t\n4\t\t\t2",
        "| 1 |   |   | 4 |\n|---|---|---|---|\n|   |   | 1 |   |\n|   |   |   |   |\n| 4 |   |   | 2 |",
        "[[1, 0, 0, 4],\n [0, 0, 1, 0],\n [0, 0, 0, 0],\n [4, 0, 0, 2]]",
    ] {
        assert_eq!(sudoku_cells(text.as_bytes()), Some(SMALL.into()), "{text}");
    }
}

#[test]
fn so_is_a_large_one() {
    let cells: Vec<u8> = LARGE.bytes().map(|digit| digit - b'0').collect();
    let drawn = |empty: &str, between: &str, bar: &str, rule: &str| {
        let mark = |&digit: &u8| if digit == 0 { empty.into() } else { digit.to_string() };
        let third = |cells: &[u8]| cells.iter().map(mark).collect::<Vec<_>>().join(between);
        let row = |cells: &[u8]| cells.chunks(3).map(third).collect::<Vec<_>>().join(bar);
        let band = |cells: &[u8]| cells.chunks(9).map(row).collect::<Vec<_>>().join("\n");
        cells.chunks(27).map(band).collect::<Vec<_>>().join(rule)
    };
    for text in [
        LARGE.replace('0', "."),
        drawn("0", " ", "  ", "\n\n"),
        drawn(".", " ", " | ", "\n------+-------+------\n"),
        drawn("-", "", "|", "\n-----------\n"),
        drawn("–", " ", " │ ", "\n──────┼──────\n"),
        drawn("", ",", ",", "\n"),
    ] {
        assert_eq!(sudoku_cells(text.as_bytes()).as_ref(), Some(&cells), "{text}");
    }
}

#[test]
fn givens_may_clash() {
    assert_eq!(sudoku_cells(b"11..............").unwrap()[..3], [1, 1, 0]);
}

#[test]
fn sixteen_marks_of_clauses_are_no_sudoku() {
    for text in
        ["1 2 3 0\n1 2 4 0\n2 3 4 0\n1 3 4 0", "-1 2 0\n1 -2 0\n-3 4 0\n3 -4 0", "1 2 3 0 1 2 4 0 2 3 4 0 1 3 4 0"]
    {
        assert_eq!(quietly(text).len(), 4);
    }
    assert_eq!(sudoku_cells(b"-1 -2\n-3 -4\n-1 -3\n-2 -4"), None);
    assert_eq!(sudoku_cells(b"p cnf 4 4\n1 0 0 4\n0 0 1 0\n0 0 0 0\n4 0 0 2"), None);
}

#[test]
fn a_sudoku_that_is_also_dimacs_keeps_that_reading_only_under_tseitin() {
    let text = "1004\n0010\n0300\n4002";
    assert!(read(text).notices()[0].message.contains("Sudoku"));
    assert!(read_with(text.as_bytes(), Encoding::Direct).unwrap_err().message.contains("Sudoku"));
}

#[test]
fn if_and_then_are_variables_only_under_tseitin() {
    let text = "if rain then wet\n~wet";
    assert_eq!(read(text).input_variable_count(), 4);
    assert_eq!(clauses_of(&read_with(text.as_bytes(), Encoding::Direct).unwrap()), [vec![-1, 2], vec![-2]]);
}

#[test]
fn an_export_keeps_its_names() {
    let formula = read("(rain & x_{1,2}) | α₁");
    let again = read(formula.to_dimacs());
    assert_eq!(again.names().collect::<Vec<_>>(), ["rain", "x_1,2", "α₁", "y′₁"]);
    assert_eq!((clauses_of(&again), again.notices()), (clauses_of(&formula), &[][..]));
}

#[test]
fn other_comments_name_nothing_and_lose_no_variable() {
    for above in ["c 1 = the first pigeon", "c 2 = b", "c 1 = a\nc 2 = a", "c 1 = true"] {
        assert_eq!(read(format!("{above}\np cnf 2 1\n1 -2 0")).names().count(), 0, "{above}");
    }
    assert_eq!(read("c 1 = a\nc 2 = b\np cnf 3 1\n1 -3 0").names().count(), 0);
    assert_eq!(read("c 1 = a\np cnf 2 1\n1 -2 0").names().collect::<Vec<_>>(), ["a", "x₂"]);
}
