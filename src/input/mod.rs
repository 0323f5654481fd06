//! From bytes to a [`Formula`]: one reader for the editor, files and the command line.
//!
//! The reader never guesses silently. Where it departs from the letter of the text it leaves a
//! [`Notice`], and where the text has two meanings it refuses with an [`InputError`].

mod decode;
mod diagnostic;
mod dimacs;
mod formula;
pub mod limits;
mod reduce;
mod textbook;
mod tidy;

pub use decode::decode;
pub use diagnostic::{InputError, Notice};
pub use formula::{Formula, Literal};
pub(crate) use reduce::{ShortClause, reduce};

/// Reads DIMACS or textbook notation, in any common encoding, gzipped or not.
pub fn read(bytes: &[u8]) -> Result<Formula, InputError> {
    let decoded = decode(bytes)?;
    let text = tidy::tidy(&decoded.text);
    let mut formula = match dimacs::locate(&text) {
        Some(start) => dimacs::read(&text, start)?,
        None => textbook::read(&text)?,
    };
    if decoded.assumed_code_page && formula.names().any(|name| !name.is_ascii()) {
        let message = "The text is not UTF-8, so the names were read as Windows-1252.";
        formula.notices.insert(0, Notice { line: 1, message: message.into() });
    }
    Ok(formula)
}
