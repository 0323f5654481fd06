//! Recognises texts that are likely to be misread, such as a Sudoku or a graph, and says what they seem to be.

mod damaged_sudoku;
mod graph;
mod numbered_label;
mod sudoku;
mod variable_line;

use super::diagnostic::Remark;
use super::tidy::line_end;
use super::{Encoding, Reading};
pub use sudoku::cells as sudoku_cells;

/// These are all typed or pasted. A longer text is a program's, and is not searched.
const LONGEST_TEXT: usize = 1 << 16;

const SUDOKU: &str = "This is a Sudoku, not a formula. Paste or open it on Nabla's page, which shows it on a board. \
    If it is clauses after all, put a “p cnf” header above them.";

type Outcome = Result<Reading, Remark>;

/// Adds what the text seems to be to the notices of its reading, or gives that as the cause of its refusal.
pub fn explain(text: &str, encoding: Encoding, is_dimacs: bool, outcome: Outcome) -> Outcome {
    if text.len() > LONGEST_TEXT {
        return outcome;
    }
    let is_sudoku = sudoku::cells(text).is_some();
    let is_fault_further_on =
        |remark: &Remark| matches!(&outcome, Err(error) if error.offset > line_end(text, remark.offset));
    let grid = if is_sudoku { Some(Remark::at(0, SUDOKU)) } else { damaged_sudoku::find(text) };
    // DIMACS says plainly what its clauses are, so only a grid is a doubt there.
    let is_doubt = grid.is_some() || !is_dimacs;
    let remark = grid
        .or_else(|| graph::find(text))
        .or_else(|| numbered_label::find(text))
        .or_else(|| variable_line::find(text).filter(|remark| !is_fault_further_on(remark)));
    match (outcome, remark) {
        (outcome, None) => outcome,
        (Err(_), Some(remark)) => Err(remark),
        // A stored link may hold a Sudoku that was read as clauses, but only under Tseitin's encoding.
        (Ok(_), Some(remark)) if is_sudoku && encoding == Encoding::Direct => Err(remark),
        (Ok(mut reading), Some(remark)) => {
            reading.remarks.insert(0, Remark { is_doubt, ..remark });
            Ok(reading)
        }
    }
}
