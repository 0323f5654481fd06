//! From bytes to a [`Formula`]: one reader for the editor, files and the command line.
//!
//! The reader never guesses silently. Where it departs from the letter of the text it leaves a
//! [`Notice`], which is a [doubt](Formula::doubt) if the writer may well have meant other clauses. What it cannot read,
//! it refuses with an [`InputError`].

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
mod tallies;
mod textbook;
mod tidy;

pub(crate) use decode::Decoded;
pub use decode::decode;
#[cfg(feature = "wasm-stepper")]
pub(crate) use decode::decode_plain;
pub use diagnostic::{InputError, Mend, Notice, Skipped};
use diagnostic::{LONGEST_MENDED, Remark, is_kept, keeping_line};
pub use encode::Encoding;
pub use formula::{Formula, Literal};
pub use read_as::ReadAs;
pub(crate) use read_as::subscript;
pub(crate) use reduce::{ShortClause, reduce};
pub use statements::{Conclusion, Statement};
pub(crate) use tallies::Tally;

/// More skipped places than this are not listed.
const LISTED_SKIPS: usize = 200;

/// Which forms of textbook notation are read. Only a sheet keeps to an earlier one, so that its marks stay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grammar {
    /// That of the first sheets.
    First,
    /// With counts, questions, a PDF's arrows and words for arguments.
    Second,
}

/// A formula, with what there is to say about its text.
struct Reading {
    formula: Formula,
    remarks: Vec<Remark>,
    /// The bytes of each skip.
    skips: Vec<std::ops::Range<usize>>,
}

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
    read_decoded(&decode(bytes).map_err(|error| (error, None))?, encoding, Grammar::Second)
}

pub(crate) fn read_decoded(
    decoded: &Decoded,
    encoding: Encoding,
    grammar: Grammar,
) -> Result<Formula, (InputError, Option<Mend>)> {
    let tidied = tidy::tidy(&decoded.text);
    let located = |Remark { offset, message, mend, .. }| {
        let error = InputError { line: tidied.line(offset), column: tidied.column(offset), message };
        (error, mend.map(|mend| *mend))
    };
    let text = &*tidied.text;
    let Reading { mut formula, mut remarks, skips } = read_text(text, encoding, grammar).map_err(located)?;
    if let Some(offset) = tidied.first_symbol_font {
        let notice =
            Remark::at(offset, "Characters of a PDF's Symbol font were read as the signs that they show there.");
        remarks.insert(0, notice.replacing(&decoded.text, "Write the signs", 0..decoded.text.len(), &tidied.text));
    }
    if decoded.assumed_code_page && formula.names().any(|name| !name.is_ascii()) {
        remarks.insert(0, Remark::at(0, "The text is not UTF-8, so the names were read as Windows-1252."));
    }
    for Remark { offset, message, mend, is_doubt } in remarks {
        formula.notices.push(Notice { line: tidied.line(offset), message });
        formula.mends.push(mend.map(|mend| *mend));
        formula.doubts.push((is_doubt && !is_kept(text, offset)).then(|| keeping_line(text, offset)));
    }
    if text.len() <= LONGEST_MENDED {
        let placed = |bytes: std::ops::Range<usize>| Skipped {
            line: tidied.line(bytes.start),
            column: tidied.column(bytes.start),
            length: text[bytes].chars().count(),
        };
        formula.skipped = skips.into_iter().take(LISTED_SKIPS).map(placed).collect();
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

fn read_text(text: &str, encoding: Encoding, grammar: Grammar) -> Result<Reading, Remark> {
    let start = dimacs::locate(text).filter(|&start| !is_count_of_names(text, start));
    let is_dimacs = start.is_some();
    let outcome = match start {
        Some(start) => {
            dimacs::read(text, start).map(|(formula, remarks)| Reading { formula, remarks, skips: Vec::new() })
        }
        None => textbook::read(text, encoding, grammar),
    };
    mistaken::explain(text, encoding, is_dimacs, outcome)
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
