//! Sudoku. The variable `r1c2_3` says that row 1, column 2 holds a 3.
//!
//! Each cell has one digit, and each row, column and box has each digit once. "At least once" is
//! implied by the rest, but with it propagation finds the only place left for a digit.
//!
//! Clauses that the givens make redundant are left out, which keeps the graph several times smaller. A
//! candidate that a given rules out keeps its variable and one clause against that given, so it is
//! still propagation that strikes it.

use super::puzzle::{NamedLiteral, Puzzle, PuzzleError, Writer, pairs};

/// A cell, and a digit from 1.
type Candidate = (usize, u8);

struct Grid<'a> {
    cells: &'a [u8],
    side: usize,
}

impl Grid<'_> {
    /// The cell's row, column and box.
    fn houses(&self, cell: usize) -> [usize; 3] {
        let (row, column) = (cell / self.side, cell % self.side);
        let block = self.side.isqrt();
        [row, self.side + column, 2 * self.side + row / block * block + column / block]
    }

    fn digits(&self) -> impl Iterator<Item = u8> + use<> {
        1..=self.side as u8
    }

    fn is_given(&self, (cell, digit): Candidate) -> bool {
        self.cells[cell] == digit
    }

    /// A given cell has its own digit alone.
    fn exists(&self, candidate: Candidate) -> bool {
        self.cells[candidate.0] == 0 || self.is_given(candidate)
    }

    fn clash(&self, (first, digit): Candidate, (second, other_digit): Candidate) -> bool {
        let share_a_house = || self.houses(first).iter().zip(self.houses(second)).any(|(&own, other)| own == other);
        if first == second { digit != other_digit } else { digit == other_digit && share_a_house() }
    }

    fn holds(&self, (cell, digit): Candidate) -> NamedLiteral {
        NamedLiteral { name: format!("r{}c{}_{digit}", cell / self.side + 1, cell % self.side + 1), negated: false }
    }

    /// Says that one of the candidates holds, unless one is given. With none, two givens clash already.
    fn require_one(&self, writer: &mut Writer, candidates: impl Iterator<Item = Candidate>) {
        let candidates: Vec<Candidate> = candidates.filter(|&candidate| self.exists(candidate)).collect();
        if !candidates.is_empty() && !candidates.iter().any(|&candidate| self.is_given(candidate)) {
            writer.some_of(&candidates.into_iter().map(|candidate| self.holds(candidate)).collect::<Vec<_>>());
        }
    }
}

/// The formula of a 4×4 or 9×9 Sudoku, from its cells row by row, with 0 for an empty one.
///
/// The places are the cells, and the options the digits. Givens that clash make a formula without a model.
pub fn sudoku(cells: &[u8]) -> Result<Puzzle, PuzzleError> {
    let side = match cells.len() {
        16 => 4,
        81 => 9,
        _ => return Err(PuzzleError("A Sudoku has 16 or 81 cells.")),
    };
    if cells.iter().any(|&digit| usize::from(digit) > side) {
        return Err(PuzzleError("A Sudoku's digits go up to 4 with 16 cells, and up to 9 with 81."));
    }
    let grid = &Grid { cells, side };
    let of_cell = |cell| grid.digits().map(move |digit| (cell, digit));
    let mut open: Vec<Candidate> = (0..cells.len()).flat_map(of_cell).filter(|&each| grid.exists(each)).collect();
    let givens: Vec<Candidate> = open.iter().copied().filter(|&candidate| grid.is_given(candidate)).collect();

    let mut writer = Writer::default();
    writer.comment("r1c2_3 says that row 1, column 2 holds a 3.");
    givens.iter().for_each(|&given| writer.some_of([&grid.holds(given)]));

    writer.comment("No digit stands twice in a row, column or box, and no cell has two.");
    for &given in &givens {
        let (struck, rest): (Vec<_>, _) = open.iter().partition(|&&candidate| grid.clash(given, candidate));
        struck.into_iter().for_each(|candidate| writer.not_both(&grid.holds(given), &grid.holds(candidate)));
        open = rest;
        open.retain(|&candidate| candidate != given);
    }
    for (first, second) in pairs(open.len()).filter(|&(first, second)| grid.clash(open[first], open[second])) {
        writer.not_both(&grid.holds(open[first]), &grid.holds(open[second]));
    }

    writer.comment("Each cell has a digit, and each row, column and box has each digit.");
    (0..cells.len()).for_each(|cell| grid.require_one(&mut writer, of_cell(cell)));
    for house in 0..3 * side {
        let members = || (0..cells.len()).filter(|&cell| grid.houses(cell).contains(&house));
        grid.digits().for_each(|digit| grid.require_one(&mut writer, members().map(|cell| (cell, digit))));
    }
    let options = |cell| of_cell(cell).map(|each| grid.exists(each).then(|| grid.holds(each))).collect();
    writer.finish((0..cells.len()).map(options))
}

/// The cells whose given digit is given again in their row, column or box.
#[cfg(feature = "wasm")]
pub(crate) fn repeated_givens(cells: &[u8]) -> Vec<usize> {
    let grid = Grid { cells, side: cells.len().isqrt() };
    let givens = || cells.iter().copied().enumerate().filter(|&(_, digit)| digit > 0);
    let is_repeated = |&given: &Candidate| givens().any(|other| other != given && grid.clash(given, other));
    givens().filter(is_repeated).map(|(cell, _)| cell).collect()
}
