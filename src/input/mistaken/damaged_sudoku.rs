//! A Sudoku with a cell or a row too few or too many.

use super::sudoku::{are_clauses, digit_of, groups, has_content, is_rule, is_title};
use crate::input::diagnostic::Remark;
use crate::input::tidy::lines;

/// By how many cells or rows a grid may be off, and still be taken for a Sudoku.
const SLACK: usize = 2;

pub fn find(text: &str) -> Option<Remark> {
    let mut rows: Vec<(usize, &str)> = lines(text, 0).filter(|(_, line)| has_content(line) && !is_rule(line)).collect();
    if is_title(rows.first()?.1) {
        rows.remove(0);
    }
    let texts: Vec<&str> = rows.iter().map(|&(_, row)| row).collect();
    let marks: Vec<String> = texts.iter().map(|row| groups(row).collect()).collect();
    let all = marks.concat();
    // With only digits, minus signs and blanks, a small grid is rather DIMACS.
    let may_be_small = texts.iter().all(|row| !row.contains([' ', '\t'])) || all.contains(['.', '_', '*', '?', '·']);
    let is_grid = |side: usize| {
        let digits: Option<Vec<u8>> = all.chars().map(|mark| digit_of(mark, side)).collect();
        digits.is_some_and(|digits| digits.contains(&0) && digits.iter().any(|&digit| digit > 0))
    };
    let lengths: Vec<usize> = marks.iter().map(|row| row.chars().count()).collect();
    let sides = [(9, SLACK), (4, 1)].into_iter().filter(|&(side, _)| (side == 9 || may_be_small) && is_grid(side));
    let has_signed_numbers =
        texts.iter().flat_map(|row| groups(row)).any(|word| word.len() == 2 && word.starts_with('-'));
    let (row, message) = sides.filter_map(|(side, slack)| damage(&lengths, side, slack)).next()?;
    (!has_signed_numbers && !are_clauses(&texts)).then(|| Remark::at(rows[row].0, &message))
}

/// The row at which the damage shows, and what it is.
fn damage(lengths: &[usize], side: usize, slack: usize) -> Option<(usize, String)> {
    let but = |what: String| format!("This looks like a {side}×{side} Sudoku, but {what}.");
    if let &[cells] = lengths {
        let is_near = (1..=slack).contains(&cells.abs_diff(side * side)) || side == 9 && cells + side == side * side;
        return is_near.then(|| (0, but(format!("it has {cells} cells, not {}", side * side))));
    }
    let mut odd = lengths.iter().enumerate().filter(|&(_, &length)| length != side);
    let is_near = odd.clone().count() <= slack && odd.clone().all(|(_, length)| length.abs_diff(side) <= slack);
    if !is_near || lengths.len().abs_diff(side) > slack {
        return None;
    }
    match odd.next() {
        Some((row, length)) => Some((row, but(format!("row {} has {length} cells, not {side}", row + 1)))),
        None => (lengths.len() != side)
            .then(|| (lengths.len() - 1, but(format!("it ends here after {} rows, not {side}", lengths.len())))),
    }
}
