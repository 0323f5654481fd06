//! From bytes to a [`Formula`]: one reader for the editor, files and the command line.
//!
//! The reader never guesses silently. Where it departs from the letter of the text it leaves a
//! [`Notice`], and where the text has two meanings it refuses with an [`InputError`].

mod decode;
mod diagnostic;
mod dimacs;
mod encode;
mod formula;
pub mod limits;
mod mistaken;
mod postfix;
mod read_as;
mod reduce;
mod statements;
mod textbook;
mod tidy;

pub(crate) use decode::Decoded;
pub use decode::decode;
#[cfg(feature = "wasm-stepper")]
pub(crate) use decode::decode_plain;
use diagnostic::Remark;
pub use diagnostic::{InputError, Mend, Notice};
pub use encode::Encoding;
pub use formula::{Formula, Literal};
pub use read_as::ReadAs;
pub(crate) use read_as::subscript;
pub(crate) use reduce::{ShortClause, reduce};
pub use statements::Statement;

/// Reads DIMACS or textbook notation, in any common character set, gzipped or not. It converts by Tseitin's encoding.
pub fn read(bytes: &[u8]) -> Result<Formula, InputError> {
    read_with(bytes, Encoding::Tseitin)
}

/// As [`read`], with a choice of how a formula that is not in CNF becomes clauses.
pub fn read_with(bytes: &[u8], encoding: Encoding) -> Result<Formula, InputError> {
    read_or_mend_with(bytes, encoding).map_err(|(error, _)| error)
}

/// As [`read`], but an error comes with its mend, if it has an obvious one.
pub fn read_or_mend(bytes: &[u8]) -> Result<Formula, (InputError, Option<Mend>)> {
    read_or_mend_with(bytes, Encoding::Tseitin)
}

/// As [`read_with`], but an error comes with its mend, if it has an obvious one.
pub fn read_or_mend_with(bytes: &[u8], encoding: Encoding) -> Result<Formula, (InputError, Option<Mend>)> {
    read_decoded(&decode(bytes).map_err(|error| (error, None))?, encoding)
}

pub(crate) fn read_decoded(decoded: &Decoded, encoding: Encoding) -> Result<Formula, (InputError, Option<Mend>)> {
    let tidied = tidy::tidy(&decoded.text);
    let located = |Remark { offset, message, mend }| {
        let error = InputError { line: tidied.line(offset), column: tidied.column(offset), message };
        (error, mend.map(|mend| *mend))
    };
    let (mut formula, mut remarks) = read_text(&tidied.text, encoding).map_err(located)?;
    if let Some(offset) = tidied.first_symbol_font {
        let notice =
            Remark::at(offset, "Characters of a PDF's Symbol font were read as the signs that they show there.");
        remarks.insert(0, notice.replacing(&decoded.text, "Write the signs", 0..decoded.text.len(), &tidied.text));
    }
    if decoded.assumed_code_page && formula.names().any(|name| !name.is_ascii()) {
        remarks.insert(0, Remark::at(0, "The text is not UTF-8, so the names were read as Windows-1252."));
    }
    for Remark { offset, message, mend } in remarks {
        formula.notices.push(Notice { line: tidied.line(offset), message });
        formula.mends.push(mend.map(|mend| *mend));
    }
    Ok(formula)
}

/// The cells of the 4×4 or 9×9 Sudoku that the text is, if it is one, for [`crate::generate::sudoku`].
pub fn sudoku_cells(bytes: &[u8]) -> Option<Vec<u8>> {
    sudoku_in(&decode(bytes).ok()?)
}

pub(crate) fn sudoku_in(decoded: &Decoded) -> Option<Vec<u8>> {
    mistaken::sudoku_cells(&tidy::tidy(&decoded.text).text)
}

fn read_text(text: &str, encoding: Encoding) -> Result<(Formula, Vec<Remark>), Remark> {
    let outcome = match dimacs::locate(text) {
        Some(start) if !is_count_of_names(text, start) => dimacs::read(text, start),
        _ => textbook::read(text, encoding),
    };
    mistaken::explain(text, encoding, outcome)
}

/// Whether the line at `start` only counts the clauses below it, which have names.
fn is_count_of_names(text: &str, start: usize) -> bool {
    const LONGEST_COUNT_LINE: usize = 19;
    let mut lines = tidy::lines(text, start).map(|(_, line)| line);
    let is_counts = |line: &str| {
        line.len() <= LONGEST_COUNT_LINE
            && line.split(' ').count() <= 3
            && line.split(' ').all(|count| count.parse().is_ok_and(|count: u32| count > 0))
    };
    let is_named = |line: &str| {
        let name = line.trim_start_matches(['-', '~', '!', '¬', '(', '{', '[']);
        name.starts_with(char::is_alphabetic) && !line.starts_with(['c', 'C']) && dimacs::locate(line).is_none()
    };
    lines.next().is_some_and(is_counts) && lines.next().is_some_and(is_named)
}
